"""ITU's digital maps."""

from udfs import aliases

__getattr__ = aliases.names_once_in(__name__)
