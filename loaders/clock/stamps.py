"""The time of each row, in UTC."""

import calendar
import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from loaders import limits, zones
from loaders.clock import date_order, dates, time_parts, wall_time, whole_stamps
from loaders.clock.dates import DAY_S
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.sheet import Cells, Sheet
from loaders.options import zone_until


@lru_cache(maxsize=2**12)
def kind_of(word: str) -> str:
    """'stamp', 'date', 'clock', 'number', 'blank' or 'text'."""
    if not word:
        return "blank"
    if numbers.is_number(word):
        return "number"
    if len(word) > 60:
        return "text"
    match = re.match(whole_stamps.STAMP, re.sub(whole_stamps.CLOCK_FIRST, r"\2 \1", word))
    if match and dates.is_date(match["date"]):
        return "stamp" if match["clock"] or match["plain"] else "date"
    is_marked = ":" in word or re.fullmatch(r"(?i)\d{3,4} ?(utc|gmt|z)", word)
    return "clock" if is_marked and np.isfinite(dates.read_clock(word)[0]) else "text"


def read(sheet: Sheet, columns: Sequence[int], context: Context, header: str = "") -> np.ndarray:
    """Epoch seconds of each row; NaN, and the line rejected, where there is no valid time.

    `header` is the name of the columns, which may hold the zone.
    """
    wall_s, offset_s = on_the_wall(sheet, columns, context)
    return in_utc(wall_s, offset_s, sheet.line, zones.named_in(header), context)


def on_the_wall(
    sheet: Sheet,
    columns: Sequence[int],
    context: Context,
    parts: Sequence[str] = (),
    half: int | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's time as written, in epoch seconds, and the offset from UTC written with it.

    `parts` say what each column holds. Without them, `columns` are a stamp; a date and a time;
    or year, month, day and on down to the second. `half` is a column of AM and PM.
    """
    if len(columns) == 1 and not parts:
        texts = sheet.texts(columns[0])
        if half is None and (epoch_s := whole_stamps.plain_epochs(texts)) is not None:
            return epoch_s, np.zeros(len(sheet))
        day, clock_s, offset_s = whole_stamps.read(texts, sheet.middle)
    else:
        parts = parts or _usual_parts(sheet, columns)
        day, clock_s, offset_s = time_parts.read(sheet, dict(zip(parts, columns, strict=False)))
    if half is not None:
        halves = {"am": 0, "pm": DAY_S / 2}
        half_s = sheet.column(half).map(lambda word: halves.get(word.lower(), np.nan))
        clock_s = clock_s % (DAY_S / 2) + half_s
    wall_s = date_order.settle(day, clock_s, context)
    if _lacks_am_and_pm(clock_s, day):
        raise Refusal("its clock runs from 1 to 12 without AM or PM. Export it with 24-hour times.")
    context.reject(sheet.line[np.isnan(wall_s)], "no readable date and time")
    offset_s[day.map(lambda word: dates.is_epoch(word) or word.endswith("Z")).astype(bool)] = 0
    return within_limits(wall_s, sheet.line, context), offset_s


def within_limits(wall_s: np.ndarray, line: np.ndarray, context: Context) -> np.ndarray:
    absurd = (wall_s < limits.EARLIEST_S) | (wall_s >= limits.LATEST_S)
    years = f"{limits.FIRST_YEAR} to {limits.LAST_YEAR}"
    context.reject(line[absurd], f"a date outside the years {years}")
    return np.where(absurd, np.nan, wall_s)


def in_utc(
    wall_s: np.ndarray, offset_s: np.ndarray, line: np.ndarray, stated: str | None, context: Context
) -> np.ndarray:
    """`stated` is the zone that the file gives for the rows without an offset."""
    utc_s: np.ndarray = wall_s - offset_s
    bare = np.isnan(utc_s) & np.isfinite(wall_s)
    if not bare.any():
        return utc_s
    eras = [(context.zone(stated), bare)]
    if context.options.earlier_timezone:
        name, until = zone_until(context.options.earlier_timezone)
        if (is_early := bare & (wall_s < calendar.timegm(until.timetuple()))).any():
            context.note(f"times before {until} are in {name}")
            eras = [(name, is_early), (eras[0][0], bare & ~is_early)]
    for name, rows in eras:
        zone = zones.parse(name)
        if context.options.standard_time and rows.any():
            zone = wall_time.in_winter(zone, wall_s[rows])
        utc_s[rows] = wall_time.to_utc(wall_s[rows], zone)
        context.reject(
            line[rows & np.isnan(utc_s)],
            f"a time that clocks in {name} skipped; if the logger ignores daylight saving,"
            " give its offset, as in --timezone +01:00",
        )
    return utc_s


def _lacks_am_and_pm(clock_s: np.ndarray, day: Cells) -> bool:
    """Whether the hours keep from 1 to 12, and start again within a day."""
    if ((clock_s < 3600) | (clock_s >= 13 * 3600)).any():
        return False
    steps = np.diff(clock_s / 3600)
    if np.sum(steps < 0) > np.sum(steps > 0) / 4:
        return False
    return bool(((steps <= -10) & (np.diff(day.code) == 0)).any())


def _usual_parts(sheet: Sheet, columns: Sequence[int]) -> list[str]:
    middle = sheet.column(columns[0])[sheet.middle]
    is_year = len(columns) > 2 and kind_of(middle) == "number" and not dates.is_date(middle)
    day = ["year", "month", "day"] if is_year else ["date"]
    return [*day, *(["time"] if len(columns) == len(day) + 1 else ["hour", "minute", "second"])]
