"""Turns one station's stamps and values into readings or tips."""

import re
from dataclasses import replace

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.files.numbers import LOGGER_LIMITS
from loaders.gauge import counters, measure, proof, spans, tips, units, weighing
from loaders.gauge.rows import Series
from loaders.records import Readings, Tips

_SENTINELS = (999, 999.9, 999.99, 9999, 9999.9, 99999)


def interpret(series: Series, context: Context) -> Readings | Tips:
    options = context.options
    series = proof.without_rows_between(series, context)
    proof.rows_do_not_overlap(series, context)
    series = replace(series, values=without_sentinels(series.values))
    period_s = units.rate_period_s(series.label, context)
    if options.measure in (None, "rate") and (
        period_s or units.is_named_rate(series.label, context)
    ):
        return _of_rates(series, period_s or 3600, context)

    amounts = series.usable
    known = amounts >= 0
    running = measure.is_running_total(
        series.true_stamp_s[known], amounts[known], series.label, series.stamp == "start", context
    )
    is_weighed = running and measure.is_bucket_level(amounts[known], series.label)
    if running:
        totals, amounts = amounts, np.full(len(known), np.nan)
        if (
            not is_weighed
            and ((held := counters.without_slips(totals[known])) > totals[known]).any()
        ):
            context.note("where the total slips back by a few tips and recovers, it is held level")
            totals[known] = held
        amounts[known] = np.diff(totals[known], prepend=np.nan)
        series = replace(series, values=np.where(known, totals, np.nan))
    series = replace(series, values=series.values * unit_mm(series, amounts, context))
    if options.measure == "breakpoints":
        return spans.of_breakpoints(series, context)
    if is_weighed:
        return _of_bucket_levels(series, known, context)
    if tips.are_tips(series, amounts, context):
        return tips.of(series, running, context)
    if options.measure == "tips" and np.mean(amounts == 0) < 0.05:
        context.default(wet_only=True)
    if running:
        return spans.of_totals(series, context)
    proof.values_are_depths(series, _usual_step_s(series), context)
    return spans.of_depths(series, context)


def unit_mm(series: Series, amounts: np.ndarray, context: Context) -> float:
    options, values = context.options, series.values
    stated = units.stated_mm(series.label, values, context)
    is_named = bool(re.search(units.TIP_NAME, series.label))
    counts_tips = options.measure == "tips" or options.tip_mm or is_named
    if counts_tips and units.are_whole(values) and (stated is None or is_named):
        return (not options.tip_mm and stated) or units.tip_mm(series.header, context)
    if options.tip_mm:
        context.note("values are depths and not counts of tips, so --tip-mm is not used")
    return stated or units.inferred_mm(amounts, amounts, _usual_step_s(series), context)


def _usual_step_s(series: Series) -> float:
    steps = np.diff(intervals.distinct(series.stamp_s))
    return max(float(np.median(steps)), 60) if steps.size else 60


def without_sentinels(values: np.ndarray) -> np.ndarray:
    """A row of nines means missing, unless a running total climbs through it."""
    if not (values >= min(_SENTINELS)).any():
        return values
    is_nines = np.isin(values, _SENTINELS)
    others = values[~is_nines]
    false = [nines for nines in _SENTINELS if not (np.abs(others - nines) < 0.02 * nines).any()]
    # A total that reaches a logger's limit stands there, however much it rains.
    false += [top for top in LOGGER_LIMITS if not ((others > top) & (others < 1.02 * top)).any()]
    return np.where(np.isin(values, false), np.nan, values)


def _of_rates(series: Series, period_s: int, context: Context) -> Readings | Tips:
    scale_mm = units.stated_mm(series.label, series.values, context)
    if not scale_mm:
        step_s = _usual_step_s(series)
        depths = series.usable * step_s / period_s
        scale_mm = units.inferred_mm(series.usable, depths, step_s, context)
    context.note(f"values are rates, per {intervals.spoken(period_s)} (--measure)")
    rows = spans.of_depths(series, context)
    if isinstance(rows, Tips):
        lasts_s = np.diff(rows.stamp_s, prepend=rows.stamp_s[0])
        return replace(rows, value_mm=rows.value_mm * scale_mm * lasts_s / period_s)
    return replace(rows, value_mm=rows.value_mm * scale_mm * rows.interval_s / period_s)


def _of_bucket_levels(series: Series, known: np.ndarray, context: Context) -> Readings | Tips:
    context.note("values are a weighing gauge's level: evaporation and emptying are not rain")
    depth_mm = np.full(len(known), np.nan)
    depth_mm[known] = weighing.increments(series.stamp_s[known], series.values[known])
    rows = spans.of_increments(replace(series, values=depth_mm), context)
    if isinstance(rows, Readings):
        # A rise after a gap fell at some unknown time within it.
        follows = np.isin(rows.start_s, (rows.start_s + rows.interval_s)[known])
        return replace(rows, value_mm=np.where(follows, depth_mm, np.nan))
    return rows
