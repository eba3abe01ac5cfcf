"""Replaces the rows of one of our tables, and never touches those of another.

To delete a row that a foreign key points at could delete the team's rows too. So such a table is
updated in place, and loses only the rows that are gone and that nothing refers to.
"""

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import sqlalchemy as sa

from warehouse.export.postgres import references
from warehouse.export.postgres.tables import cursor, name_of
from warehouse.export.selection import Extract, flat
from warehouse.storage.catalogue import Column
from warehouse.storage.database import literal, quoted

_NOT_FINITE = "NaN|-?Infinity"
_JSON_TOKEN = rf'"(?:[^"\\]|\\.)*"|{_NOT_FINITE}|[^"NI-]+|.'


class Obstacle(Exception):
    """Something on the server that the team must settle. Its arguments are what, and what to do."""


class Replacement:
    """`write` each table before those that refer to it, and then `finish` in the reverse order."""

    def __init__(self, target: sa.Connection, table: sa.Table, extract: Extract) -> None:
        self._cursor, self._extract, self._table = cursor(target), extract, name_of(table)
        self._label, self._columns = table.fullname, table.columns.keys()
        self._references = references.to(target, table)
        self._key = sorted({name for each in self._references for name in each.our_columns})
        self._new = f"pg_temp.{quoted(table.name)}"
        # As text, so that NULL matches NULL and the join can still be hashed.
        self._same_key = " = ".join(
            f"row({_listed(self._key, side)})::text" for side in ("old.", "new.")
        )

    def write(self, source: duckdb.DuckDBPyConnection) -> None:
        execute, columns = self._cursor.execute, _listed(self._columns)
        if not self._references:
            # Without `only`, a table that inherits from ours would be emptied too.
            execute(f"delete from only {self._table}")
            self._copy(source, self._table)
            return
        execute(f"create table {self._new} (like {self._table}) on commit drop")
        self._copy(source, self._new)
        if values := [name for name in self._columns if name not in self._key]:
            execute(
                f"update only {self._table} as old"
                f" set ({_listed(values)}) = row({_listed(values, 'new.')})"
                f" from {self._new} as new where {self._same_key}"
            )
        execute(
            f"insert into {self._table} ({columns}) select {columns} from {self._new} as new"
            f" where not exists (select from only {self._table} as old where {self._same_key})"
        )

    def finish(self) -> None:
        if not self._references:
            return
        execute = self._cursor.execute
        is_gone = f"not exists (select from {self._new} as new where {self._same_key})"
        # The lock keeps anyone from referring to these rows between our look and our delete.
        if execute(f"select from only {self._table} as old where {is_gone} for update").rowcount:
            for reference in self._references:
                if not reference.is_protected:
                    self._check_unused(reference, is_gone)
            execute(f"delete from only {self._table} as old where {is_gone}")
        if execute(f"select count(*) from only {self._table}").fetchone()[0] != self._extract.rows:
            raise Obstacle(
                f"{self._label} has a unique key ({', '.join(self._key)}) that its rows do not fit",
                "Drop that key, or add columns to it.",
            )

    def _check_unused(self, reference: references.Reference, is_gone: str) -> None:
        ours, theirs = _listed(reference.our_columns, "old."), _listed(reference.their_columns)
        used = self._cursor.execute(
            f"select concat_ws(', ', {ours}) from only {self._table} as old where {is_gone} and"
            f" ({ours}) in (select {theirs} from {reference.table}) limit 1"
        ).fetchone()
        if used:
            raise Obstacle(
                f"{reference.table} refers to a row of {self._label} ({used[0]}) that this export"
                " would remove",
                "Export that row too, or first delete the rows that refer to it.",
            )

    def _copy(self, source: duckdb.DuckDBPyConnection, table: str) -> None:
        command = f"copy {table} ({_listed(self._columns)}) from stdin (format csv)"
        with TemporaryDirectory() as scratch:
            path = Path(scratch) / "rows.csv"
            # Every value is quoted, so that an empty text is not NULL and none can end the data.
            source.execute(
                f"copy ({self._extract.query(_for_postgres)}) to {literal(path)}"
                " (format csv, header false, force_quote *)"
            )
            with self._cursor.copy(command) as copy, path.open("rb") as rows:
                while block := rows.read(2**20):
                    copy.write(block)


def _listed(names: Iterable[str], prefix: str = "") -> str:
    return ", ".join(prefix + quoted(name) for name in names)


def _for_postgres(column: Column) -> str:
    """JSON has no NaN and no infinity. They become strings, as in PostgreSQL's own `to_jsonb`."""
    text = flat(column)
    if not (column.is_nested or column.type == "JSON"):
        return text
    return f"""if(
        regexp_matches({text}, '{_NOT_FINITE}'),
        array_to_string([
            if(regexp_full_match(token, '{_NOT_FINITE}'), '"' || token || '"', token)
            for token in regexp_extract_all({text}, '{_JSON_TOKEN}')
        ], ''),
        {text}::varchar
    )"""
