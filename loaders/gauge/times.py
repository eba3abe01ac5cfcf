"""Settles how a table tells the time, and then reads the time of any of its rows."""

import re
from dataclasses import dataclass, replace
from datetime import UTC

import numpy as np

from loaders import zones
from loaders.clock import intervals, stamps
from loaders.context import Context
from loaders.errors import Question, Refusal, shown
from loaders.files import numbers
from loaders.files.sheet import Sheet
from loaders.gauge import columns
from loaders.options import first_stamp
from loaders.tables.table import Table

_ZONE_LINE = r"(?im)^(?=.*(?:zone|\btz\b)|(?=.*(?:\btimes?\b|offset)).*(?:utc|gmt)).*$"
_ZONE_COLUMN = r"^(tz|time ?zone|zeitzone|(utc|gmt|tz) offset)( (cd|code|name|seconds)| ?\(\w+\))?$"


@dataclass(frozen=True)
class Clock:
    columns: list[int]
    parts: list[str]  # what each column holds; empty where their order shows it
    half: int | None = None  # a column of AM and PM
    zone: str | None = None  # as the header gives it
    zone_column: int | None = None
    lines: tuple[int, int] = (0, 1)  # without columns: the first row's line, and lines per row

    @property
    def all_columns(self) -> list[int]:
        return [*self.columns, *(i for i in (self.half, self.zone_column) if i is not None)]

    def on(self, column: int) -> "Clock":
        """The same clock, for another column of whole stamps."""
        return replace(self, columns=[column], parts=[], half=None)


def settle(table: Table, context: Context) -> Clock:
    options = context.options
    in_title = zones.named_in("\n".join(re.findall(_ZONE_LINE, table.title)))
    if options.start:
        above = [word for word in (*table.names, *table.units, *table.title.splitlines()) if word]
        if numbers.among(above, [*options.dry, *options.missing]).any():
            raise Refusal("its first rows look like a header. Write a name above each column.")
        return Clock([], [], zone=in_title, lines=_evenly_spaced(table.rows.line))
    found = columns.time_columns(table, options)
    parts = options.time_parts.split(",") if options.time_parts else columns.parts_of(table, found)
    if parts and len(parts) != len(found):
        raise Refusal(
            f"--time-parts has {len(parts)} parts for {len(found)} columns. Name one column for"
            " each part in --time-column."
        )
    if table.matching(r"\blst\b|standard time|normaltid", found):
        context.default(standard_time=True)
    in_names = zones.named_in("\n".join(table.labels[column] for column in found))
    if options.zone_column:
        zone_columns = [table.find(options.zone_column, "--zone-column")]
    else:
        zone_columns = [] if in_names else table.matching(_ZONE_COLUMN)
    half = _half(table, max(found))
    return Clock(found, parts, half, in_names or in_title, min(zone_columns, default=None))


def read(sheet: Sheet, clock: Clock, context: Context) -> np.ndarray:
    """Epoch seconds of each row; NaN, and the line rejected, where there is no valid time."""
    if not clock.columns:
        return _counted(sheet.line, clock, context)
    wall_s, offset_s = stamps.on_the_wall(sheet, clock.columns, context, clock.parts, clock.half)
    if clock.zone_column is None:
        return stamps.in_utc(wall_s, offset_s, sheet.line, clock.zone, context)
    cells = sheet.column(clock.zone_column)
    utc_s: np.ndarray = wall_s - offset_s
    words = cells.present(np.isnan(offset_s) & np.isfinite(wall_s))
    zone_of = {word: _zone_called(word, clock, context) for word in words}
    for zone in dict.fromkeys(zone_of.values()):
        its_words = {word for word in words if zone_of[word] == zone}
        rows = cells.map(its_words.__contains__).astype(bool)
        utc_s[rows] = stamps.in_utc(wall_s[rows], offset_s[rows], sheet.line[rows], zone, context)
    return utc_s


def _zone_called(word: str, clock: Clock, context: Context) -> str | None:
    """None leaves the row to the zone of the options or of the station."""
    word = dict(name.split("=", 1) for name in context.options.zone_name).get(word, word)
    amount = numbers.number(word)
    if zone := zones.named_in(f"tz: {word}"):
        return zone
    if abs(amount) <= 14 or (amount % 900 == 0 and abs(amount) <= 14 * 3600):
        return zones.at_offset(amount * (3600 if abs(amount) <= 14 else 1))
    if word and not (clock.zone or context.has_zone):
        raise Question(
            f"its column of zones has {shown(word)}, which is not the name of one zone alone."
            " Pass --timezone, such as America/Chicago.",
            "--timezone ZONE",
            timezone="UTC",
        )
    return clock.zone


def _half(table: Table, last: int) -> int | None:
    halves = table.matching(r"^(am ?/? ?pm|meridiem)$") or [
        column
        for column in range(last + 1, min(last + 2, table.width))
        if table.kinds[column] == "text"
        and {word.lower() for word in table.rows.column(column).words} <= {"am", "pm"}
    ]
    return min(halves, default=None)


def _evenly_spaced(line: np.ndarray) -> tuple[int, int]:
    strides = np.diff(line)
    if (uneven := np.flatnonzero(strides > strides.min(initial=2**31))).size:
        raise Refusal(
            f"line {line[uneven[0]] + 1} holds no row, and nothing shows whether it stands for an"
            " interval. Write NA there if it does, or else remove it."
        )
    return int(line[0]), int(strides[0]) if strides.size else 1


def _counted(line: np.ndarray, clock: Clock, context: Context) -> np.ndarray:
    """The times of rows that follow one another from `--start`, whatever the clocks do."""
    if not context.options.interval:
        raise intervals.ask("rows without a time need a step. Pass --interval, such as 1h.")
    first = first_stamp(context.options.start or "")
    offset = first.utcoffset()
    wall_s = np.array([first.replace(tzinfo=UTC).timestamp()])
    offset_s = np.array([np.nan if offset is None else offset.total_seconds()])
    wall_s = stamps.within_limits(wall_s, line[:1], context)
    first_s = stamps.in_utc(wall_s, offset_s, line[:1], clock.zone, context)
    if np.isnan(first_s[0]):
        raise Refusal(f"its rows cannot begin at {first}. Correct --start.")
    rows = (line - clock.lines[0]) // clock.lines[1]
    return stamps.within_limits(first_s + rows * context.options.interval, line, context)
