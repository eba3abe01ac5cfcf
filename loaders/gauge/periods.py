"""Periods that a log marks as missing, or as having only one total for all their intervals."""

from dataclasses import replace
from typing import Any

import numpy as np

from loaders.errors import Refusal
from loaders.files.sheet import Cells
from loaders.options import LoadOptions
from loaders.records import ACCUMULATED, BY_QUALITY_CODE, Readings

OPENS_MISSING, CLOSES_MISSING, OPENS_ACCUMULATED, CLOSES_ACCUMULATED = 1, 2, 3, 4
_MOST_SPREAD_ROWS = 10**7


def marks(cells: Cells, options: LoadOptions) -> np.ndarray:
    """Each row's mark, as one of the four numbers above, or 0. Case tells marks apart."""
    kinds = ((options.missing_marks, OPENS_MISSING), (options.accumulated_marks, OPENS_ACCUMULATED))
    meanings = {
        mark: opens + closes
        for pairs, opens in kinds
        for pair in pairs
        for closes, mark in enumerate(pair.split())
    }
    return cells.map(lambda word: meanings.get(word, 0)).astype(np.int8)


def stretched(readings: Readings, mark: np.ndarray) -> Readings:
    """Rows made to cover the marked periods, so that the time within them is not taken for dry.

    A mark that lacks its partner still covers the time as far as the next row.
    """
    rows, is_missing = np.arange(len(mark)), np.isnan(readings.value_mm)
    # An accumulation that closes without its total goes on in the next month.
    opens = np.isin(mark, (OPENS_MISSING, OPENS_ACCUMULATED))
    opens |= (mark == CLOSES_ACCUMULATED) & is_missing
    closes = np.isin(mark, (CLOSES_MISSING, CLOSES_ACCUMULATED))
    last = np.maximum.accumulate(np.where(mark > 0, rows, 0))
    following = np.minimum.accumulate(np.where(mark > 0, rows, rows[-1])[::-1])[::-1]
    goes_on = (opens[last][:-1] & closes[following][1:]) | opens[:-1]
    within = (mark > 0) | np.append(goes_on, False)
    set_aside = np.select(
        [within & (mark[last] >= OPENS_ACCUMULATED), within & ~is_missing],
        [ACCUMULATED, BY_QUALITY_CODE],
        readings.set_aside,
    )
    return _bridged(replace(readings, set_aside=set_aside), goes_on, closes[1:] & ~goes_on)


def between_missing_rows(readings: Readings) -> Readings:
    """In a log that leaves out its dry rows, the time between two missing ones is not dry."""
    is_missing = np.isnan(readings.value_mm)
    both = is_missing[:-1] & is_missing[1:]
    return _bridged(readings, both, np.zeros_like(both))


def with_wet_runs_spread(readings: Readings) -> Readings:
    """A run of wet intervals becomes a row for each, as `raw` has them."""
    is_wet = (readings.value_mm != 0) & np.isfinite(readings.value_mm) & (readings.set_aside == 0)
    copies = np.where(is_wet, readings.repeats, 1)
    if copies.sum() > len(copies) + _MOST_SPREAD_ROWS:
        raise Refusal("its runs of rain last for years. Check --from-column and --interval.")
    row = np.repeat(np.arange(len(copies)), copies)
    fields: dict[str, Any] = {
        name: a[row] for name, a in vars(readings).items() if isinstance(a, np.ndarray)
    }
    fields["start_s"] += fields["interval_s"] * (np.arange(len(row)) - row.searchsorted(row))
    fields["repeats"] = np.where(is_wet, 1, readings.repeats)[row]
    return replace(readings, **fields)


def _bridged(readings: Readings, forward: np.ndarray, backward: np.ndarray) -> Readings:
    """The gap after each row is covered by that row if `forward`, or by the next if `backward`."""
    gap_s = np.maximum(readings.start_s[1:] - readings.end_s[:-1], 0)
    after = np.append(np.where(forward, gap_s, 0), 0) // readings.interval_s
    before = np.append(0, np.where(backward, gap_s, 0)) // readings.interval_s
    return replace(
        readings,
        start_s=readings.start_s - before * readings.interval_s,
        repeats=readings.repeats + before + after,
    )
