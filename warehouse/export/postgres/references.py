"""The foreign keys that a team has pointed at our tables."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import sqlalchemy as sa

from warehouse.export.postgres.tables import cursor, name_of

_REFERENCES = """
    select conrelid::regclass::text,
        array_agg(theirs.attname::text order by position),
        array_agg(ours.attname::text order by position),
        confdeltype in ('a', 'r')
    from pg_constraint
    cross join unnest(conkey, confkey) with ordinality as pairs (their_key, our_key, position)
    inner join pg_attribute as theirs on (theirs.attrelid, theirs.attnum) = (conrelid, their_key)
    inner join pg_attribute as ours on (ours.attrelid, ours.attnum) = (confrelid, our_key)
    where contype = 'f' and confrelid = %s::regclass
    group by pg_constraint.oid, conrelid, confdeltype
    order by 1"""


class Reference(NamedTuple):
    table: str  # the one that refers, as SQL
    their_columns: list[str]
    our_columns: list[str]
    is_protected: bool  # PostgreSQL refuses to delete a row that it refers to


def to(target: sa.Connection, table: sa.Table) -> list[Reference]:
    rows = cursor(target).execute(_REFERENCES, [name_of(table)]).fetchall()
    return [Reference(*row) for row in rows]


def in_order(target: sa.Connection, tables: Sequence[sa.Table]) -> list[sa.Table]:
    """Each table before those that refer to it."""
    as_sql = "select %s::regclass::text"
    named = {cursor(target).execute(as_sql, [name_of(t)]).fetchone()[0]: t for t in tables}
    order = TopologicalSorter({name: set[str]() for name in named})
    for name, table in named.items():
        for reference in to(target, table):
            if reference.table in named.keys() - {name}:
                order.add(reference.table, name)
    try:
        return [named[name] for name in order.static_order()]
    except CycleError:
        return list(tables)
