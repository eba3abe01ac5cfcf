"""From telegrams, once their fields are found, to a log."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from loaders.clock import intervals, stamps
from loaders.context import Context
from loaders.files import numbers
from loaders.files.sheet import Sheet
from loaders.optical import outages, sensor_clock
from loaders.optical.instruments import Instrument
from loaders.records import Drops, Log, Readings

_ZEROS = frozenset(("", "0", "00", "000", "0000"))
_DOTTED_DATE = re.compile(r"\d\d\.\d\d\.\d\d")


@dataclass(frozen=True)
class Telegram:
    line: int
    stamp: str
    counts: Sequence[str] | None  # None where the telegram is cut or garbled
    rate_mm_h: str = ""
    interval_s: str = ""
    is_blind: bool = False  # by its own status


def log(
    telegrams: Iterable[Telegram],
    instrument_of: Callable[[float | None], Instrument],
    context: Context,
    time_label: str | None,
) -> Log:
    """`time_label` names the logger's stamps; it is None where they are the sensor's own."""
    instrument = instrument_of(context.options.area_mm2)
    rows, lines, filled, blind = [], [], [], []
    for telegram in telegrams:
        cells = _filled_cells(telegram.counts, len(instrument.size_class))
        if cells is None:
            context.reject(np.array([telegram.line]), "no whole table of counts")
        else:
            rows.append([telegram.stamp, telegram.rate_mm_h, telegram.interval_s])
            lines.append(telegram.line)
            blind += [telegram.line] * telegram.is_blind
            filled += [(telegram.line, *cell) for cell in cells]
    context.require_rows(len(rows))

    sheet = Sheet.of_rows(rows, np.array(lines))
    if _DOTTED_DATE.match(rows[0][0]):  # both makers write the day first
        context.default(date_order="dmy")
    stamp_s = stamps.read(sheet, [0], context, time_label or "")
    sheet, stamp_s = sheet[np.isfinite(stamp_s)], stamp_s[np.isfinite(stamp_s)]
    context.require_rows(len(sheet))
    if time_label is None:
        stamp_s = stamp_s + sensor_clock.correction_s(stamp_s, context)

    stamp = context.options.stamp or "end"
    interval_s = _intervals(sheet, stamp_s, stamp, context)
    line, cell, count = np.array(filled, dtype=np.int64).reshape(-1, 3).T
    timed = np.isin(line, sheet.line)
    line, cell, count = line[timed], cell[timed], count[timed]
    readings = Readings(
        sheet.line,
        intervals.starts(stamp_s, interval_s, stamp),
        interval_s,
        numbers.values(sheet.column(1), map(str, numbers.LOGGER_LIMITS))[0] * interval_s / 3600,
        drops=Drops(
            instrument.classes, line, instrument.size_class[cell], count, instrument.speed_m_s[cell]
        ),
    )
    return outages.log(readings, {outages.LASER: np.isin(sheet.line, blind)}, context)


def _filled_cells(counts: Sequence[str] | None, size: int) -> list[tuple[int, int]] | None:
    """The position and count of each cell that is not zero; None if the table is not whole."""
    if counts is None or len(counts) != size:
        return None
    if _ZEROS.issuperset(counts):
        return []
    cells = [
        (i, numbers.count(word.strip() or "0"))
        for i, word in enumerate(counts)
        if word not in _ZEROS
    ]
    if any(count < 0 or count in numbers.LOGGER_LIMITS for _, count in cells):
        return None
    return [cell for cell in cells if cell[1]]


def _intervals(sheet: Sheet, stamp_s: np.ndarray, stamp: str, context: Context) -> np.ndarray:
    stated_s = numbers.counts(sheet.column(2))
    plausible = (stated_s >= 1) & (stated_s <= 3600)
    if context.options.interval or np.mean(plausible) < 0.5:
        return intervals.of_rows(stamp_s, stamp, context)
    # A sensor that is polled states the time since the last poll, give or take a second.
    stated_s = np.where(plausible, stated_s, intervals.commonest(stated_s[plausible]))
    return intervals.without_jitter(stated_s).astype(np.int64)
