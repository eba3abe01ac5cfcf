"""Raindrops: their size distributions, the fits to those, and what they do to a wave."""

from udfs import aliases

__getattr__ = aliases.names_once_in(__name__)
