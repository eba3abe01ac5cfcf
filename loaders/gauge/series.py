"""Turns one station's stamps and values into readings or tips."""

import re
from dataclasses import replace

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files.numbers import LOGGER_LIMITS
from loaders.gauge import cadence, measure, tips, units, weighing
from loaders.gauge.rows import Series
from loaders.records import Readings, Tips

_ROLLING_NAME = r"\b(last|past|previous|rolling|moving)\b"
_SENTINELS = (999, 999.9, 999.99, 9999, 9999.9, 99999)


def interpret(series: Series, context: Context) -> Readings | Tips:
    options = context.options
    if options.measure is None and _is_rolling(series):
        raise Refusal(
            "its rain column looks like a rolling sum, whose rows overlap. Choose another with"
            " --value-column, or pass --measure depth or rate if they do not."
        )
    period_s = units.rate_period_s(series.label, context)
    is_rate = options.measure in (None, "rate") and bool(
        period_s or units.is_named_rate(series.label, context)
    )
    series = replace(series, values=_without_sentinels(series.values))
    known = series.values >= 0
    running = not is_rate and measure.is_running_total(
        series.stamp_s[known], series.values[known], series.label, context
    )
    if running:
        series = replace(series, values=np.where(known, series.values, np.nan))
    if is_rate:
        return _of_rates(series, period_s or 3600, context)

    amounts = series.values
    if running:
        amounts = np.full(len(known), np.nan)
        amounts[known] = np.diff(series.values[known], prepend=np.nan)
    try:
        series = replace(series, values=series.values * unit_mm(series, amounts, context))
    except Refusal as refusal:
        # Ask both questions at once.
        if not running and cadence.needs_wet_only(series.stamp_s, amounts, context):
            raise Refusal(f"{refusal} Also, {cadence.ASK_WET_ONLY}") from None
        raise
    if running and measure.is_bucket_level(series.values[known], series.label):
        return _of_bucket_levels(series, known, context)
    if tips.are_tips(series, amounts, context):
        return tips.of(series, running, context)
    if options.measure == "tips" and np.mean(amounts == 0) < 0.05:
        context.default(wet_only=True)
    return _of_depths(series, amounts, running, context)


def unit_mm(series: Series, amounts: np.ndarray, context: Context) -> float:
    options, values = context.options, series.values
    stated = units.stated_mm(series.label, values, context)
    is_named = bool(re.search(units.TIP_NAME, series.label))
    counts_tips = options.measure == "tips" or options.tip_mm or is_named
    if counts_tips and units.are_whole(values) and (stated is None or is_named):
        return (not options.tip_mm and stated) or units.tip_mm(series.header, context)
    if options.tip_mm:
        context.note("values are depths and not counts of tips, so --tip-mm is not used")
    steps = np.diff(np.unique(series.stamp_s))
    step_s = max(float(np.median(steps)), 60) if steps.size else 60
    return stated or units.inferred_mm(amounts, 3600 / step_s, context)


def _is_rolling(series: Series) -> bool:
    """Whether the column is named for a longer time than lies between its rows."""
    steps = np.diff(np.unique(series.stamp_s))
    outlasts = steps.size and units.summed_over_s(series.label) > 1.5 * np.median(steps)
    return bool(outlasts or re.search(_ROLLING_NAME, series.label))


def _without_sentinels(values: np.ndarray) -> np.ndarray:
    """A row of nines means missing, unless a running total climbs through it."""
    is_nines = np.isin(values, _SENTINELS)
    others = values[~is_nines]
    false = [nines for nines in _SENTINELS if not (np.abs(others - nines) < 0.02 * nines).any()]
    # A total that reaches a logger's limit stands there, however much it rains.
    false += [top for top in LOGGER_LIMITS if not ((others > top) & (others < 1.02 * top)).any()]
    return np.where(np.isin(values, false), np.nan, values)


