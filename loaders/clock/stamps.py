"""The time of each row, in UTC."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders import limits, zones
from loaders.clock import date_order, dates, wall_time
from loaders.clock.dates import DAY_S
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.sheet import Cells, Sheet
from loaders.files.text import PADDING, bytes_of

_CLOCK_FIRST = r"^(\d{1,2}:[\d:.]+(?: ?[AaPp][Mm])?),? +(\d+[-/.]\w+[-/.]\d+)$"
_STAMP = (
    r"^(?P<date>.*?)"
    r"(?:(?:[ T_,-]+)(?P<clock>\d{1,2}[:h]\d\d.*)"
    r"|[ T]+(?P<plain>\d{1,2}\.\d\d(?:\.\d\d)?|\d{1,2} ?[AaPp][Mm]))?$"
)


@lru_cache(maxsize=2**12)
def kind_of(word: str) -> str:
    """'stamp', 'date', 'clock', 'number', 'blank' or 'text'."""
    if not word:
        return "blank"
    if numbers.is_number(word):
        return "number"
    if len(word) > 60:
        return "text"
    match = re.match(_STAMP, re.sub(_CLOCK_FIRST, r"\2 \1", word))
    if match and dates.is_date(match["date"]):
        return "stamp" if match["clock"] or match["plain"] else "date"
    return "clock" if ":" in word and np.isfinite(dates.read_clock(word)[0]) else "text"


def read(
    sheet: Sheet,
    columns: Sequence[int],
    context: Context,
    header: str = "",
    half: int | None = None,
) -> np.ndarray:
    """Epoch seconds of each row; NaN, and the line rejected, where there is no valid time.

    `columns` are a stamp; a date and a time; or year, month, day and on down to the second.
    `header` is their name, which may hold the zone, and `half` a column of AM and PM.
    """
    day, clock_s, offset_s = _parts(sheet, columns)
    if half is not None:
        halves = {"am": 0, "pm": DAY_S / 2}
        half_s = sheet.column(half).map(lambda word: halves.get(word.lower(), np.nan))
        clock_s = clock_s % (DAY_S / 2) + half_s
    wall_s = date_order.settle(day, clock_s, context)
    if _lacks_am_and_pm(clock_s, day):
        raise Refusal("its clock runs from 1 to 12 without AM or PM. Export it with 24-hour times.")
    context.reject(sheet.line[np.isnan(wall_s)], "no readable date and time")
    absurd = (wall_s < limits.EARLIEST_S) | (wall_s >= limits.LATEST_S)
    years = f"{limits.FIRST_YEAR} to {limits.LAST_YEAR}"
    context.reject(sheet.line[absurd], f"a date outside the years {years}")
    wall_s[absurd] = np.nan
    offset_s[day.map(lambda word: dates.is_epoch(word) or word.endswith("Z")).astype(bool)] = 0
    utc_s: np.ndarray = wall_s - offset_s
    bare = np.isnan(utc_s) & np.isfinite(wall_s)
    if bare.any():
        zone = context.zone(zones.named_in(header))
        utc_s[bare] = wall_time.to_utc(wall_s[bare], zones.parse(zone))
        context.reject(
            sheet.line[bare & np.isnan(utc_s)],
            f"a time that clocks in {zone} skipped; if the logger ignores daylight saving,"
            " give its offset, as in --timezone +01:00",
        )
    return utc_s


def _lacks_am_and_pm(clock_s: np.ndarray, day: Cells) -> bool:
    """Whether the hours keep from 1 to 12, and start again within a day."""
    hours, steps = clock_s / 3600, np.diff(clock_s / 3600)
    if ((hours < 1) | (hours >= 13)).any() or np.sum(steps < 0) > np.sum(steps > 0) / 4:
        return False
    return bool(((steps <= -10) & (np.diff(day.code) == 0)).any())


def _parts(sheet: Sheet, columns: Sequence[int]) -> tuple[Cells, np.ndarray, np.ndarray]:
    """Each row's date as written, its seconds since midnight, and its offset from UTC."""
    if len(columns) == 1:
        day, clock = _split(sheet.texts(columns[0]))
        clock_s, offset_s = clock.map(lambda word: dates.read_clock(word or "0")).reshape(-1, 2).T
        return day, clock_s, offset_s
    if len(columns) > 2 and kind_of(sheet.column(columns[0])[len(sheet) // 2]) == "number":
        parts = [pc.utf8_trim(sheet.texts(column), PADDING) for column in columns[:3]]
        day = Cells.of(pc.binary_join_element_wise(*parts, pa.scalar("-", parts[0].type)))
        return day, *_time_of_day(sheet, columns[3:])
    day = sheet.column(columns[0])
    # A workbook writes midnight after every date.
    day = Cells([re.sub(r"[ T]0?0:00(:00)?$", "", word) for word in day.words], day.code)
    return day, *_time_of_day(sheet, columns[1:])


def _split(stamps: pa.Array) -> tuple[Cells, Cells]:
    stamps = pc.utf8_trim(stamps, PADDING).fill_null("")
    if re.match(_CLOCK_FIRST, stamps[len(stamps) // 2].as_py()):
        stamps = pc.replace_substring_regex(stamps, _CLOCK_FIRST, "\\2 \\1")
    day, clock, plain = pc.extract_regex(stamps, _STAMP).flatten()
    return Cells.of(day), Cells.of(pc.if_else(pc.equal(clock, ""), plain, clock))


def _time_of_day(sheet: Sheet, columns: Sequence[int]) -> tuple[np.ndarray, np.ndarray]:
    no_offset = np.full(len(sheet), np.nan)
    if len(columns) != 1:
        clock_s = np.zeros(len(sheet))
        for column, unit_s, most in zip(columns, (3600, 60, 1), (24, 59, 59), strict=False):
            part = sheet.column(column).map(numbers.number)
            clock_s += np.where((part >= 0) & (part < most + 1), part * unit_s, np.nan)
        return clock_s, no_offset
    if (plain_s := _plain_clocks(sheet.texts(columns[0]))) is not None:
        return plain_s, no_offset
    cells = sheet.column(columns[0])
    if 2 * sum(":" in word for word in cells.words) < len(cells.words):
        plain = np.nan_to_num(cells.map(numbers.number))
        if plain.max() <= 1 and (plain % 1).any():  # a spreadsheet's fraction of a day
            return np.round(cells.map(numbers.number) * DAY_S), no_offset
        if plain.max() > 24:  # hhmm, in which 5 is five past midnight
            cells = Cells([word and word.zfill(4) for word in cells.words], cells.code)
    clock_s, offset_s = cells.map(dates.read_clock).reshape(-1, 2).T
    return clock_s, offset_s


def _plain_clocks(texts: pa.Array) -> np.ndarray | None:
    """Seconds since midnight, if every cell is hh:mm:ss. A day of them has no word twice."""
    bounds, data = bytes_of(pc.ascii_rtrim(texts, " "))
    if texts.null_count or (np.diff(bounds) != 8).any():
        return None
    places = data.reshape(-1, 8) - np.frombuffer(b"00:00:00", np.uint8)
    clock_s: np.ndarray = places @ np.array([36000.0, 3600, 0, 600, 60, 0, 10, 1])
    is_plain = (places <= [2, 9, 0, 5, 9, 0, 5, 9]).all() and (clock_s < DAY_S).all()
    return clock_s if is_plain else None
