"""The SQL functions of rain rates, and the arguments that they bring."""

from udfs.rates.registry import conversions, itu, models
from udfs.rates.registry.vocabulary import ARGUMENTS

__all__ = ["ARGUMENTS", "FUNCTIONS"]

FUNCTIONS = (*conversions.FUNCTIONS, *itu.FUNCTIONS, *models.FUNCTIONS)
