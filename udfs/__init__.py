"""The physics, as NumPy functions by subject. `registry` lists those that are SQL functions."""

from udfs import aliases

aliases.install()
