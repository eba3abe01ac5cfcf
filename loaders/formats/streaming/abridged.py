"""Lets the rules for a whole series judge a long one, without all its uneventful rows.

The rules see a shorter record, whose dry spells and outages are cut short, with the clock moved up
to close each cut. They go by shares: of steps that are regular, of rows that are dry. So enough
rows are put back for those shares to be beyond doubt, and more such rows could change no verdict.
Where that cannot be done, or the verdict is not a plain one, every row is put back.
"""

from dataclasses import replace

import numpy as np

from loaders.context import Context
from loaders.errors import Question, ReadWhole, Refusal
from loaders.files.omissions import Omissions
from loaders.gauge.reader import Interpret
from loaders.gauge.rows import Series, in_time_order
from loaders.gauge.series import without_sentinels
from loaders.records import Readings, Tips

_LEAST_ROWS = 4  # of a cut, so that its step is seen to be kept up
# Each is the furthest that any rule asks of that share.
_REGULAR, _DRY, _ABOVE_ZERO, _FALLING = 0.95, 0.5, 0.9, 0.05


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
    is_total = np.average(values > 0, weights=series.omitted + 1) > _DRY
    step_s = float(np.median(_steps_s(series)[series.omitted > 0]))
    if (back := _enough_rows(series, values, step_s, is_total)) is None:
        return None
    apart = context.apart()
    try:
        short = in_time_order(_with_rows_back(series, back), apart)
        if np.mean(_steps_s(short) == step_s) < _REGULAR:  # as when two downloads overlap
            return None
        closed_s = step_s * (np.cumsum(short.omitted) - short.omitted)
        rows = interpret(replace(short, stamp_s=short.stamp_s - closed_s, moved_s=closed_s), apart)
    except Refusal as refusal:
        # Dry rows have no say in the unit.
        if isinstance(refusal, Question) and "unit" in refusal.trial and not is_total:
            raise
        return None
    if not (isinstance(rows, Readings) and np.array_equal(rows.line, short.line)):
        return None
    rows = replace(rows, start_s=rows.start_s + closed_s.astype(np.int64), omitted=short.omitted)
    if not _is_as_written(rows, short, step_s) or (is_total and not rows.is_counter):
        return None
    context.adopt(apart)
    return rows


def _is_as_written(rows: Readings, series: Series, step_s: float) -> bool:
    """Whether each row lasts one step, has not been moved for jitter, and is dry only if 0."""
    return bool(
        np.all((rows.interval_s == step_s) & (rows.repeats == 1))
        and np.ptp(rows.start_s - series.stamp_s) == 0
        and not np.any((rows.value_mm == 0) & (series.values != 0))
    )


def _enough_rows(
    series: Series, values: np.ndarray, step_s: float, is_total: bool
) -> np.ndarray | None:
    """How many rows of each cut to put back; None if all of them would not be enough."""
    is_known = (values >= 0) & (series.set_aside == 0)
    is_regular = (_steps_s(series) == step_s) & (
        np.diff(series.line, append=0) == series.omitted + 1
    )
    may_cut = is_regular & (np.isnan(values) | (values > 0 if is_total else values == 0))
    least = _without_overlaps(series, np.where(may_cut, _LEAST_ROWS, series.omitted))

    is_still = is_known & (np.diff(values, append=np.nan) == 0)
    is_falling = np.diff(values, append=np.nan) < 0
    stays_known = is_known & np.append(is_known[1:], False)
    # A kind of row, the rows that it is counted among, and the share of them that it must have.
    shares: list[tuple[np.ndarray, np.ndarray | bool, float]]
    shares = [(is_regular, True, _REGULAR), (is_regular & stays_known, is_known, _REGULAR)]
    if is_total:
        shares += [(is_still, True, _DRY), (values > 0, is_known, _ABOVE_ZERO)]
        shares += [(~is_falling, is_known, 1 - _FALLING)]
    else:
        shares += [(is_known & (values == 0), True, _DRY)]
    for part in 2.0 ** np.arange(-7, 0):
        back: np.ndarray = (
            np.maximum(least, part * series.omitted).clip(max=series.omitted).astype(int)
        )
        weight = back + 1
        if all(weight.sum(where=a & b) > share * weight.sum(where=b) for a, b, share in shares):
            return back
    return None


def _without_overlaps(series: Series, back: np.ndarray) -> np.ndarray:
    """A cut with some other row's time in it gets all its rows back."""
    if (np.diff(series.stamp_s) > 0).all():
        return back
    cut = np.flatnonzero(series.omitted)
    begins_s, ends_s = np.sort(series.stamp_s), series.stamp_s.copy()
    ends_s[cut] = series.stamp_s[cut + 1]
    begun = begins_s.searchsorted(ends_s[cut], "right")
    ended = np.sort(ends_s).searchsorted(series.stamp_s[cut])
    # A cut touches itself, the row that closes it, and the cut that it closes, if any.
    own = 2 + (np.append(0, series.omitted)[cut] > 0)
    overlaps = np.zeros(len(back), dtype=bool)
    overlaps[cut] = begun - ended > own
    return np.where(overlaps, series.omitted, back)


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
