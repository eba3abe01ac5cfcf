"""The application. Its public names are also those of the package `rainfade`."""

from os import PathLike
from typing import TYPE_CHECKING

from warehouse.errors import RainfadeError

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

__all__ = ["RainfadeError", "connect", "register"]

# The imports below wait until they are needed, so that `rainfade --help` is quick.


def connect(
    path: str | PathLike[str] | None = None, read_only: bool = True
) -> "DuckDBPyConnection":
    """A DuckDB connection with every rainfade function; in memory if there is no path.

    `path` is a warehouse file, or its folder. A read-only connection never blocks a build, and
    keeps seeing the warehouse as it was when it was opened.
    """
    from warehouse.storage import database

    connection = database.in_memory() if path is None else database.existing(path, read_only)
    register(connection)
    return connection


def register(connection: "DuckDBPyConnection") -> None:
    """Add every rainfade function to a DuckDB connection or cursor of your own."""
    from udfs.bridge import sql
    from udfs.registry import FUNCTIONS

    sql.register(connection, FUNCTIONS)
