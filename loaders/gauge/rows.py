"""Applies a settled layout to a table's rows, to give one station's stamps and values."""

import re
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import shown
from loaders.files import numbers
from loaders.files.sheet import Cells
from loaders.gauge import lengths, periods, times
from loaders.gauge.layout import Layout
from loaders.records import ACCUMULATED, BY_QUALITY_CODE
from loaders.tables.table import Table

# A column's name, a cell in it, and what that says of the row.
_REMARKS = (
    (r"^flag$", re.compile("x", re.IGNORECASE), "removed"),
    (r"^(coupler|host connected|stopped|end of file|button)", re.compile(".+"), "visit"),
)
_STRAY_S = (30 * 86400, limits.CLOCK_JUMP_DAYS * 86400)


@dataclass(frozen=True)
class Series:
    """A station's rows in time order, with the words that describe their values."""

    line: np.ndarray
    stamp_s: np.ndarray
    values: np.ndarray
    remark: np.ndarray
    lasts_s: np.ndarray  # where the file states it; else NaN
    repeats: np.ndarray  # how many intervals the row covers
    set_aside: np.ndarray  # as in `Readings`
    mark: np.ndarray  # as `periods.marks` gives it
    omitted: np.ndarray  # as in `Readings`
    markers: list[tuple[str, int]]  # those that only custom makes missing, commonest first
    label: str
    header: str  # all the words above the data
    stamp: str | None = None  # 'start', where the name of the time column says so
    moved_s: np.ndarray | int = (
        0  # how far each stamp was moved up, to close the omitted rows' time
    )

    def take(self, rows: np.ndarray) -> Self:
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        arrays: dict[str, Any] = {
            name: _taken(a, rows) for name, a in vars(self).items() if isinstance(a, np.ndarray)
        }
        return replace(self, **arrays)

    @property
    def true_stamp_s(self) -> np.ndarray:
        """For a rule about the calendar or the time of day, as against the steps between rows."""
        return self.stamp_s + self.moved_s

    @property
    def usable(self) -> np.ndarray:
        """The values, with NaN for those that are set aside."""
        return np.where(self.set_aside == 0, self.values, np.nan)


def _taken(column: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """A column that has one value for all its rows takes no memory, and stays so."""
    if column.strides == (0,) and column.size:
        return np.broadcast_to(column[:1], len(rows))
    return np.asarray(column[rows])


def block_of(table: Table, layout: Layout, context: Context) -> Series:
    """The readable rows, in the order of the file."""
    sheet, options = table.rows, context.options
    stamp_s = times.read(sheet, layout.clock, context)
    values, unreadable, markers = np.ones(len(sheet)), np.zeros(len(sheet), dtype=bool), []
    if layout.value is not None:
        cells = sheet.column(layout.value)
        values, unreadable = numbers.values(cells, options.missing, dry=options.dry)
        reason = f"no number in {table.called(layout.value)} (is it a --missing or --dry marker?)"
        context.reject(sheet.line[unreadable], reason)
        markers = _markers(cells, np.isnan(values) & ~unreadable, context)
    for column in table.matching(r"^(is )?valid$"):
        values[sheet.column(column).map(lambda word: word.lower() in ("false", "no", "0"))] = np.nan
    remark = np.broadcast_to(np.array("", object), len(sheet))
    for name, sign, meaning in _REMARKS:
        for column in table.matching(name):
            is_said = sheet.column(column).map(sign.fullmatch).astype(bool)
            remark = np.where(is_said, meaning, remark)
    lasts_s, repeats = lengths.read(sheet, layout.lengths, layout.clock, stamp_s, context)

    set_aside, mark = np.zeros(len(sheet), np.int8), np.zeros(len(sheet), np.int8)
    if layout.quality is not None:
        set_aside[_rejected(table, layout.quality, layout, values, context)] = BY_QUALITY_CODE
    if layout.mark is not None:
        mark = periods.marks(sheet.column(layout.mark), options)
        set_aside[mark >= periods.OPENS_ACCUMULATED] = ACCUMULATED
    if layout.lengths.kind == "duration":
        set_aside[repeats > 1] = ACCUMULATED
    elif options.stamp == "start" and options.interval:  # the row's own stamp starts its last
        stamp_s = stamp_s - (repeats - 1) * options.interval

    omitted = np.zeros(len(sheet), np.int32) if sheet.omitted is None else sheet.omitted
    rows = (sheet.line, stamp_s, values, remark, lasts_s, repeats, set_aside, mark, omitted)
    series = Series(*rows, markers, layout.label, layout.header, layout.stamp)
    is_read = np.isfinite(stamp_s) & ~unreadable & (repeats > 0)
    return series if is_read.all() else series.take(is_read)


def _markers(cells: Cells, is_missing: np.ndarray, context: Context) -> list[tuple[str, int]]:
    counts = cells.counts(is_missing)
    counts[numbers.among(cells.words, context.options.missing)] = 0
    commonest = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts)]
    return [(cells.words[code], int(counts[code])) for code in commonest]


def _rejected(
    table: Table, column: int, layout: Layout, values: np.ndarray, context: Context
) -> np.ndarray:
    cells = table.rows.column(column)
    rejected: np.ndarray = numbers.among(cells.words, layout.reject)[cells.code]
    rejected &= np.isfinite(values)
    if rejected.any():
        codes = " or ".join(map(shown, sorted(cells.present(rejected))))
        context.note(
            f"values with {codes} in {table.called(column)} are not used; rain_flags will list"
            " them (--reject)"
        )
    elif context.is_given("quality_column") and not context.options.reject:
        context.note(f"no code in {table.called(column)} rejects a value (--reject)")
    return rejected


def in_time_order(series: Series, context: Context) -> Series:
    context.require_rows(len(series.line))
    if (np.diff(series.stamp_s) >= 0).all():
        return series
    if np.sum(np.diff(series.stamp_s) < 0) > np.sum(np.diff(series.stamp_s) > 0):
        series = series.take(np.arange(len(series.line))[::-1])  # newest first
    series = _without_strays(series, context)
    steps_back = np.flatnonzero(np.diff(series.stamp_s) <= -1800)
    if 0 < len(steps_back) <= 24:
        context.note(
            "rows go by their stamps, though the clock steps back at line"
            f" {series.line[steps_back[0] + 1]} (--timezone for daylight saving, --date-order)"
        )
    return series.take(np.argsort(series.stamp_s, kind="stable"))


def _without_strays(series: Series, context: Context) -> Series:
    """Reject one row that is out of order and far from all others: it would add dry months.

    A lone stray like this is a bad line. Rows that lie further off, in any number, are loaded, and
    `stg_clock_jumps` flags them by a setting that the user can change without loading again.
    """
    stamp_s = series.stamp_s
    if len(stamp_s) > 4 and np.sum(np.diff(stamp_s) < 0) == 1:
        for row in (stamp_s.argmin(), stamp_s.argmax()):
            others = np.arange(len(stamp_s)) != row
            apart_s = np.abs(stamp_s[others] - stamp_s[row]).min()
            if (np.diff(stamp_s[others]) >= 0).all() and _STRAY_S[0] < apart_s < _STRAY_S[1]:
                context.reject(series.line[~others], "a date out of order, and far from the others")
                return series.take(others)
    return series
