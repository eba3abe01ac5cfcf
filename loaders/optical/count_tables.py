"""From arrays of counts, as archives publish them, to a log."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from loaders import limits
from loaders.clock import intervals
from loaders.context import Context
from loaders.optical import outages
from loaders.records import Drops, Log, Place, Readings, SizeClasses


@dataclass(frozen=True)
class CountTables:
    """A table of counts for each record, by size and speed. NaN or less than 0 is missing."""

    classes: SizeClasses
    counts: np.ndarray
    speed_m_s: np.ndarray | None  # by speed, or by size and speed; None for an impact disdrometer
    own_rate_mm_h: np.ndarray | float = np.nan
    unusable: Mapping[str, np.ndarray] = field(default_factory=dict)  # records, by the reason


@dataclass(frozen=True)
class Timing:
    """What a file says of when its records lie."""

    line: np.ndarray
    stamp_s: np.ndarray
    usual_stamp: str  # which end of its interval a stamp marks, unless the user says otherwise
    interval_s: np.ndarray | float = np.nan
    spans_s: tuple[np.ndarray, np.ndarray] | None = None  # starts and ends, which settle all
    dry_within_s: float | None = None


def log(tables: CountTables, timing: Timing, context: Context, place: Place | None = None) -> Log:
    timed, start_s, interval_s = _intervals(timing, context)
    line, counts = timing.line[timed], tables.counts[timed]
    whole = ((counts >= 0) & (counts < 2**31)).all(axis=(1, 2))
    counts[~whole] = 0
    row, size, speed = np.nonzero(counts)
    speed_m_s = tables.speed_m_s
    if speed_m_s is not None:
        speed_m_s = np.broadcast_to(speed_m_s, counts.shape[1:])[size, speed]
    count = np.round(counts[row, size, speed]).astype(np.int64)
    readings = Readings(
        line,
        start_s,
        interval_s,
        np.broadcast_to(tables.own_rate_mm_h, timed.shape)[timed] * interval_s / 3600,
        drops=Drops(tables.classes, line[row], size + 1, count, speed_m_s),
        dry_within_s=timing.dry_within_s,
    )
    unusable = {
        reason: np.broadcast_to(rows, timed.shape)[timed]
        for reason, rows in tables.unusable.items()
    }
    return outages.log(readings, unusable | {"no whole table of counts": ~whole}, context, place)


def _intervals(timing: Timing, context: Context) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which records have a time; and when those start, and how long they last."""
    stamp_s, stated_s = timing.stamp_s, timing.interval_s
    stamp = context.options.stamp or timing.usual_stamp
    if timing.spans_s:
        stamp_s, stated_s, stamp = timing.spans_s[0], timing.spans_s[1] - timing.spans_s[0], "start"
    timed = (stamp_s >= limits.EARLIEST_S) & (stamp_s < limits.LATEST_S)
    context.reject(timing.line[~timed], "no readable date and time")
    context.require_rows(int(timed.sum()))
    stamp_s, stated_s = stamp_s[timed], np.broadcast_to(stated_s, timed.shape)[timed]
    if context.options.interval or not ((stated_s >= 1) & (stated_s <= 3600)).all():
        stated_s = intervals.of_rows(stamp_s, stamp, context)
    interval_s = np.round(stated_s).astype(np.int64)
    return timed, intervals.starts(stamp_s, interval_s, stamp), interval_s
