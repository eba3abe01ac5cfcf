"""Lets the rules for a whole series judge a long one, without all its uneventful rows.

The rules see a shorter record, whose dry spells and outages are cut short, with the clock moved up
to close each cut. They go by shares: of steps that are regular, of rows that are dry. So enough
rows are put back for those shares to be beyond doubt, and more such rows could change no verdict.
Where that cannot be done, or the verdict is not a plain one, every row is put back.
"""

from dataclasses import replace

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Question, ReadWhole, Refusal
from loaders.files.omissions import Omissions
from loaders.gauge.reader import Interpret
from loaders.gauge.rows import Series, in_time_order
from loaders.gauge.series import without_sentinels
from loaders.records import Readings, Tips

_LEAST_ROWS = 3  # of a cut, so that its step is seen to be kept up
# Each of these shares is at least the highest that any rule in `gauge` or `intervals` asks for.
_USUAL = 0.8  # of the steps, that are the usual one
_ON_GRID = 0.975  # of the steps, that are multiples of it
_DRY = 0.5  # of the rows
_ABOVE_ZERO, _NOT_FALLING = 0.9, 0.95  # of a running total's rows


def interpreted(
    omissions: Omissions, series: Series, interpret: Interpret, context: Context
) -> Readings | Tips:
    """What `interpret` makes of these rows, in the order of the file, and of the omitted ones."""
    if series.omitted.any():
        _check_cuts(series, omissions)
        if (rows := _if_plain(series, interpret, context)) is not None:
            return rows
        series = _with_rows_back(series, series.omitted)
    return interpret(in_time_order(series, context), context)


def _check_cuts(series: Series, omissions: Omissions) -> None:
    """Each must still last as long as it did on the wall clock."""
    cut = np.flatnonzero(series.omitted)
    after, steps = np.minimum(cut + 1, len(series.line) - 1), series.omitted[cut] + 1
    step_s = omissions.step_s[omissions.line.searchsorted(series.line[cut])]
    is_whole = series.line[after] - series.line[cut] == steps
    if not (is_whole & (series.stamp_s[after] - series.stamp_s[cut] == steps * step_s)).all():
        raise ReadWhole


def _if_plain(series: Series, interpret: Interpret, context: Context) -> Readings | None:
    values = without_sentinels(series.values)
    is_total = bool(np.average(values > 0, weights=series.omitted + 1) > _DRY)
    step_s = _usual_step_s(series)
    if (back := _enough_rows(series, values, step_s, is_total)) is None:
        return None
    apart = context.apart()
    try:
        short = _closed_up(in_time_order(_with_rows_back(series, back), apart), step_s)
        if not _steps_are_typical(short, step_s):
            return None
        rows = interpret(short, apart)
    except Refusal as refusal:
        # Dry rows have no say in the unit.
        if isinstance(refusal, Question) and "unit" in refusal.trial and not is_total:
            raise
        return None
    if not (isinstance(rows, Readings) and _has_cuts_as_written(rows, short, step_s)):
        return None
    if is_total and not rows.is_counter:
        return None
    context.adopt(apart)
    return replace(rows, start_s=rows.start_s + short.moved_s, omitted=short.omitted)


def _usual_step_s(series: Series) -> int:
    cut = np.flatnonzero(series.omitted)
    steps, which = np.unique(_steps_s(series)[cut], return_inverse=True)
    return int(steps[np.bincount(which, series.omitted[cut]).argmax()])


def _closed_up(series: Series, step_s: int) -> Series:
    moved_s = step_s * (np.cumsum(series.omitted, dtype=np.int64) - series.omitted)
    return replace(series, stamp_s=series.stamp_s - moved_s, moved_s=moved_s)


def _steps_are_typical(short: Series, step_s: int) -> bool:
    """Sorting may have changed them, and a brief other step looms larger among fewer rows."""
    steps = np.diff(short.stamp_s)
    if np.mean(steps == step_s) < _USUAL or np.mean(_are_on_grid(steps, step_s)) < _ON_GRID:
        return False
    steps = intervals.steps_of(intervals.distinct(short.stamp_s))
    in_all = intervals.kept_up(steps, among=len(steps) + int(short.omitted.sum()))
    return np.array_equal(intervals.kept_up(steps), in_all)


