"""The SQL functions of drops, and the arguments that they bring."""

from udfs.drops.registry import scattering, spectra
from udfs.drops.registry.vocabulary import ARGUMENTS

__all__ = ["ARGUMENTS", "FUNCTIONS"]

FUNCTIONS = (*spectra.FUNCTIONS, *scattering.FUNCTIONS)
