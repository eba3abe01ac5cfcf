"""When a gauge writes a row: at every interval, only when wet, or as it pleases."""

import numpy as np

from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Question

# Fewer gaps than this in a file without dry rows may well be outages.
_MANY_GAPS = 10


def is_regular(stamp_s: np.ndarray) -> bool:
    """Whether rows follow at one interval, or at a few in turn, allowing for lost rows."""
    steps = intervals.steps_of(intervals.distinct(stamp_s))
    if len(steps) < 3:
        return bool((steps % steps[:1] == 0).all())
    usual = intervals.commonest(steps)
    on_grid = np.mean(steps % usual == 0) > 0.95 and usual > 2
    return bool(on_grid or np.mean(intervals.kept_up(steps) | (steps == usual)) > 0.7)


def heartbeat(stamp_s: np.ndarray, amounts: np.ndarray) -> tuple[int, int] | None:
    """The wet interval and the dry one, for a logger that reports less often while it is dry."""
    distinct, first, _ = intervals.moments(stamp_s)
    steps, wet = intervals.steps_of(distinct), amounts[first][1:] > 0
    if wet.sum() < 2 or wet.all():
        return None
    fine, coarse = steps[wet].min(), intervals.commonest(steps[~wet])
    # A logger that was merely set to a longer interval has rain amid its long steps too.
    beside_long = wet[:-1] & ((steps[:-1] > fine) | (steps[1:] > fine))
    amid_long = wet[:-1] & (steps[:-1] == coarse) & (steps[1:] == coarse)
    is_heartbeat = (
        fine < coarse <= 86400
        and np.mean(steps % fine == 0) > 0.95
        and np.mean(steps[wet] == fine) > 0.3
        and beside_long.sum() >= 4
        and amid_long.sum() < 0.2 * beside_long.sum()
    )
    return (int(fine), int(coarse)) if is_heartbeat else None


def are_like_breakpoints(stamp_s: np.ndarray, amounts: np.ndarray) -> bool:
    """Whether single dry rows end long steps, and wet rows end short and long ones alike."""
    steps, is_dry, is_wet = np.diff(stamp_s), amounts == 0, amounts > 0
    if not is_dry[1:].any() or np.sum(is_dry[1:] & is_dry[:-1]) > 0.2 * is_dry.sum():
        return False
    is_long = steps > 3 * intervals.commonest(steps)
    slow_rain = np.sum(is_long & is_wet[1:])
    return bool(is_long[is_dry[1:]].mean() >= 0.8 and slow_rain >= max(2, 0.05 * is_wet.sum()))


def ask_about_absent_rows(stamp_s: np.ndarray, amounts: np.ndarray, context: Context) -> None:
    """Only the user can say what they mean, where the rows that are there are all wet."""
    all_wet = np.mean(amounts == 0) < 0.05 and (amounts > 0).any()
    sparse = (
        all_wet and _has_many_gaps(stamp_s) and (is_regular(stamp_s) or not (stamp_s % 60).any())
    )
    if sparse and context.options.wet_only is None and context.options.measure != "tips":
        raise Question(
            "it has almost no dry rows, so the time between its rows could be dry or unobserved."
            " Pass --wet-only if it was dry, or --no-wet-only.",
            "--wet-only",
            wet_only=True,
        )


def grid_s(stamp_s: np.ndarray) -> int:
    """The longest step on which all the rows of a wet-only log lie."""
    steps = np.diff(np.unique(np.round(stamp_s))).astype(np.int64)
    common = int(np.gcd.reduce(steps)) if steps.size else 0
    if np.sum(steps == common) < min(2, len(steps)) or not 2 < common <= 86400:
        raise intervals.ask(
            "its rows do not show how long each lasts. Pass --interval, such as 1min."
        )
    for coarser in intervals.USUAL_S[2 * common < intervals.USUAL_S]:
        off_grid = np.flatnonzero(steps % coarser)
        if np.diff(off_grid, prepend=-1, append=len(steps)).max() > 15:
            raise intervals.ask(
                f"its interval changes from {intervals.spoken(coarser)} to"
                f" {intervals.spoken(common)}, or back. Split the file there, or pass --interval."
            )
    return common


def _has_many_gaps(stamp_s: np.ndarray) -> bool:
    steps = np.diff(intervals.distinct(stamp_s))
    gaps = steps[steps > 1.5 * np.min(steps, initial=np.inf)]
    return bool(len(gaps) >= _MANY_GAPS and gaps.sum() > 0.5 * steps.sum())
