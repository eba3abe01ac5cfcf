"""Refuses a reading that its own result contradicts."""

import re
import shlex

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Question, Refusal, shown
from loaders.gauge import cadence, disguises, units
from loaders.gauge.rows import Series

_ROLLING_NAME = r"(?<!since )\b(last|past|previous|rolling|moving)\b"
_QUANTITY_NAME = r"(?m)^(element|parameter|param|variable|quantity|datatype)( ?(id|code|name))?$"
# An hour that daylight saving repeats clashes on one day in a year.
_MOST_CLASHING_DAYS = 30
_LEAST_ROWS = 6


def rows_do_not_overlap(series: Series, context: Context) -> None:
    """A column that is named for a longer time than lies between its rows is a rolling sum."""
    if context.options.measure:
        return
    steps = np.diff(series.stamp_s)
    is_early = (steps > 0) & (1.5 * steps < units.summed_over_s(series.label))
    # Airports add reports between their hourly ones, and mostly when it rains.
    is_wet = series.values[1:] > 0
    is_rolling = is_early.sum() > 0.5 * len(steps) or re.search(_ROLLING_NAME, series.label)
    if is_rolling or is_early[is_wet].sum() > 0.02 * is_wet.sum():
        raise Question(
            "its rain column looks like a rolling sum, whose rows overlap. Choose another with"
            " --value-column, or the routine reports with --only; or pass --measure depth or rate"
            " if they do not overlap.",
            "--measure KIND" if is_rolling else "--only COLUMN=VALUE",
            measure="depth",
        )


def without_rows_between(series: Series, context: Context) -> Series:
    """Where other columns are logged more often than the rain, their rows are not the rain's."""
    options, is_given = context.options, np.isfinite(series.values)
    has_own_lengths = options.wet_only or options.mark_column or np.isfinite(series.lasts_s).any()
    if has_own_lengths or not _LEAST_ROWS <= is_given.sum() <= (len(is_given) + 1) / 2:
        return series
    steps = np.diff(series.stamp_s[is_given])
    step_s = steps.min()
    is_sparser = step_s >= 2 * np.median(np.diff(series.stamp_s)) > 0
    if not is_sparser or np.mean(steps == step_s) < 0.8 or options.interval not in (None, step_s):
        return series
    context.note(
        f"the rain is given every {intervals.spoken(step_s)}, and the rows between are not its own"
        " (--interval)"
    )
    return series.take(np.flatnonzero(is_given))


def values_are_depths(series: Series, step_s: float, context: Context) -> None:
    """For values in millimetres, which only their name has shown to be depths."""
    if context.options.measure:
        return
    known = series.usable >= 0
    stamp_s, depth_mm = series.true_stamp_s[known], series.values[known]
    if window_s := disguises.rolling_window_s(stamp_s, depth_mm):
        raise Question(
            f"its rain looks like a rolling sum over {intervals.spoken(window_s)}, whose rows"
            " overlap. Choose another column with --value-column; or pass --measure depth if each"
            " row holds only its own rain.",
            "--value-column COLUMN",
            measure="depth",
        )
    if disguises.count_tips_per_hour(depth_mm, step_s):
        doubt = f"its values move in steps of one tip in {intervals.spoken(step_s)}, per hour"
    elif not units.named_in(series.label) and disguises.are_too_deep(stamp_s, depth_mm, step_s):
        doubt = "as depths, its values would break records"
    else:
        return
    raise Question(
        f"{doubt}, so they look like rates. Pass --measure rate, or --measure depth.",
        "--measure KIND",
        measure="rate",
    )


def one_value_for_each_stamp(series: Series, context: Context) -> None:
    """A few clashes are a clock's fault. Many mean that a column tells the rows apart."""
    length = np.nan_to_num(series.lasts_s) + series.repeats
    repeats = (np.diff(series.stamp_s) == 0) & (np.diff(length) == 0)
    clashes = np.flatnonzero(repeats & (np.abs(np.diff(series.values)) > 0))
    if not clashes.size:
        return
    is_usual = repeats.sum() >= max(3, 0.25 * len(series.line)) and (
        len(clashes) >= 0.2 * np.sum(series.values[1:][repeats] > 0)
    )
    days = len(np.unique(series.true_stamp_s[clashes] // 86400))
    if context.options.station_column == "none" or not (is_usual or days > _MOST_CLASHING_DAYS):
        context.note("of rows that share a stamp but differ, the first is used (--station-column)")
        return
    lines = series.line[clashes[0] : clashes[0] + 2]
    flags = "--station-column COLUMN"
    if re.search(_QUANTITY_NAME, series.header):
        flags = "--only COLUMN=VALUE"
    elif not (np.diff(series.stamp_s) % 86400).any():
        flags = "--time-column DATE,HOUR"
    raise Question(
        f"many rows share a time but differ in their rain, as lines {lines[0]} and {lines[1]} do."
        " If a column gives the hour, pass --time-column DATE,HOUR; if it tells stations apart,"
        " --station-column; if it tells quantities apart, --only COLUMN=VALUE. To use the first"
        " row of each time, pass --station-column none.",
        flags,
        station_column="none",
    )


def markers_are_not_dry(series: Series, context: Context) -> None:
    """Where a marker stands in place of the zeros, calling it missing would leave only rain."""
    zeros, wet = np.sum(series.values == 0), np.sum(series.values > 0)
    if not wet or context.options.wet_only is False or context.declared:
        return
    markers = [*series.markers[:1], ("-1", int(np.sum(series.values == -1)))]
    marker, count = max(markers, key=lambda counted: counted[1])
    is_often_dry = bool(re.fullmatch("[-\u2013\u2014]+|-1", marker))
    if count >= 3 and ((not zeros and 2 * count >= wet) or (is_often_dry and count > zeros)):
        word = shlex.quote(marker)
        raise Question(
            f"{shown(marker)} is commoner than 0 among its values, so it could mean no rain or no"
            f" data. Pass --dry={word} or --missing={word}.",
            f"--dry={word}",
            dry=(*context.options.dry, marker),
        )


def rows_are_not_breakpoints(series: Series, context: Context) -> None:
    options = context.options
    if options.interval or options.wet_only is not None or np.isfinite(series.lasts_s).any():
        return
    stamp_s, first, _ = intervals.moments(series.stamp_s)
    if cadence.are_like_breakpoints(stamp_s, series.values[first]):
        raise Question(
            "its dry rows come only after long steps, and so does some of its rain. If each row"
            " holds the rain since the row before, pass --measure breakpoints. If all rows last"
            " one interval, pass --wet-only, or --no-wet-only if absent rows are unobserved.",
            "--measure breakpoints",
            measure="breakpoints",
        )


def rows_last_as_declared(series: Series, context: Context) -> None:
    """A file that was summed or thinned keeps the header of its source, but not its interval."""
    interval_s, steps = context.options.interval, np.diff(intervals.distinct(series.stamp_s))
    if "interval" not in context.declared or context.options.wet_only or len(steps) < 5:
        return
    if interval_s and steps.min() > 1.5 * interval_s and (series.repeats == 1).all():
        raise Refusal(
            f"its rows are {intervals.spoken(steps.min())} or more apart, but those of"
            f" {context.format} last {intervals.spoken(interval_s)}. If the rows between are"
            f" missing, pass --interval {interval_s}s. If the file was summed, pass --format gauge"
            " and say how to read it."
        )
