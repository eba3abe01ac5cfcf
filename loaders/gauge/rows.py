"""Takes one station's stamps and values out of a table, with all that describes them."""

import re
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from loaders import limits
from loaders.clock import intervals, stamps
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.gauge import units
from loaders.tables.table import Table, plain

# A column's name, a cell in it, and what that says of the row.
_REMARKS = (
    (r"^flag$", re.compile("x", re.IGNORECASE), "removed"),
    (r"^(coupler|host connected|stopped|end of file|button)", re.compile(".+"), "visit"),
)
_START = r"\b(start|begin|from)"
_ZONE_LINE = r"(?im)^(?=.*(?:zone|\btz\b)|(?=.*(?:\btimes?\b|offset)).*(?:utc|gmt)).*$"
_MOST_LENGTHS = 5
_STRAY_S = (30 * 86400, limits.CLOCK_JUMP_DAYS * 86400)


@dataclass(frozen=True)
class Series:
    """A station's rows in time order, with the words that describe their values."""

    line: np.ndarray
    stamp_s: np.ndarray
    values: np.ndarray
    remark: np.ndarray
    lasts_s: np.ndarray  # where the file states it; else NaN
    label: str
    header: str  # all the words above the data
    stamp: str | None = None  # 'start', where the name of the time column says so

    def take(self, rows: np.ndarray) -> Self:
        arrays = {name: a[rows] for name, a in vars(self).items() if isinstance(a, np.ndarray)}
        return replace(self, **arrays)


def series_of(table: Table, time_columns: list[int], value: int | None, context: Context) -> Series:
    """The readable rows, in time order."""
    sheet = table.rows
    stamp_s = stamps_of(table, time_columns, context)
    values, unreadable = np.ones(len(sheet)), np.zeros(len(sheet), dtype=bool)
    if value is not None:
        values, unreadable = numbers.values(sheet.column(value), context.options.missing)
        reason = f"no number in {table.called(value)} (is it a --missing marker?)"
        context.reject(sheet.line[unreadable], reason)
    for column in table.matching(r"^(is )?valid$"):
        values[sheet.column(column).map(lambda word: word.lower() in ("false", "no", "0"))] = np.nan
    remark = np.full(len(sheet), "", dtype=object)
    for name, mark, meaning in _REMARKS:
        for column in table.matching(name):
            remark[sheet.column(column).map(mark.fullmatch).astype(bool)] = meaning
    lasts_s = _stated_lengths(table, time_columns, stamp_s, context)

    good = np.flatnonzero(np.isfinite(stamp_s) & ~unreadable)
    context.require_rows(len(good))
    series = Series(
        sheet.line,
        stamp_s,
        values,
        remark,
        lasts_s,
        label="" if value is None else _label(table, value),
        header="\n".join([table.title, *table.labels]),
        stamp="start" if table.matching(_START, time_columns) else None,
    )
    return _in_time_order(series.take(good), context)


def stamps_of(table: Table, columns: list[int], context: Context) -> np.ndarray:
    zone_words = [
        *(table.labels[column] for column in columns),
        *re.findall(_ZONE_LINE, table.title),
        f"tz: {_constant(table, r'^(tz|time ?zone|(utc|gmt) offset)$')}",
    ]
    halves = table.matching(r"^(am ?/? ?pm|meridiem)$") or [
        column
        for column in range(max(columns) + 1, min(max(columns) + 2, table.width))
        if {word.lower() for word in table.rows.column(column).words} <= {"am", "pm"}
    ]
    return stamps.read(table.rows, columns, context, "\n".join(zone_words), *halves[:1])


def _label(table: Table, column: int) -> str:
    """A column's name, with a unit that is given in another column or in the title."""
    label = table.labels[column]
    if units.named_in(label):
        return label
    lines = [plain(line) for line in table.title.splitlines()]
    about_rain = [line for line in lines if re.search(r"\bunits?\b|rain|precip", line)]
    elsewhere = [f"({_constant(table, '^units?$').lower()})", *map(units.phrase_in, about_rain)]
    return " ".join([label, *[words for words in elsewhere if units.named_in(words)][:1]])


def _constant(table: Table, name: str) -> str:
    """The one word in the column of this name, if there is one."""
    for column in table.matching(name):
        words = set(table.rows.column(column).words) - {""}
        if len(words) > 1:
            raise Refusal(
                f"{table.called(column)} changes along the file. Split it by that column."
            )
        return "".join(words)
    return ""


def _stated_lengths(
    table: Table, time_columns: list[int], stamp_s: np.ndarray, context: Context
) -> np.ndarray:
    """Each row's length, from a column of its own or from one of starts beside its ends."""
    lasts_s = np.full(len(stamp_s), np.nan)
    for unit, unit_s in (("s|sec|seconds?", 1), ("min|minutes?", 60), ("h|hours?", 3600)):
        for column in table.matching(rf"^(interval|time ?step|integration)( time)?\W+({unit})\W*$"):
            lasts_s = unit_s * numbers.values(table.rows.column(column))[0]
    starts = [i for i in table.matching(_START) if table.kinds[i] == "stamp"]
    if starts and table.matching(r"\b(end|stop|to)\b", time_columns):
        lasts_s = stamp_s - stamps_of(table, starts[:1], context)
    stated = (lasts_s >= 1) & (lasts_s <= limits.LONGEST_INTERVAL_S)
    if context.options.interval or np.mean(stated) < 0.5:
        return np.full(len(stamp_s), np.nan)
    context.reject(table.rows.line[~stated], "no length from a second to a day")
    stamp_s[~stated] = np.nan
    lasts_s[stated] = intervals.without_jitter(np.round(lasts_s[stated]))
    if len(np.unique(lasts_s[stated])) > _MOST_LENGTHS:
        raise Refusal("its rows last many different times, as rain events do. Load the log itself.")
    return lasts_s


def _in_time_order(series: Series, context: Context) -> Series:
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
