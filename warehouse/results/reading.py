"""Opens the warehouse for a command that passes its marts on to other people."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

import warehouse
from warehouse.errors import RainfadeError
from warehouse.folder import Folder
from warehouse.output import warn
from warehouse.results import freshness
from warehouse.runs import staleness
from warehouse.sheets.named import read_settings
from warehouse.storage import catalogue


@contextmanager
def opened(folder: Folder) -> Iterator[tuple[duckdb.DuckDBPyConnection, list[str]]]:
    """A connection, and the reasons why its marts are out of date, which are also printed."""
    with warehouse.connect(folder.database) as connection:
        reasons = freshness.reasons(connection, folder)
        try:
            settings = read_settings(folder)
        except RainfadeError as error:  # the last good marts are still worth having
            reasons += str(error).splitlines()
        else:
            settings.engine.apply(connection)
            if catalogue.tables(connection).keys() >= {"staging.stg_files", "link_signals"}:
                reasons += staleness.warnings(connection, settings)
        for reason in reasons:
            warn(reason)
        yield connection, reasons
