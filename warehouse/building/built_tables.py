"""Keeps `meta.built_tables`, which tells a build's tables from those that a user added by hand."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import duckdb

from warehouse.errors import RainfadeError
from warehouse.output import warn
from warehouse.storage.database import quoted

_PRESENT = """
    select table_schema as schema_name, table_name, table_type from information_schema.tables
    where table_catalog = current_database()"""


class Built(NamedTuple):
    schema_name: str
    table_name: str
    is_own: bool


def check_names(connection: duckdb.DuckDBPyConnection, our_models: Collection[str]) -> None:
    """A new release can bring a mart whose name a user has already given to a table."""
    query = f"""
        select table_name from ({_PRESENT})
        anti join meta.built_tables using (schema_name, table_name)
        where schema_name = 'main' and list_contains(?, lower(table_name))"""
    if taken := connection.execute(query, [list(our_models)]).fetchone():
        raise RainfadeError(
            f"{taken[0]}: your table has the name of one of rainfade's, and a build would replace"
            f" it. Rename it, as in: alter table {taken[0]} rename to my_{taken[0]}"
        )


def add(connection: duckdb.DuckDBPyConnection, made: Iterable[Built]) -> None:
    _store(connection, {*_recorded(connection), *made})


def replace(connection: duckdb.DuckDBPyConnection, made: Iterable[Built], only_own: bool) -> None:
    """Record what a build made, and drop what an earlier one made from a model that is gone."""
    before = _recorded(connection)
    now = {*made, *(table for table in before if only_own and not table.is_own)}
    current = set(map(_key, now))
    kinds = {_key(row): row[2] for row in connection.execute(_PRESENT).fetchall()}
    for table in before:
        if _key(table) not in current and (kind := kinds.pop(_key(table), None)):
            name = f"{quoted(table.schema_name)}.{quoted(table.table_name)}"
            connection.execute(f"drop {'view' if kind == 'VIEW' else 'table'} {name}")
            if table.is_own:
                warn(f"{table.table_name}: its model is gone, so the table was dropped.")
    _store(connection, now)


def _key(row: tuple[str, str, object]) -> tuple[str, str]:
    return row[0].lower(), row[1].lower()


def _recorded(connection: duckdb.DuckDBPyConnection) -> list[Built]:
    return [Built(*row) for row in connection.execute("from meta.built_tables").fetchall()]


def _store(connection: duckdb.DuckDBPyConnection, tables: set[Built]) -> None:
    connection.execute("delete from meta.built_tables")
    if tables:
        connection.execute(
            "insert into meta.built_tables select unnest(?), unnest(?), unnest(?)",
            [list(column) for column in zip(*sorted(tables), strict=True)],
        )
