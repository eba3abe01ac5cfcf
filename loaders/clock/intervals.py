"""How long each row of a log lasts, from the steps between its stamps."""

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import Question, Refusal

USUAL_S = np.array(
    [1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180, 300, 600, 900, 1200, 1800]
    + [3600 * hours for hours in (1, 2, 3, 6, 12, 24)]
)
SHARE_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}  # of a row's interval, before its stamp
# A step is the logger's interval once it has repeated this often; rarer steps are gaps.
_REPEATS = 4


def spoken(seconds: float) -> str:
    for unit_s, unit in ((86400, "d"), (3600, "h"), (60, "min")):
        if seconds % unit_s == 0:
            return f"{seconds // unit_s:.0f} {unit}"
    return f"{seconds:.0f} s"


def ask(message: str) -> Question:
    return Question(message, "--interval TIME", interval=1)


def tolerance_s(interval_s: np.ndarray) -> np.ndarray:
    """How far a logger's stamps may wander from its interval."""
    tolerance: np.ndarray = np.minimum(0.2 * interval_s, np.maximum(15, 0.05 * interval_s))
    return tolerance


def distinct(stamp_s: np.ndarray) -> np.ndarray:
    """The stamps in order, each once."""
    return moments(stamp_s)[0]


def moments(stamp_s: np.ndarray) -> tuple[np.ndarray, np.ndarray | slice, np.ndarray | slice]:
    """The same; the first row that has each; and which of them each row has."""
    if (stamp_s[1:] > stamp_s[:-1]).all():  # as they mostly are, which spares a sort
        return stamp_s, slice(None), slice(None)
    return np.unique(stamp_s, return_index=True, return_inverse=True)


def steps_of(stamp_s: np.ndarray) -> np.ndarray:
    """The steps between sorted, distinct stamps, each rid of its jitter."""
    return without_jitter(np.maximum(np.round(np.diff(stamp_s)), 1))


def without_jitter(steps: np.ndarray) -> np.ndarray:
    if not steps.size:
        return steps
    values, count = np.unique(steps, return_counts=True)
    known = USUAL_S
    if count.max() > 0.8 * len(steps):
        known = np.union1d(known, values[count.argmax()])
    nearest = known[np.abs(values[:, None] - known).argmin(axis=1)]
    steady = np.where(np.abs(values - nearest) <= tolerance_s(nearest), nearest, values)
    return steps if np.array_equal(steady, values) else steady[values.searchsorted(steps)]


def commonest(steps: np.ndarray) -> float:
    values, count = np.unique(steps, return_counts=True)
    return float(values[count.argmax()])


def kept_up(steps: np.ndarray, among: int | None = None) -> np.ndarray:
    """Which steps are an interval that the logger kept up, as against gaps.

    `among` is the number of all its steps, if these are only some.
    """
    starts = np.flatnonzero(np.diff(steps, prepend=np.nan))
    lengths = np.diff(starts, append=len(steps))
    kept = np.zeros(len(starts), dtype=bool)
    for step in np.unique(steps[starts[lengths >= _REPEATS]]):
        runs = (steps[starts] == step) & (lengths >= _REPEATS)
        # Lost rows make a few equal gaps in a row by chance.
        if lengths[runs].max() >= 24 or lengths[runs].sum() >= 0.02 * (among or len(steps)):
            kept |= runs
    return np.repeat(kept, lengths)


def of_rows(stamp_s: np.ndarray, stamp: str, context: Context) -> np.ndarray:
    """The interval of each row, which may change along a file. The stamps are in any order."""
    if context.options.interval:
        check_fits(stamp_s, context.options.interval, "Correct --interval, or leave it out.")
        _note_sparse(stamp_s, context.options.interval, context)
        return np.full(len(stamp_s), context.options.interval)
    ordered, _, which = moments(stamp_s)
    steps = steps_of(ordered)
    if len(steps) < 2 and len(known := context.recall("interval")) == 1:
        interval_s = np.full(len(ordered), min(map(int, known)))
    elif not steps.size:
        raise ask("one row does not show the interval. Pass --interval, such as 1min.")
    elif (kept := kept_up(steps)).any():
        interval_s = _around_gaps(steps, kept, stamp)
    else:
        interval_s = np.full(len(ordered), commonest(steps))
    lengths = np.unique(interval_s).astype(int)
    if lengths.max() > limits.LONGEST_INTERVAL_S:
        raise ask("its rows are over a day apart. Pass --interval if they last less.")
    if len(steps) >= _REPEATS:
        for length in lengths:
            context.learn("interval", str(length))
    context.note(f"rows last {' or '.join(map(spoken, lengths))} (--interval)")
    return interval_s[which].astype(np.int64)


def check_fits(stamp_s: np.ndarray, interval_s: int, advice: str) -> None:
    if (np.diff(stamp_s) >= interval_s).all():
        return
    steps = steps_of(distinct(stamp_s))
    if np.sum(steps < interval_s - tolerance_s(np.array(interval_s))) > len(steps) / 2:
        raise Refusal(
            f"its rows are {spoken(commonest(steps))} apart, so they cannot last"
            f" {spoken(interval_s)}. {advice}"
        )


def _note_sparse(stamp_s: np.ndarray, interval_s: int, context: Context) -> None:
    steps = steps_of(distinct(stamp_s))
    if len(steps) >= _REPEATS and steps.min() >= 2 * interval_s:
        context.note(
            f"rows last {spoken(interval_s)} though they are {spoken(steps.min())} apart, so most"
            " of the time is missing (--interval)"
        )


def _around_gaps(steps: np.ndarray, kept: np.ndarray, stamp: str) -> np.ndarray:
    """Each stamp's own step where that is an interval, and else the interval beside the gap."""
    if kept.all() and np.ptp(steps) == 0:
        return np.append(steps, steps[0])
    if stamp == "start":
        return _around_gaps(steps[::-1], kept[::-1], "end")[::-1]
    position = np.flatnonzero(kept)
    following = np.searchsorted(position, np.arange(-1, len(steps)))
    after = steps[position[np.minimum(following, len(position) - 1)]]
    before = steps[position[np.maximum(following - 1, 0)]]
    own = np.concatenate([[np.inf], steps])
    beside = np.where((own != after) & ((own == before) | (own < after)), before, after)
    # A row that overlapped the one before it would lose its rain.
    finest = steps[position].min()
    return np.where((finest <= own) & (own < beside), finest, beside)


def starts(stamp_s: np.ndarray, interval_s: np.ndarray, stamp: str) -> np.ndarray:
    """When each row begins. Where stamps jitter, rows are laid end to end about their mean."""
    start_s = np.round(stamp_s) - np.floor(interval_s * SHARE_BEFORE[stamp])
    ordered, first, which = moments(start_s)
    length = interval_s[first]
    slip = np.diff(ordered) - length[:-1]
    follows = (np.abs(slip) <= tolerance_s(length[:-1])) & (length[:-1] == length[1:])
    if (slip[follows] != 0).any():
        for rows in np.split(np.arange(len(ordered)), np.flatnonzero(~follows) + 1):
            step = length[rows[0]]
            phase = np.round(np.median(ordered[rows] - step * np.arange(len(rows))))
            ordered[rows] = phase + step * np.round((ordered[rows] - phase) / step)
    begins: np.ndarray = ordered[which].astype(np.int64)
    return begins
