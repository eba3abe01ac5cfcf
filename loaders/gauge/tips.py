"""Tip logs, whose rows are written because a bucket tipped."""

import re
from dataclasses import replace

import numpy as np

from loaders.context import Context
from loaders.errors import Question
from loaders.gauge import cadence, units
from loaders.gauge.rows import Series
from loaders.records import Tips

_MOST_DOWNLOADS = 24
_LEAST_REPEATS = 4  # fewer may be further tips in the same minutes, listed out of order


def are_tips(series: Series, amounts: np.ndarray, context: Context) -> bool:
    options, known = context.options, np.isfinite(amounts)
    stamp_s, wet = series.stamp_s[known], amounts[known] > 0
    sizes = amounts[known][wet]
    one_size = bool(sizes.size and np.mean(np.isclose(sizes, sizes.min(), 1e-3)) > 0.95)
    mostly_wet = wet.any() and (np.mean(wet) >= 0.75 or wet.sum() >= len(wet) - 2)
    regular = cadence.is_regular(stamp_s)
    has_seconds = bool((stamp_s % 60 != 0).any())
    # Stamps cut to the minute look regular, but several tips then share one.
    share_stamps = one_size and mostly_wet and bool((np.diff(stamp_s[wet]) == 0).any())

    if options.measure == "tips":
        counts_per_interval = regular and not share_stamps and (options.interval or not one_size)
        return not (counts_per_interval or (regular and np.mean(amounts == 0) >= 0.5))
    if options.interval or options.wet_only is False or np.isfinite(series.lasts_s).any():
        return bool(
            options.wet_only and (share_stamps or (one_size and has_seconds and not regular))
        )
    if one_size and re.search(units.TIP_NAME, series.label) and (mostly_wet or not regular):
        return True
    if not mostly_wet:
        return False
    if not regular:
        return has_seconds or one_size
    # Steady rain tips almost on the beat, but no logger's clock wanders so much.
    steps = np.diff(stamp_s)
    wanders = len(steps) > 3 and np.mean(np.abs(steps - np.median(steps)) > 3) > 0.4
    return bool((share_stamps and steps.max() > 120) or (one_size and has_seconds and wanders))


def of(series: Series, running: bool, context: Context) -> Tips:
    context.note("rows are tips, and the time between them is dry (--measure)")
    interval_s = 30 if np.mean(series.stamp_s % 60 != 0) > 0.5 else 60
    remark = np.where(_repeated(series) & (not running), "repeated", series.remark)
    return Tips(series.line, series.stamp_s, series.usable, remark, interval_s, running)


def of_bare_times(series: Series, context: Context) -> Tips:
    """A file of nothing but times lists one tip on each line."""
    options = context.options
    if not (options.tip_mm or options.measure == "tips" or "tip" in series.header.lower()):
        raise Question(
            "it has times but no rain column. If each line is one tip, pass --measure tips and"
            " --tip-mm; otherwise --value-column.",
            "--measure tips --tip-mm MM",
        )
    values = series.values * units.tip_mm(series.header, context)
    return of(replace(series, values=values), False, context)


def _repeated(series: Series) -> np.ndarray:
    """The tips that an earlier download in the same file already has."""
    by_line = np.argsort(series.line)
    stamp_s = series.stamp_s[by_line]
    downloads = np.split(np.arange(len(stamp_s)), np.flatnonzero(np.diff(stamp_s) < 0) + 1)
    repeated = np.zeros(len(stamp_s), dtype=bool)
    if len(downloads) <= min(_MOST_DOWNLOADS, len(stamp_s) / 3):  # or else it is merely unsorted
        for rows in downloads[1:]:
            again = np.isin(stamp_s[rows], stamp_s[: rows[0]])
            repeated[by_line[rows]] = again & (
                len(np.unique(stamp_s[rows][again])) >= _LEAST_REPEATS
            )
    return repeated & (series.values > 0)
