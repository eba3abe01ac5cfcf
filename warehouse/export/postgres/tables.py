"""The PostgreSQL table for a DuckDB one: its name, its columns and their descriptions."""

import hashlib
import re
from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql as pg

from warehouse.export.selection import Extract
from warehouse.storage.catalogue import Column
from warehouse.storage.database import quoted

_NAME_BYTES = 63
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


def define(extracts: Sequence[Extract], schema: str) -> list[sa.Table]:
    names = fitted([extract.name for extract in extracts])
    return [_define(name, extract, schema) for name, extract in zip(names, extracts, strict=True)]


def fitted(names: Sequence[str]) -> list[str]:
    """The names, cut as PostgreSQL would cut them. Those that would then clash end in a hash."""
    cut = [_cut(name, _NAME_BYTES) for name in names]
    return [
        short
        if short == name or cut.count(short) == 1
        else f"{_cut(name, _NAME_BYTES - 9)}_{hashlib.sha256(name.encode()).hexdigest()[:8]}"
        for name, short in zip(names, cut, strict=True)
    ]


def reshape(target: sa.Connection, table: sa.Table) -> None:
    """Give a table that is already there the right columns and descriptions."""
    found = {
        column["name"]: column["type"].compile(target.dialect)
        for column in sa.inspect(target).get_columns(table.name, table.schema)
    }
    wanted = {column.name: column.type.compile(target.dialect) for column in table.columns}
    changes = [f"drop {quoted(name)}" for name, kind in found.items() if wanted.get(name) != kind]
    changes += [
        f"add {quoted(name)} {kind}" for name, kind in wanted.items() if found.get(name) != kind
    ]
    if changes:
        cursor(target).execute(f"alter table {name_of(table)} {', '.join(changes)}")
    if table.comment:
        target.execute(sa.schema.SetTableComment(table))
    for column in table.columns:
        if column.comment:
            target.execute(sa.schema.SetColumnComment(column))


def name_of(table: sa.Table) -> str:
    return f"{quoted(str(table.schema))}.{quoted(table.name)}"


def cursor(target: sa.Connection) -> Any:
    """The driver's own cursor, within the transaction: SQLAlchemy has no COPY and no ALTER."""
    return target.connection.cursor()


def _cut(name: str, length: int) -> str:
    return name.encode()[:length].decode(errors="ignore")


def _define(table_name: str, extract: Extract, schema: str) -> sa.Table:
    names = fitted([column.name for column in extract.table.columns])
    columns = (
        sa.Column(name, _type(column), comment=column.description or None)
        for name, column in zip(names, extract.table.columns, strict=True)
    )
    comment = extract.table.description or None
    return sa.Table(table_name, sa.MetaData(schema), *columns, comment=comment)


def _type(column: Column) -> Any:
    if column.is_nested:
        return pg.JSONB
    return next((kind for name, kind in _TYPES.items() if re.fullmatch(name, column.type)), pg.TEXT)
