"""How long each row lasts, where a column says so."""

import re
from dataclasses import dataclass
from typing import Literal

import numpy as np

from loaders import limits
from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Question, ReadWhole
from loaders.files import numbers
from loaders.files.sheet import Sheet
from loaders.gauge import times
from loaders.options import seconds_in
from loaders.tables.table import Table

_UNITS = {"s|sec|seconds?": 1, "min|minutes?": 60, "h|hours?": 3600}
_MOST_LENGTHS = 5
_LONGEST_RUN_S = 400 * 86400


@dataclass(frozen=True)
class Lengths:
    """A column of durations; of the moments at which rows start; or of a run's first stamps."""

    column: int | None = None
    kind: Literal["duration", "start", "run"] = "duration"
    unit_s: int = 1
    is_asked_for: bool = False


def settle(table: Table, clock: times.Clock, context: Context) -> Lengths:
    options = context.options
    if options.from_column:
        column = table.find(options.from_column, "--from-column")
        return Lengths(column, "run" if options.interval else "start", is_asked_for=True)
    if options.duration_column:
        column = table.find(options.duration_column, "--duration-column")
        return Lengths(column, "duration", _unit_s(table, column, context), is_asked_for=True)
    if options.interval:
        return Lengths()
    starts = [i for i in table.matching(r"\b(start|begin|from)") if table.kinds[i] == "stamp"]
    if starts and table.matching(r"\b(end|stop|to)\b", clock.columns):
        return Lengths(starts[0], "start")
    for unit, unit_s in _UNITS.items():
        for column in table.matching(rf"^(interval|time ?step|integration)( time)?\W+({unit})\W*$"):
            return Lengths(column, "duration", unit_s)
    return Lengths()


def read(
    sheet: Sheet, lengths: Lengths, clock: times.Clock, stamp_s: np.ndarray, context: Context
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's own length, NaN if none is stated; and how many intervals the row covers.

    A row that is rejected covers none.
    """
    unstated, once = np.broadcast_to(np.nan, len(sheet)), np.broadcast_to(np.int32(1), len(sheet))
    interval_s = context.options.interval
    if lengths.column is None:
        return unstated, once
    if lengths.kind == "duration":
        lasts_s = lengths.unit_s * numbers.values(sheet.column(lengths.column))[0]
    else:
        lasts_s = stamp_s - times.read(sheet, clock.on(lengths.column), context)
    if interval_s:
        is_run = lengths.kind == "run"
        covered_s = lasts_s + interval_s if is_run else np.nan_to_num(lasts_s, nan=interval_s)
        fits = (np.abs(covered_s) <= _LONGEST_RUN_S) & (covered_s >= interval_s / 2)
        context.reject(sheet.line[~fits], "no length from one interval to a year")
        return unstated, np.where(fits, np.rint(covered_s / interval_s), 0).astype(np.int32)

    stated = (lasts_s >= 1) & (lasts_s <= limits.LONGEST_INTERVAL_S)
    if np.mean(stated) < 0.5 and not lengths.is_asked_for:
        if context.file.has_omissions:  # the omitted rows may be the majority
            raise ReadWhole
        return unstated, once
    context.reject(sheet.line[~stated], "no length from a second to a day")
    lasts_s[stated] = intervals.without_jitter(np.round(lasts_s[stated]))
    if len(np.unique(lasts_s[stated])) > _MOST_LENGTHS:
        raise Question(
            "its rows last many different times, as rain events do. Load the log itself; or name"
            " the column in --duration-column, with --interval, to set the longer rows aside.",
            "--duration-column COLUMN --interval TIME",
        )
    return lasts_s, stated.astype(np.int32)


def _unit_s(table: Table, column: int, context: Context) -> int:
    if unit := context.options.duration_unit:
        return seconds_in(f"1{unit}")
    label = table.labels[column]
    named = [unit_s for unit, unit_s in _UNITS.items() if re.search(rf"\b({unit})\b", label)]
    if len(named) != 1:
        raise Question(
            f"{table.called(column)} names no unit of time. Pass --duration-unit s, min or h.",
            "--duration-unit UNIT",
            duration_unit="min",
        )
    return named[0]
