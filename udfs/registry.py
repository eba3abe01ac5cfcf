"""Every SQL function. An entry drives registration, the SQL catalogue and the docs page."""

from dataclasses import replace

from udfs.atmosphere import registry as atmosphere
from udfs.drops import registry as drops
from udfs.links import registry as links
from udfs.maps import registry as maps
from udfs.plans import registry as plans
from udfs.rates import registry as rates

# A name means the same in every function whose entry has no `own` for it.
VOCABULARY = {
    name: argument
    for subject in (rates, atmosphere, links, plans, drops)
    for name, argument in subject.ARGUMENTS.items()
}

FUNCTIONS = tuple(
    replace(function, vocabulary=VOCABULARY)
    for subject in (rates, maps, atmosphere, links, plans, drops)
    for function in subject.FUNCTIONS
)