def _of_rates(series: Series, period_s: int, context: Context) -> Readings | Tips:
    per_hour = 3600 / period_s
    scale_mm = units.stated_mm(series.label, series.values, context) or units.inferred_mm(
        series.values, per_hour, context
    )
    context.note(f"values are rates, per {intervals.spoken(period_s)} (--measure)")
    rows = _of_depths(series, series.values, False, context)
    if isinstance(rows, Tips):
        lasts_s = np.diff(rows.stamp_s, prepend=rows.stamp_s[0])
        return replace(rows, value_mm=rows.value_mm * scale_mm * lasts_s / period_s)
    return replace(rows, value_mm=rows.value_mm * scale_mm * rows.interval_s / period_s)


def _of_bucket_levels(series: Series, known: np.ndarray, context: Context) -> Readings | Tips:
    context.note("values are a weighing gauge's level: evaporation and emptying are not rain")
    depth_mm = np.full(len(known), np.nan)
    depth_mm[known] = weighing.increments(series.stamp_s[known], series.values[known])
    rows = _of_depths(replace(series, values=depth_mm), np.zeros(len(known)), False, context)
    if isinstance(rows, Readings):
        # A rise after a gap fell at some unknown time within it.
        follows = np.isin(rows.start_s, (rows.start_s + rows.interval_s)[known])
        return replace(rows, value_mm=np.where(follows, depth_mm, np.nan))
    return rows


def _of_depths(
    series: Series, amounts: np.ndarray, running: bool, context: Context
) -> Readings | Tips:
    options, stamp_s = context.options, series.stamp_s
    stamp = "end" if running else options.stamp or series.stamp or "end"
    dry_within_s = None
    if not running and cadence.needs_wet_only(stamp_s, amounts, context):
        raise Refusal(cadence.ASK_WET_ONLY)
    if np.isfinite(series.lasts_s).all():
        interval_s = series.lasts_s.astype(np.int64)
        dry_within_s = np.inf if options.wet_only else None
    elif options.wet_only:
        interval_s = np.full(len(stamp_s), options.interval or cadence.grid_s(stamp_s))
        dry_within_s = np.inf
        context.note(
            f"rows last {intervals.spoken(interval_s[0])}; absent rows are dry (--wet-only)"
        )
    elif options.wet_only is None and not running and (beat := cadence.heartbeat(stamp_s, amounts)):
        interval_s, dry_within_s = np.full(len(stamp_s), options.interval or beat[0]), beat[1]
        wet, dry = map(intervals.spoken, beat)
        context.note(f"rows come every {wet} in rain, and every {dry} when dry (--no-wet-only)")
    elif options.interval or cadence.is_regular(stamp_s):
        interval_s = intervals.of_rows(stamp_s, stamp, context)
    else:
        return _of_irregular_rows(series, running, stamp, context)
    if not (running or options.stamp):
        context.note(f"a stamp marks the {stamp} of its interval (--stamp)")
    clashes = np.sum((np.diff(stamp_s) == 0) & (np.abs(np.diff(series.values)) > 0))
    if clashes:
        context.note("of rows that share a stamp but differ, the first is used (--station-column)")
    start_s = intervals.starts(stamp_s, interval_s, stamp)
    return Readings(series.line, start_s, interval_s, series.values, running, None, dry_within_s)


def _of_irregular_rows(series: Series, running: bool, stamp: str, context: Context) -> Tips:
    """Rows that each hold the rain since the last, measured no finer than their longer steps."""
    longer_s = np.quantile(np.diff(np.unique(series.stamp_s)), 0.9, method="lower")
    if stamp == "start" or longer_s > intervals.USUAL_S[-1]:
        raise Refusal("its rows keep to no interval. Pass --interval, or --measure tips.")
    usual_s = intervals.USUAL_S[max(longer_s, 30) <= intervals.USUAL_S]
    interval_s, longest_s = int(usual_s[0]), 2 * int(usual_s[0])
    context.note(
        f"rows are irregular: each holds the rain since the last, read at"
        f" {intervals.spoken(interval_s)}; over {intervals.spoken(longest_s)} is a gap (--interval)"
    )
    rows = (series.line, series.stamp_s, series.values, series.remark)
    return Tips(*rows, interval_s, running, dry_within_s=longest_s, is_sampled=True)
