"""Makes one channel's stamps and numbers into samples that each last a known time."""

from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from loaders import limits
from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.records import Levels, Radio
from loaders.signal import lock, radio

_NEIGHBOURS = 10
_LONGEST_STEP_S = 3600
_POWER_CONTROL_DB = 50  # no transmitter turns its power further than this


@dataclass(frozen=True)
class Samples:
    """A channel as its file has it. A stamp is NaN on a rejected line."""

    line: np.ndarray
    stamp_s: np.ndarray
    received_db: np.ndarray
    transmitted_db: np.ndarray | None
    is_unlocked: np.ndarray
    radio: Radio = field(default_factory=Radio)


def levels_of(samples: Samples, context: Context) -> Levels:
    rows = np.flatnonzero(
        (samples.stamp_s >= limits.EARLIEST_S) & (samples.stamp_s < limits.LATEST_S)
    )
    context.reject(np.delete(samples.line, rows), "no readable date and time")
    context.require_rows(len(rows))
    rows = rows[np.argsort(samples.stamp_s[rows], kind="stable")]
    stamp_s = samples.stamp_s[rows]
    received_db = _without_missing(samples.received_db[rows], context)
    _refuse_shared_stamps(stamp_s, received_db)

    is_unlocked = samples.is_unlocked[rows] | lock.unlocked(received_db, context)
    received_db = np.where(is_unlocked, np.nan, lock.possible(received_db))
    received_db[lock.above_any_level(received_db, context)] = np.nan
    if np.isnan(received_db).all() and not is_unlocked.any():
        raise Refusal("it has no signal level in any row. Check --value-column and --missing.")
    sent_db = samples.transmitted_db
    if sent_db is not None:
        sent_db = _transmitted(_without_missing(sent_db[rows], context), context)
    if words := radio.described(samples.radio):
        context.note(f"the file gives {words}")
    interval_s, usual_s = _lengths(stamp_s, context)
    start_s = stamp_s - usual_s * intervals.SHARE_BEFORE[context.options.stamp or "start"]
    return Levels(
        samples.line[rows], start_s, interval_s, received_db, sent_db, is_unlocked, samples.radio
    )


def _without_missing(level_db: np.ndarray, context: Context) -> np.ndarray:
    markers = np.array([numbers.number(word) for word in context.options.missing])
    is_missing = np.isclose(level_db[:, None], markers, rtol=0, atol=1e-4).any(axis=1)
    return np.where(is_missing, np.nan, np.round(level_db.astype(float), 4))


def _transmitted(sent_db: np.ndarray, context: Context) -> np.ndarray | None:
    sent_db = lock.possible(sent_db)
    if np.isnan(sent_db).all():
        context.note("the transmitted level is constant, since the file has none")
        return None
    return np.where(np.abs(sent_db - np.nanmedian(sent_db)) < _POWER_CONTROL_DB, sent_db, np.nan)


def _refuse_shared_stamps(stamp_s: np.ndarray, level_db: np.ndarray) -> None:
    clashes = (np.diff(stamp_s) == 0) & (np.abs(np.diff(level_db)) > 0)
    if clashes.sum() > max(len(stamp_s) / 10, 2):
        raise Refusal(
            "many of its rows share a time and differ in level, as if it held several links or"
            " had lost its seconds. Give the links a column link_id, or export finer times."
        )


def _lengths(stamp_s: np.ndarray, context: Context) -> tuple[np.ndarray, np.ndarray]:
    """How long each sample lasts, and the usual step around it. A longer step is a gap."""
    moments, position = np.unique(stamp_s, return_inverse=True)
    steps = np.diff(moments)
    if context.options.interval:
        usual_s = np.full(len(moments), float(context.options.interval))
    elif len(steps) and np.median(steps) <= _LONGEST_STEP_S:
        # Some loggers sample faster in a fade, so the step is that of the neighbours.
        around = sliding_window_view(np.pad(steps, _NEIGHBOURS, "reflect"), 2 * _NEIGHBOURS + 1)
        usual_s = np.minimum(np.median(around, axis=1), _LONGEST_STEP_S)
        usual_s = np.append(usual_s, usual_s[-1])
        context.note(f"a sample lasts {np.median(steps):.4g} s (--interval)")
    else:
        raise Refusal("its rows are too few or too far apart to show their step. Pass --interval.")
    to_next_s = np.append(steps, np.inf)
    return np.where(to_next_s <= 1.5 * usual_s, to_next_s, usual_s)[position], usual_s[position]
