"""The SQL functions of whole links, and the arguments that they bring."""

from udfs.plans.registry import causes, service
from udfs.plans.registry.vocabulary import ARGUMENTS

__all__ = ["ARGUMENTS", "FUNCTIONS"]

FUNCTIONS = (*causes.FUNCTIONS, *service.FUNCTIONS)
