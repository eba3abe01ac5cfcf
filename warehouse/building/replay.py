"""Runs a script of dbt's statements straight through DuckDB, which spares dbt's start."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress

import duckdb

from warehouse.building import faults
from warehouse.building.script import PROJECT_MARK, Script, Step
from warehouse.errors import RainfadeError
from warehouse.folder import PROJECT
from warehouse.settings.engine import FOR_BUILDING
from warehouse.storage.database import literal

_COLUMNS = """
    select table_schema || '.' || table_name, column_name from information_schema.columns
    where table_catalog = current_database()"""


class StepFailed(RainfadeError):
    """A model or a data test failed on this data."""


def run(
    connection: duckdb.DuckDBPyConnection,
    script: Script,
    progress: Callable[[int, int], None] | None = None,
) -> None:
    """The connection needs rainfade's functions."""
    connection.execute(FOR_BUILDING)
    for schema in {step.table.partition(".")[0] for step in script.steps if step.table}:
        connection.execute(f"create schema if not exists {schema}")
    drops = (f"drop table if exists {step.table}" for step in script.steps if step.if_empty)
    _write(connection, ";".join(drops))
    tables = _Tables(connection, script)
    for done, step in enumerate(script.steps, 1):
        try:
            if tables.has_no_input(step):
                _write(connection, step.if_empty)
            elif step.kind == "test":
                _test(connection, step)
            else:
                for statement in step.statements:
                    _write(connection, statement.replace(PROJECT_MARK, literal(PROJECT)[1:-1]))
        except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException):
            raise  # the disk's fault, and no model's
        except duckdb.InterruptException:
            raise KeyboardInterrupt from None
        except duckdb.Error as error:
            with suppress(duckdb.TransactionException):
                connection.rollback()
            raise StepFailed(faults.of_model(step.name, str(error))) from None
        if progress:
            progress(done, len(script.steps))


class _Tables:
    """Knows which tables are empty. Ask about one only after its step."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, script: Script) -> None:
        self._connection = connection
        self._is_empty: dict[str, bool] = {}
        self._columns: defaultdict[str, set[str]] = defaultdict(set)
        for table, column in connection.execute(_COLUMNS).fetchall():
            self._columns[table].add(column)
        for step in script.steps:
            self._columns[step.table].update(step.columns)

    def has_no_input(self, step: Step) -> bool:
        """A station's rows come from tables of stations, and a link's from tables of links."""
        if step.kind == "test":
            read = [table for table in step.parents if self._columns[table]]  # not a macro
        else:
            read = [table for table in step.parents if step.key in self._columns[table]]
        return bool(read) and all(map(self._empty, read))

    def _empty(self, table: str) -> bool:
        if table not in self._is_empty:
            rows = self._connection.execute(f"select 1 from {table} limit 1").fetchall()
            self._is_empty[table] = not rows
        return self._is_empty[table]


def _write(connection: duckdb.DuckDBPyConnection, statements: str) -> None:
    """As one transaction, or each column's description would be a write to the disk."""
    is_apart = statements.rstrip().endswith("checkpoint;")
    connection.execute(statements if is_apart else f"begin; {statements}\n; commit")


def _test(connection: duckdb.DuckDBPyConnection, step: Step) -> None:
    (query,) = step.statements
    ((failures,),) = connection.execute(f"select count(*) from ({query}\n)").fetchall()
    if failures:
        raise StepFailed(faults.of_test(connection, step.name, query, failures, is_own=False))
