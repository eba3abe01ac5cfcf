"""The span of time that each row covers, and what the time between rows was."""

from dataclasses import replace

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import shown
from loaders.gauge import cadence, counters, periods, proof
from loaders.gauge.rows import Series
from loaders.records import ACCUMULATED, Readings, Tips


def of_depths(series: Series, context: Context) -> Readings | Tips:
    """Rows that each hold their own rain."""
    options = context.options
    proof.one_value_for_each_stamp(series, context)
    proof.markers_are_not_dry(series, context)
    proof.rows_are_not_breakpoints(series, context)
    proof.rows_last_as_declared(series, context)
    if (series.repeats == 1).all():
        cadence.ask_about_absent_rows(series.stamp_s, series.usable, context)
    _note_unused(series, context)
    may_beat = options.wet_only is None and not (context.declared and options.interval)
    beat = cadence.heartbeat(series.stamp_s, series.usable) if may_beat else None
    rows = _of_rows(series, False, beat, context)
    if isinstance(rows, Tips):
        return rows
    if series.mark.any():
        rows = periods.stretched(rows, series.mark)
    elif options.wet_only and not options.mark_column:
        rows = periods.between_missing_rows(rows)
    return periods.with_wet_runs_spread(rows) if options.from_column else rows


def of_increments(series: Series, context: Context) -> Readings | Tips:
    """Depths that were worked out from levels, and so have a row for dry time too."""
    proof.one_value_for_each_stamp(series, context)
    return _of_rows(series, False, None, context)


def of_totals(series: Series, context: Context) -> Readings | Tips:
    proof.one_value_for_each_stamp(series, context)
    options, step_s = context.options, counters.jittering_step_s(series.stamp_s)
    is_free = not options.wet_only and np.isnan(series.lasts_s).all()
    if step_s and is_free and options.interval in (None, step_s):
        # A total knows the rain between any two rows, so one lost row need not be a gap either.
        return _sampled(series, True, step_s, 3 * step_s, context)
    return _of_rows(replace(series, repeats=np.ones_like(series.repeats)), True, None, context)


def of_breakpoints(series: Series, context: Context) -> Tips:
    proof.one_value_for_each_stamp(series, context)
    context.note("each row holds the rain since the row before, spread evenly (--measure)")
    rows = (series.line, series.stamp_s, series.usable, series.remark)
    return Tips(*rows, context.options.interval or 60, is_sampled=True)


def _note_unused(series: Series, context: Context) -> None:
    for marker, _ in series.markers[:3]:
        if marker and not (context.declared or any(map(str.isalpha, marker))):
            context.note(f"{shown(marker)} means no data (--dry, if it means no rain)")
    if (series.usable < 0).any():
        context.note("negative values are no data (--dry, if one means a trace)")
    if (series.set_aside == ACCUMULATED).any():
        context.note("a total over several intervals gives no rates; rain_flags will list it")


def _of_rows(
    series: Series, running: bool, beat: tuple[int, int] | None, context: Context
) -> Readings | Tips:
    options, stamp_s = context.options, series.stamp_s
    stamp = "end" if running else options.stamp or series.stamp or "end"
    dry_within_s = None
    if np.isfinite(series.lasts_s).all():
        interval_s = series.lasts_s.astype(np.int64)
        dry_within_s = np.inf if options.wet_only else None
    elif options.wet_only:
        interval_s = np.full(len(stamp_s), options.interval or cadence.grid_s(stamp_s))
        dry_within_s = np.inf
        context.note(
            f"rows last {intervals.spoken(interval_s[0])}; absent rows are dry (--wet-only)"
        )
    elif beat:
        interval_s, dry_within_s = np.full(len(stamp_s), options.interval or beat[0]), beat[1]
        wet, dry = map(intervals.spoken, beat)
        context.note(f"rows come every {wet} in rain, and every {dry} when dry (--no-wet-only)")
    elif options.interval or cadence.is_regular(stamp_s):
        interval_s = intervals.of_rows(stamp_s, stamp, context)
    else:
        return _of_irregular_rows(series, running, stamp, context)
    if not (running or options.stamp):
        context.note(f"a stamp marks the {stamp} of its interval (--stamp)")
    start_s = intervals.starts(stamp_s, interval_s, stamp)
    if (series.repeats > 1).any():
        further = np.floor((series.repeats - 1) * intervals.SHARE_BEFORE[stamp]).astype(np.int64)
        start_s -= further * interval_s
    rows = (series.line, start_s, interval_s, series.values)
    set_aside = 0 if running else series.set_aside
    return Readings(*rows, running, None, dry_within_s, series.repeats, set_aside)


def _of_irregular_rows(series: Series, running: bool, stamp: str, context: Context) -> Tips:
    """Rows that each hold the rain since the last, measured no finer than their longer steps."""
    steps = np.diff(intervals.distinct(series.stamp_s))
    longer_s = np.quantile(steps, 0.9, method="lower")
    if stamp != "end" or longer_s > intervals.USUAL_S[-1]:
        raise intervals.ask("its rows keep to no interval. Pass --interval, or --measure tips.")
    if not running and steps.min() >= 300 and not (steps % steps.min()).any():
        raise intervals.ask(
            f"its rows lie on a grid of {intervals.spoken(steps.min())}, but many are absent. If"
            " each lasts that long, pass it as --interval; if each holds the rain since the row"
            " before, pass --measure breakpoints."
        )
    interval_s = int(intervals.USUAL_S[max(longer_s, 30) <= intervals.USUAL_S][0])
    return _sampled(series, running, interval_s, 2 * interval_s, context)


def _sampled(
    series: Series, running: bool, interval_s: int, longest_s: int, context: Context
) -> Tips:
    context.note(
        f"rows are irregular: each holds the rain since the last, read at"
        f" {intervals.spoken(interval_s)}; over {intervals.spoken(longest_s)} is a gap (--interval)"
    )
    rows = (series.line, series.stamp_s, series.usable, series.remark)
    return Tips(*rows, interval_s, running, dry_within_s=longest_s, is_sampled=True)
