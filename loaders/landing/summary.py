"""What a batch did."""

from dataclasses import dataclass, field
from typing import Literal, Self

from loaders.records import Levels, Log, LongLevels, Owner, Readings, Tips, row_count

Change = Literal["new", "grown", "rewritten", "reread"]


@dataclass(frozen=True)
class Landed:
    """One file's rows for one station or link."""

    path: str
    owner: Owner
    format: str
    new_rows: int
    span_s: tuple[float, float] | None
    notes: tuple[str, ...]
    rejected: dict[int, str]
    first_wet: list[tuple[int, float, float]]  # line, time and value, to check the reading by
    change: Change = "new"
    other_owners: frozenset[Owner] = frozenset()  # to which the same file was loaded before

    @classmethod
    def of(cls, path: str, log: Log) -> Self:
        rows, span_s, first_wet = log.rows, None, []
        if isinstance(rows, Levels):
            span_s = _span_s(rows, rows)
        elif isinstance(rows, LongLevels):
            span_s = _span_s(rows.piece(0), rows.piece(rows.pieces - 1))
        elif isinstance(rows, Readings | Tips):
            start_s = rows.start_s if isinstance(rows, Readings) else rows.stamp_s
            end_s = rows.end_s if isinstance(rows, Readings) else start_s
            span_s = start_s.min(), end_s.max()
            wet = (rows.value_mm > 0).nonzero()[0][:3]
            first_wet = [(int(rows.line[i]), start_s[i], float(rows.value_mm[i])) for i in wet]
        return cls(
            path=path,
            owner=log.owner,
            format=log.format,
            new_rows=row_count(rows),
            span_s=span_s,
            notes=log.notes,
            rejected=log.rejected,
            first_wet=first_wet,
        )


def _span_s(first: Levels, last: Levels) -> tuple[float, float]:
    return first.start_s.min(), (last.start_s + last.interval_s).max()


@dataclass
class Summary:
    landed: list[Landed] = field(default_factory=list)
    unchanged: int = 0
    refused: dict[str, str] = field(default_factory=dict)  # the reason, by path
    commands: dict[str, str] = field(default_factory=dict)  # that would load it, by refused path
    passed_over: dict[str, str] = field(default_factory=dict)
