"""The warnings in `station_notes` and `link_notes`, for whoever shows the results."""

from collections import defaultdict
from typing import NamedTuple

import duckdb

_WARNINGS = """
    select 'link', link_id, subject, note from link_notes
    union all
    select 'station', station_id, subject, note from station_notes where is_warning
    order by all
"""


class Caution(NamedTuple):
    kind: str
    id: str
    subject: str
    note: str

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.id}: {self.note}"


def cautions(connection: duckdb.DuckDBPyConnection) -> list[Caution]:
    return [Caution(*row) for row in connection.execute(_WARNINGS).fetchall()]


def by_owner(connection: duckdb.DuckDBPyConnection) -> defaultdict[tuple[str, str], list[str]]:
    """The notes of each ('station', id) and ('link', id)."""
    notes = defaultdict(list)
    for caution in cautions(connection):
        notes[caution.kind, caution.id].append(caution.note)
    return notes


def added(before: list[Caution], after: list[Caution]) -> list[Caution]:
    """A caution whose figures have merely moved is not new."""
    known = {caution._replace(note="") for caution in before}
    return [caution for caution in after if caution._replace(note="") not in known]
