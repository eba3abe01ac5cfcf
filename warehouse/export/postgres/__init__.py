"""Publishes tables to PostgreSQL in one transaction.

Rows are replaced within each table, so dashboards read the old ones until the commit without
waiting, and the grants, indexes and views that a team added are kept.
"""

from collections.abc import Sequence

import duckdb
import psycopg
import sqlalchemy as sa
from sqlalchemy.dialects import postgresql as pg

from warehouse.errors import RainfadeError
from warehouse.export.postgres import references, tables
from warehouse.export.postgres.rows import Obstacle, Replacement
from warehouse.export.postgres.server import Server
from warehouse.export.selection import Extract


def publish(
    source: duckdb.DuckDBPyConnection, extracts: Sequence[Extract], server: Server, schema: str
) -> None:
    (schema,) = tables.fitted([schema])
    try:
        with server.engine().begin() as target:
            # Two exports at once would each keep the other's rows, unless the second one waits
            # and then sees what the first committed.
            target.exec_driver_sql("set transaction isolation level read committed")
            target.execute(sa.select(sa.func.pg_advisory_xact_lock(sa.func.hashtext(schema))))
            target.exec_driver_sql("set local lock_timeout = '60s'")
            # A policy that hides some of the team's rows from us is then an error.
            target.exec_driver_sql("set local row_security = off")
            _replace(source, extracts, target, schema)
    except (sa.exc.SQLAlchemyError, psycopg.Error, OSError, Obstacle) as error:
        cause = error.args[0] if isinstance(error, Obstacle) else getattr(error, "orig", error)
        reason = " ".join(str(cause).split()).rstrip(".")
        raise RainfadeError(
            server.without_password(
                f"{server}: {reason}.\nNothing there was changed. {_advice(error)}"
            )
        ) from None


def _replace(
    source: duckdb.DuckDBPyConnection,
    extracts: Sequence[Extract],
    target: sa.Connection,
    schema: str,
) -> None:
    ledger = _ledger(target, schema)
    extract_of = dict(zip(tables.define(extracts, schema), extracts, strict=True))
    for table, extract in extract_of.items():
        _take(target, table, ledger)
        _record(target, ledger, table.name, extract.rows)
    ordered = references.in_order(target, list(extract_of))
    replacements = [Replacement(target, table, extract_of[table]) for table in ordered]
    for replacement in replacements:
        replacement.write(source)
    for replacement in reversed(replacements):
        replacement.finish()


def _take(target: sa.Connection, table: sa.Table, ledger: sa.Table) -> None:
    if not sa.inspect(target).has_table(table.name, table.schema):
        table.create(target)
    elif target.execute(ledger.select().where(ledger.c.table_name == table.name)).first():
        tables.reshape(target, table)
    else:
        raise Obstacle(
            f"{table.fullname} exists, and rainfade did not write it",
            "Rename that table, or choose another --schema.",
        )


def _advice(error: Exception) -> str:
    match getattr(error, "orig", error):
        case Obstacle(args=(_, advice)):
            return str(advice)
        case psycopg.errors.ForeignKeyViolation():
            return "Export the rows that are referred to, or first delete those that refer to them."
        case psycopg.errors.DependentObjectsStillExist():
            return "A column has changed: drop what depends on it, export, and create that anew."
        case psycopg.errors.InsufficientPrivilege():
            return (
                "The user must own the schema or be allowed to create it, and must be able to read"
                " every table that refers to a row which has gone."
            )
        case psycopg.errors.LockNotAvailable():
            return "A long query holds a table whose columns have changed. Try again."
        case psycopg.OperationalError(sqlstate=None):
            return "Check the address, the user, and the password in PGPASSWORD or ~/.pgpass."
    return "Put that right, and export again."


def _ledger(target: sa.Connection, schema: str) -> sa.Table:
    if not sa.inspect(target).has_schema(schema):
        target.execute(sa.schema.CreateSchema(schema))
    ledger = sa.Table(
        "rainfade_exports",
        sa.MetaData(schema),
        sa.Column("table_name", pg.TEXT, primary_key=True),
        sa.Column("row_count", pg.BIGINT),
        sa.Column("exported_at_utc", pg.TIMESTAMP),
        comment="One row per table that rainfade export wrote here, and may replace.",
    )
    ledger.create(target, checkfirst=True)
    return ledger


def _record(target: sa.Connection, ledger: sa.Table, name: str, rows: int) -> None:
    now = sa.func.timezone("UTC", sa.func.now())
    target.execute(ledger.delete().where(ledger.c.table_name == name))
    target.execute(ledger.insert().values((name, rows, now)))
