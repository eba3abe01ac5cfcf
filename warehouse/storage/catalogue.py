"""The tables of a warehouse and their descriptions, as the file itself has them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import duckdb

from warehouse.errors import RainfadeError, UsageError
from warehouse.storage.database import quoted

_TABLES = """
    with relations as (
        select database_name, schema_name, table_name, comment from duckdb_tables()
        union all
        select database_name, schema_name, view_name, comment from duckdb_views() where not internal
    )
    select schema_name, table_name, coalesce(relations.comment, ''),
        list((column_name, data_type, coalesce(columns.comment, '')) order by column_index)
    from relations
    inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
    where database_name = current_database()
    group by all
    order by schema_name, table_name
"""


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str

    @property
    def is_nested(self) -> bool:
        return self.type.endswith("]") or self.type.startswith(("STRUCT", "MAP", "UNION", "TUPLE"))

    @property
    def is_text(self) -> bool:
        return not self.is_nested and self.type.startswith(("VARCHAR", "ENUM", "JSON", "BLOB"))


@dataclass(frozen=True)
class Table:
    """A table or a view."""

    schema: str
    name: str
    description: str
    columns: tuple[Column, ...]

    @property
    def is_mart(self) -> bool:
        return self.schema == "main"

    @property
    def label(self) -> str:
        return self.name if self.is_mart else f"{self.schema}.{self.name}"

    @property
    def sql(self) -> str:
        return f"{quoted(self.schema)}.{quoted(self.name)}"

    def has(self, column_name: str) -> bool:
        return any(column.name == column_name for column in self.columns)


def tables(connection: duckdb.DuckDBPyConnection) -> dict[str, Table]:
    """Every table, by its label in lower case."""
    found = (
        Table(schema, name, description, tuple(Column(*column) for column in columns))
        for schema, name, description, columns in connection.execute(_TABLES).fetchall()
    )
    return {table.label.lower(): table for table in found}


def key(name: str) -> str:
    """A name as a user typed it, as `tables` has it."""
    return name.lower().removeprefix("main.")


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, list(known), n=1)
    return f" Did you mean {close[0]}?" if close else ""


def check_stations(connection: duckdb.DuckDBPyConnection, wanted: Sequence[str]) -> None:
    """A station that is neither loaded nor built is wrong usage, whatever the command."""
    known = _stations_in(connection, "stations", "raw.files") if wanted else []
    for name in wanted:
        if name not in known:
            raise UsageError(
                f"{name}: there is no such station.{suggestion(name, known)} See rainfade status."
            )


def check_built(connection: duckdb.DuckDBPyConnection, wanted: Sequence[str]) -> None:
    """The marts must be there, and must have these stations."""
    check_stations(connection, wanted)
    if "stations" not in tables(connection):
        raise RainfadeError("The warehouse has no marts yet. Run rainfade build.")
    if unbuilt := set(wanted).difference(_stations_in(connection, "stations")):
        raise RainfadeError(f"{min(unbuilt)}: it is loaded, but not built. Run rainfade build.")


def check_links(connection: duckdb.DuckDBPyConnection, wanted: Sequence[str]) -> None:
    known = [link_id for (link_id,) in connection.sql("select link_id from links").fetchall()]
    for name in wanted:
        if name not in known:
            raise UsageError(f"{name}: no such link is built.{suggestion(name, known)}")


def _stations_in(connection: duckdb.DuckDBPyConnection, *names: str) -> list[str]:
    return [
        station_id
        for name in tables(connection).keys() & names
        for (station_id,) in connection.sql(f"select distinct station_id from {name}").fetchall()
        if station_id
    ]
