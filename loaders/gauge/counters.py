"""The small faults of a running total, which must cost it no rain."""

import numpy as np

from loaders.clock import intervals

_SLIP_TIPS = 3.5


def without_slips(totals: np.ndarray) -> np.ndarray:
    """Totals held level wherever they slip back by a few tips and then come up again."""
    steps = np.diff(totals)
    if not ((steps < 0).any() and (steps > 0).any()):
        return totals
    tip = np.abs(steps[np.abs(steps) > 1e-9]).min(initial=np.inf)
    starts_again = np.append(True, (-steps > _SLIP_TIPS * tip) | (totals[1:] < 0.8 * totals[:-1]))
    # The highest total so far since each fresh start: ranks, lifted clear of all earlier ones.
    levels = np.unique(totals)
    rank = levels.searchsorted(totals)
    lift = np.cumsum(starts_again) * len(levels)
    highest = levels[np.maximum.accumulate(rank + lift) - lift]

    is_low = totals < highest
    dip = np.cumsum(~is_low)  # the rows of a dip share the number of the row before it
    is_last = np.append(starts_again[1:], True)
    is_no_slip = is_low & (is_last | (highest - totals > _SLIP_TIPS * tip))
    return np.where(np.isin(dip, dip[is_no_slip]), totals, highest)


def jittering_step_s(stamp_s: np.ndarray) -> int | None:
    """The usual step of a log whose rows keep it only roughly, as uploads do."""
    steps = intervals.steps_of(intervals.distinct(stamp_s))
    if len(steps) < 3 or (usual := intervals.commonest(steps)) not in intervals.USUAL_S[7:]:
        return None
    is_off = (steps % usual != 0) & (steps < 2 * usual) & ~intervals.kept_up(steps)
    return int(usual) if is_off.mean() > 0.002 else None
