"""Publishes tables to PostgreSQL in one transaction.

Rows are replaced within each table, so dashboards read the old ones until the commit without
waiting, and the grants, indexes and views that a team added are kept.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import psycopg
import sqlalchemy as sa
from sqlalchemy.dialects import postgresql as pg

from warehouse.errors import RainfadeError
from warehouse.export.selection import Extract, flat
from warehouse.export.server import Server
from warehouse.storage.catalogue import Column
from warehouse.storage.database import literal, quoted

_TYPES: dict[str, type[sa.types.TypeEngine[Any]] | sa.types.TypeEngine[Any]] = {
    "BOOLEAN": pg.BOOLEAN,
    "U?TINYINT|SMALLINT": pg.SMALLINT,
    "USMALLINT|INTEGER": pg.INTEGER,
    "UINTEGER|BIGINT": pg.BIGINT,
    "UBIGINT|U?HUGEINT|DECIMAL.*": pg.NUMERIC,
    "FLOAT": pg.REAL,
    "DOUBLE": pg.DOUBLE_PRECISION,
    "DATE": pg.DATE,
    "TIME": pg.TIME,
    "TIMESTAMP(_.*)?": pg.TIMESTAMP,
    "TIMESTAMP WITH TIME ZONE": pg.TIMESTAMP(timezone=True),
    "INTERVAL": pg.INTERVAL,
    "JSON": pg.JSONB,
}


def publish(
    source: duckdb.DuckDBPyConnection, extracts: Sequence[Extract], server: Server, schema: str
) -> None:
    try:
        with server.engine().begin() as target, TemporaryDirectory() as scratch:
            # Two exports at once would each keep the other's rows, unless the second one waits
            # and then sees what the first committed.
            target.exec_driver_sql("set transaction isolation level read committed")
            target.execute(sa.select(sa.func.pg_advisory_xact_lock(sa.func.hashtext(schema))))
            target.exec_driver_sql("set local lock_timeout = '60s'")
            ledger = _ledger(target, schema)
            for extract in extracts:
                table = _definition(extract, schema)
                _empty(target, table, ledger)
                _copy(source, extract, target, table, Path(scratch) / "rows.csv")
                _record(target, ledger, extract)
    except (sa.exc.SQLAlchemyError, psycopg.Error, OSError, RainfadeError) as error:
        reason = " ".join(str(getattr(error, "orig", error)).split()).rstrip(".")
        raise RainfadeError(
            server.without_password(
                f"{server}: {reason}.\nNothing there was changed. {_advice(error)}"
            )
        ) from None


def _advice(error: Exception) -> str:
    match getattr(error, "orig", error):
        case RainfadeError():
            return "Rename that table, or choose another --schema."
        case psycopg.errors.DependentObjectsStillExist():
            return "A column has changed: drop the view, export again, and create the view anew."
        case psycopg.errors.InsufficientPrivilege():
            return "The user must own the schema, or be allowed to create it."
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


def _record(target: sa.Connection, ledger: sa.Table, extract: Extract) -> None:
    now = sa.func.timezone("UTC", sa.func.now())
    target.execute(ledger.delete().where(ledger.c.table_name == extract.name))
    target.execute(ledger.insert().values((extract.name, extract.rows, now)))


def _definition(extract: Extract, schema: str) -> sa.Table:
    columns = (
        sa.Column(column.name, _type(column), comment=column.description or None)
        for column in extract.table.columns
    )
    return sa.Table(
        extract.name, sa.MetaData(schema), *columns, comment=extract.table.description or None
    )


def _type(column: Column) -> Any:
    if column.is_nested:
        return pg.JSONB
    return next((kind for name, kind in _TYPES.items() if re.fullmatch(name, column.type)), pg.TEXT)


def _empty(target: sa.Connection, table: sa.Table, ledger: sa.Table) -> None:
    """Leave the table with the right columns and descriptions, and no rows."""
    inspector = sa.inspect(target)
    if not inspector.has_table(table.name, table.schema):
        table.create(target)
        return
    if not target.execute(ledger.select().where(ledger.c.table_name == table.name)).first():
        raise RainfadeError(f"{table.fullname} exists, and rainfade did not write it")
    target.execute(table.delete())
    found = {
        column["name"]: column["type"].compile(target.dialect)
        for column in inspector.get_columns(table.name, table.schema)
    }
    wanted = {column.name: column.type.compile(target.dialect) for column in table.columns}
    changes = [f"drop {quoted(name)}" for name, kind in found.items() if wanted.get(name) != kind]
    changes += [
        f"add {quoted(name)} {kind}" for name, kind in wanted.items() if found.get(name) != kind
    ]
    if changes:
        _cursor(target).execute(f"alter table {_name(table)} {', '.join(changes)}")
    if table.comment:
        target.execute(sa.schema.SetTableComment(table))
    for column in table.columns:
        if column.comment:
            target.execute(sa.schema.SetColumnComment(column))


def _copy(
    source: duckdb.DuckDBPyConnection,
    extract: Extract,
    target: sa.Connection,
    table: sa.Table,
    scratch: Path,
) -> None:
    # Every value is quoted, so that an empty text is not NULL and none can end the data.
    source.execute(
        f"copy ({extract.query(flat)}) to {literal(scratch)}"
        " (format csv, header false, force_quote *)"
    )
    columns = ", ".join(quoted(column.name) for column in table.columns)
    command = f"copy {_name(table)} ({columns}) from stdin (format csv)"
    with _cursor(target).copy(command) as copy, scratch.open("rb") as rows:
        while block := rows.read(2**20):
            copy.write(block)


def _name(table: sa.Table) -> str:
    return f"{quoted(str(table.schema))}.{quoted(table.name)}"


def _cursor(target: sa.Connection) -> Any:
    """The driver's own cursor, within the transaction: SQLAlchemy has no COPY and no ALTER."""
    return target.connection.cursor()