def _has_cuts_as_written(rows: Readings, short: Series, step_s: int) -> bool:
    """Whether the rows around each cut last one step, and were not moved to even out jitter."""
    if not np.array_equal(rows.line, short.line):
        return False
    cut = np.flatnonzero(short.omitted)
    around = np.append(cut, cut + 1)
    before_s = short.stamp_s[around] - rows.start_s[around]
    return bool(
        ((rows.end_s - rows.start_s)[around] == step_s).all()
        and (rows.interval_s[around] == step_s).all()
        and any(
            (before_s == share * step_s // 1).all() for share in intervals.SHARE_BEFORE.values()
        )
        and not ((rows.value_mm == 0) & (short.values != 0)).any()  # as a bucket's level gives
    )


def _enough_rows(
    series: Series, values: np.ndarray, step_s: int, is_total: bool
) -> np.ndarray | None:
    """How many rows of each cut to put back; None if half of them all would not be enough."""
    steps, change = _steps_s(series), np.diff(values, append=np.nan)
    is_known = (values >= 0) & (series.set_aside == 0)
    is_alone = ~_overlap_others(series)
    is_usual = is_alone & (steps == step_s) & (np.diff(series.line, append=0) == series.omitted + 1)
    may_cut = is_usual & (np.isnan(values) | (values > 0 if is_total else values == 0))
    least = np.where(may_cut, _LEAST_ROWS, series.omitted)

    # A kind of row, the rows that it is counted among, and the share of them that it must have.
    shares: list[tuple[np.ndarray, np.ndarray | bool, float]] = [
        (is_usual, True, _USUAL),
        (is_usual & np.roll(is_known, -1), is_known, _USUAL),
        (is_alone & _are_on_grid(steps, step_s), True, _ON_GRID),
        (is_known & ((change if is_total else values) == 0), True, _DRY),
    ]
    if is_total:
        shares += [(values > 0, is_known, _ABOVE_ZERO), (~(change < 0), is_known, _NOT_FALLING)]
    for part in 2.0 ** np.arange(-7, 0):
        back = np.maximum(least, part * series.omitted).clip(max=series.omitted)
        weight: np.ndarray = back.astype(int) + 1
        if all(weight @ (kind & of) > share * weight.sum(where=of) for kind, of, share in shares):
            return weight - 1
    return None


def _are_on_grid(steps: np.ndarray, step_s: int) -> np.ndarray:
    is_on_grid = steps == step_s
    others = steps[~is_on_grid]
    is_on_grid[~is_on_grid] = (others > 0) & (others % step_s == 0)
    return np.asarray(is_on_grid)


def _overlap_others(series: Series) -> np.ndarray:
    """The cuts that have some other row's time in them."""
    overlaps = np.zeros(len(series.line), dtype=bool)
    if (np.diff(series.stamp_s) > 0).all():
        return overlaps
    cut, ends_s = np.flatnonzero(series.omitted), series.stamp_s.copy()
    ends_s[cut] = series.stamp_s[cut + 1]
    begun = np.sort(series.stamp_s).searchsorted(ends_s[cut], "right")
    ended = np.sort(ends_s).searchsorted(series.stamp_s[cut])
    # A cut touches itself, the row that closes it, and the cut that it closes, if any.
    overlaps[cut] = begun - ended > 2 + (np.append(0, series.omitted)[cut] > 0)
    return overlaps


def _with_rows_back(series: Series, back: np.ndarray) -> Series:
    """With the first `back` of the rows that are omitted after each."""
    first = np.cumsum(back + 1) - back - 1
    row = np.repeat(np.arange(len(back)), back + 1)
    further = np.arange(len(row)) - first[row]
    omitted = np.zeros(len(row), np.int32)
    omitted[first + back] = series.omitted - back
    longer = series.take(row)
    stamp_s = longer.stamp_s + further * _steps_s(series)[row]
    return replace(longer, line=longer.line + further, stamp_s=stamp_s, omitted=omitted)


def _steps_s(series: Series) -> np.ndarray:
    """From each row to the next one of the file, even if that is omitted."""
    return np.asarray(np.diff(series.stamp_s, append=series.stamp_s[-1]) / (series.omitted + 1))
