"""Makes one channel's stamps and numbers into samples that each last a known time."""

from dataclasses import dataclass, field

import numpy as np

from loaders import limits
from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.records import Levels, Radio
from loaders.signal import lengths, lock, radio
from loaders.signal.tally import Tally

_NONE = np.zeros(0)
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
    samples = in_order(samples, context)
    context.require_rows(len(samples.line))
    survey = Survey()
    survey.add(samples)
    return survey.verdict(samples.radio, context).levels(samples)


def in_order(samples: Samples, context: Context) -> Samples:
    """Those that have a time, in its order, and with NaN for the numbers that mean missing."""
    is_timed = (samples.stamp_s >= limits.EARLIEST_S) & (samples.stamp_s < limits.LATEST_S)
    context.reject(samples.line[~is_timed], "no readable date and time")
    rows: np.ndarray | slice = slice(None)
    if not (is_timed.all() and (np.diff(samples.stamp_s) >= 0).all()):
        rows = np.flatnonzero(is_timed)[np.argsort(samples.stamp_s[is_timed], kind="stable")]
    sent_db = samples.transmitted_db
    return Samples(
        samples.line[rows],
        samples.stamp_s[rows],
        _without_missing(samples.received_db[rows], context),
        None if sent_db is None else lock.possible(_without_missing(sent_db[rows], context)),
        samples.is_unlocked[rows],
        samples.radio,
    )


@dataclass(frozen=True)
class Verdict:
    """What a channel's numbers and stamps mean, as settled on all of them."""

    unlocked_db: np.ndarray
    missing_db: float
    usual_sent_db: float | None
    interval_s: int | None
    share_before: float

    def levels(
        self, samples: Samples, before_s: np.ndarray = _NONE, after_s: np.ndarray = _NONE
    ) -> Levels:
        """Of samples in order. A piece of a record needs the `lengths.NEARBY` stamps around it."""
        received_db = lock.possible(samples.received_db)
        is_unlocked = samples.is_unlocked | np.isin(samples.received_db, self.unlocked_db)
        received_db[is_unlocked | (received_db == self.missing_db)] = np.nan
        sent_db = None
        if self.usual_sent_db is not None and samples.transmitted_db is not None:
            is_near = np.abs(samples.transmitted_db - self.usual_sent_db) < _POWER_CONTROL_DB
            sent_db = np.where(is_near, samples.transmitted_db, np.nan)
        own = slice(len(before_s), len(before_s) + len(samples.line))
        stamp_s = np.concatenate([before_s, samples.stamp_s, after_s])
        lasts_s, usual_s = lengths.of_samples(stamp_s, self.interval_s)
        start_s = samples.stamp_s - usual_s[own] * self.share_before
        return Levels(
            samples.line, start_s, lasts_s[own], received_db, sent_db, is_unlocked, samples.radio
        )


class Survey:
    """Counts what the rules need to know of a channel. Its samples may come in pieces, in order."""

    def __init__(self) -> None:
        self.rows = 0
        self._clashes = 0
        self._received, self._flagged, self._sent, self._steps = Tally(), Tally(), Tally(), Tally()
        self._has_unlocked = self._has_sent = False
        self._last_s = _NONE

    def add(self, samples: Samples) -> None:
        self.rows += len(samples.line)
        steps = np.diff(np.append(self._last_s, samples.stamp_s))
        is_shared = steps[len(self._last_s) :] == 0
        self._clashes += int(np.sum(is_shared & (np.abs(np.diff(samples.received_db)) > 0)))
        self._steps.add(steps[steps > 0])
        self._last_s = samples.stamp_s[-1:]
        self._received.add(samples.received_db)
        self._flagged.add(samples.received_db[samples.is_unlocked])
        self._has_unlocked |= bool(samples.is_unlocked.any())
        if samples.transmitted_db is not None:
            self._has_sent = True
            self._sent.add(samples.transmitted_db)

    def verdict(self, stated: Radio, context: Context) -> Verdict:
        if self._clashes > max(self.rows / 10, 2):
            raise Refusal(
                "many of its rows share a time and differ in level, as if it held several links or"
                " had lost its seconds. Give the links a column link_id, or export finer times."
            )
        unlocked_db = lock.unlocked(self._received, context)
        level_db = lock.possible(np.setdiff1d((self._received - self._flagged).values, unlocked_db))
        level_db = level_db[np.isfinite(level_db)]
        missing_db = lock.above_any_level(level_db, context)
        if not (level_db.size or unlocked_db.size or self._has_unlocked):
            raise Refusal("it has no signal level in any row. Check --value-column and --missing.")
        if self._has_sent and not self._sent:
            context.note("the transmitted level is constant, since the file has none")
        if words := radio.described(stated):
            context.note(f"the file gives {words}")
        lengths.note_usual(self._steps, context)
        return Verdict(
            unlocked_db,
            missing_db,
            self._sent.median if self._sent else None,
            context.options.interval,
            intervals.SHARE_BEFORE[context.options.stamp or "start"],
        )


def _without_missing(level_db: np.ndarray, context: Context) -> np.ndarray:
    markers = np.array([numbers.number(word) for word in context.options.missing])
    rounded_db = np.round(level_db.astype(float, copy=False), 4)
    for marker in markers:
        rounded_db[np.isclose(level_db, marker, rtol=0, atol=1e-4)] = np.nan
    return rounded_db
