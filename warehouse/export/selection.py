"""Chooses the tables and rows to export."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import duckdb

from warehouse.errors import UsageError
from warehouse.storage import catalogue
from warehouse.storage.catalogue import Column, Table
from warehouse.storage.database import literal, quoted


@dataclass(frozen=True)
class Extract:
    table: Table
    source: str
    """The table and its filter, to follow `from`."""
    rows: int

    @property
    def name(self) -> str:
        return self.table.label.replace(".", "_", not self.table.is_mart)

    def query(self, expression: Callable[[Column], str]) -> str:
        columns = (
            f"{expression(column)} as {quoted(column.name)}" for column in self.table.columns
        )
        return f"select {', '.join(columns)} from {self.source}"


def choose(
    connection: duckdb.DuckDBPyConnection, names: Sequence[str], stations: Sequence[str]
) -> list[Extract]:
    """The tables named, or else every table and view of the schema `main`."""
    tables = catalogue.tables(connection)
    keys = list(dict.fromkeys(map(catalogue.key, names)))
    for key in keys:
        if key not in tables:
            raise UsageError(
                f"{key}: there is no such table.{catalogue.suggestion(key, tables)}"
                " List them with rainfade sql .tables"
            )
    if not names or (stations and any(tables[key].is_mart for key in keys)):
        catalogue.check_built(connection, stations)
    else:
        catalogue.check_stations(connection, stations)
    extracts = []
    for table in [tables[key] for key in keys] or [t for t in tables.values() if t.is_mart]:
        source = table.sql + _filter(table, stations)
        rows = connection.execute(f"select count(*) from {source}").fetchall()[0][0]
        extracts.append(Extract(table, source, rows))
    return extracts


def _filter(table: Table, stations: Sequence[str]) -> str:
    chosen = f"station_id in ({', '.join(map(literal, stations))})"
    if stations and table.has("station_id"):
        return f" where {chosen}"
    if stations and table.has("link_id"):
        return f" where link_id in (select link_id from main.links where {chosen})"
    if stations and table.has("file_id"):
        return f" where file_id in (select file_id from raw.files where {chosen})"
    return ""


def flat(column: Column) -> str:
    """A column for a place that has no lists or structs: those become JSON."""
    return f"to_json({quoted(column.name)})::varchar" if column.is_nested else quoted(column.name)
