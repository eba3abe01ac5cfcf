"""Settles which of day, month and year comes first, or refuses to guess."""

import calendar
import re
from collections.abc import Callable
from datetime import UTC, datetime

import numpy as np

from loaders.clock import dates
from loaders.clock.dates import DAY_S, ORDERS
from loaders.context import Context
from loaders.errors import Question, ReadWhole, Refusal
from loaders.files.sheet import Cells

ByOrder = dict[str, np.ndarray]  # the stamps in file order, under each order still possible


def settle(cells: Cells, clock_s: np.ndarray, context: Context) -> np.ndarray:
    """Wall-clock epoch seconds of every row, under the one order that the evidence leaves."""
    by_word = np.array([dates.read_date(word) for word in cells.words]).reshape(-1, len(ORDERS)).T
    if _agree(dict(zip(ORDERS, by_word, strict=True))):
        wall_s: np.ndarray = by_word[0].take(cells.code) + clock_s
        return wall_s
    readings: ByOrder = dict(zip(ORDERS, by_word.take(cells.code, axis=1) + clock_s, strict=True))
    if _agree(readings):
        return readings[ORDERS[0]]
    if context.options.date_order:
        return _as_told(readings, cells, context.options.date_order)

    for fault in (_unreadable_rows, _years_to_come, _year_long_gaps):
        readings = _fittest(readings, fault)
    if len(readings) > 1 and context.file.has_omissions:
        raise ReadWhole  # what evidence is left lies in the steps from row to row
    for fault in (_breaks, _disorder):
        readings = _fittest(readings, fault)
    readings = _fittest(readings, lambda stamps: not _named(stamps, context.file.name))
    if _agree(readings):
        source = "the file"
        if len(readings) == 1:
            context.learn("date_order", *readings)
    else:
        source = "the files beside it"
        siblings = context.recall("date_order") & readings.keys()
        if len(siblings) != 1:
            raise Question(
                _dilemma(readings, cells), "--date-order ORDER", date_order=next(iter(readings))
            )
        readings = {order: readings[order] for order in siblings}
    order = next(iter(readings))
    context.note(f"dates are {order}, as settled by {source} (--date-order)")
    return readings[order]


def _as_told(readings: ByOrder, cells: Cells, order: str) -> np.ndarray:
    # Dropping the rows that contradict the option would leave the rest swapped.
    fitting = _fittest(readings, _unreadable_rows)
    if order not in fitting:
        other = next(iter(fitting))
        row = int(np.argmax(np.isnan(readings[order]) & ~np.isnan(fitting[other])))
        raise Refusal(f"{cells[row]} is not a {order} date. Pass --date-order {other}, or none.")
    return readings[order]


def _agree(readings: ByOrder) -> bool:
    first, *others = readings.values()
    return all(np.array_equal(first, other, equal_nan=True) for other in others)


def _fittest(readings: ByOrder, fault: Callable[[np.ndarray], float]) -> ByOrder:
    if len(readings) == 1:
        return readings
    faults = {order: fault(stamps) for order, stamps in readings.items()}
    return {order: readings[order] for order in readings if faults[order] == min(faults.values())}


def _unreadable_rows(stamps: np.ndarray) -> float:
    return float(np.isnan(stamps).sum())


def _years_to_come(stamps: np.ndarray) -> float:
    return float(np.mean(stamps > datetime.now(UTC).timestamp() + 366 * DAY_S) > 0.5)


def _year_long_gaps(stamps: np.ndarray) -> float:
    return float(np.sum(_steps(np.sort(stamps)) >= 364 * DAY_S))


def _breaks(stamps: np.ndarray) -> float:
    """Minus the midnights that the log runs through. With day and month swapped, it leaps."""
    ordered = np.unique(stamps[np.isfinite(stamps)])
    steps = np.diff(ordered)
    usual = min(2 * float(np.median(steps)), DAY_S) if len(steps) > 1 else 0
    return -float(np.sum((np.diff(ordered // DAY_S) == 1) & (steps <= usual)))


def _disorder(stamps: np.ndarray) -> float:
    """Whether the days run both forward and backward."""
    steps = _steps(stamps // DAY_S)
    return float((steps > 0).any() and (steps < 0).any())


def _steps(stamps: np.ndarray) -> np.ndarray:
    return np.diff(stamps[np.isfinite(stamps)])


def _named(stamps: np.ndarray, file_name: str) -> bool:
    """Whether the file is named, year first, after its first or last day."""
    days = (_day(moment) for moment in (np.nanmin(stamps), np.nanmax(stamps)))
    forms = (f"{day:(%Y[-_.]?%m[-_.]?%d|RD-%y%m%d)}" for day in days)
    return any(re.search(form, file_name) for form in forms)


def _day(moment_s: float) -> datetime:
    return np.datetime64(int(moment_s), "s").astype(datetime)  # type: ignore[no-any-return]


def _dilemma(readings: ByOrder, cells: Cells) -> str:
    stacked = np.array(list(readings.values()))
    row = int(np.argmax(np.nan_to_num(np.ptp(stacked, axis=0)) > 0))
    days = [_day(moment) for moment in np.nan_to_num(stacked[:, row])]
    one_year = len({day.year for day in days}) == 1
    meanings = dict.fromkeys(
        f"{day.day} {calendar.month_name[day.month]}" + ("" if one_year else f" {day.year}")
        for day in days
    )
    return (
        f"{cells[row]} could be {' or '.join(meanings)}, and no row settles it."
        f" Pass --date-order {' or '.join(readings)}."
    )
