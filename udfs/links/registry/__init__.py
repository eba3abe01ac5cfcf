"""The SQL functions of links, and the arguments that they bring."""

from udfs.links.registry import dynamics, fades, hops, paths, planning, two_sites
from udfs.links.registry.vocabulary import ARGUMENTS

__all__ = ["ARGUMENTS", "FUNCTIONS"]

FUNCTIONS = tuple(
    function
    for topic in (paths, fades, planning, hops, two_sites, dynamics)
    for function in topic.FUNCTIONS
)
