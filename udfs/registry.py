"""Every SQL function. An entry drives registration, the SQL catalogue and the docs page."""

from dataclasses import replace

from udfs.drops import registry as drops
from udfs.links import registry as links
from udfs.maps import registry as maps
from udfs.rates import registry as rates

# A name means the same in every function whose entry has no `own` for it.
VOCABULARY = links.ARGUMENTS | rates.ARGUMENTS | drops.ARGUMENTS

FUNCTIONS = tuple(
    replace(function, vocabulary=VOCABULARY)
    for subject in (rates, maps, links, drops)
    for function in subject.FUNCTIONS
)
