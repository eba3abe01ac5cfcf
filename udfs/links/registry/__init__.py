"""The SQL functions of links, and the arguments that they bring."""

from udfs.links.registry import fades, paths, planning
from udfs.links.registry.vocabulary import ARGUMENTS

__all__ = ["ARGUMENTS", "FUNCTIONS"]

FUNCTIONS = (*paths.FUNCTIONS, *fades.FUNCTIONS, *planning.FUNCTIONS)
