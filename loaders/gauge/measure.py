"""Whether a rain column holds amounts, a counter's total, or the level in a weighing bucket."""

import re

import numpy as np

from loaders.context import Context
from loaders.errors import Question, Refusal
from loaders.gauge import counters

_SURELY_RUNNING_NAME = (
    r"(?<!ac)cum(ulativ|\b)|running|counter|since(?! (the )?(last|prev))|today|ytd"
)
_RUNNING_NAME = rf"{_SURELY_RUNNING_NAME}|(?<!ac)cum|storm"
# 'Daily rain' and 'total' are used for an interval's depth as often as for a running total.
_PERHAPS_RUNNING_NAME = r"total|daily|accum|event"
_BUCKET_NAME = r"bucket|weigh|level|content"
_DEPTH_NAME = (
    r"rain|prec|prcp|ppt|pcp|chuva|lluvia|nieder|regen|plu|pioggia|neerslag|opad|\brr\b"
    r"|ned(er)?b[oø]r|\bsade|srazk|csapadek|^p01[im]$|осадк|降水|雨量"
    r"|accum|total|depth|amount|tip|event|\bmm\b|\binch"
)
_TIP_SIZES = (0.01, 0.1, 0.2, 0.25, 0.254, 0.5)
_LONG_PLATEAU_S = 3 * 3600
_QUICK_FALL_S = 12 * 3600
_STILL_ROWS = 7


def is_running_total(
    stamp_s: np.ndarray, values: np.ndarray, label: str, are_starts: bool, context: Context
) -> bool:
    """Whether values, in time order, add up as they go. A total's stamps start no intervals."""
    is_declared_depth = context.options.measure == "depth" and "measure" in context.declared
    has_dry_rows = not context.options.wet_only
    if is_declared_depth and has_dry_rows and _shape(stamp_s, values) == "cumulative":
        raise Refusal(
            f"its values only climb, but those of {context.format} are each row's own depth. Pass"
            " --measure depth if they are; otherwise --format gauge, and say how to read it."
        )
    if context.options.measure not in (None, "tips"):
        return context.options.measure == "cumulative"
    # Values that fall back are depths or rates, and only a name or a bucket's steps say which.
    is_amount = re.search(_DEPTH_NAME, label) or context.options.measure or _are_tip_depths(values)
    shape = _shape(stamp_s, values)
    if shape != "cumulative" and _shape(stamp_s, counters.without_slips(values)) != shape:
        shape = _despite_slips(stamp_s, values, label)
    may_stand = shape in (None, "climbs") and not (are_starts or context.options.wet_only)
    if may_stand and not context.options.measure and _stands(stamp_s, values):
        shape = "stands"
    if shape == "depth" and re.search(_SURELY_RUNNING_NAME, label):
        raise _ask("its rain is named as a running total, but often falls back, as depths do.")
    if _is_named_bucket(values, label):
        shape = "cumulative"
    elif shape == "cumulative" and _dies_away(stamp_s, values):
        if not context.options.wet_only:
            raise _ask("its values sink smoothly, as both fading rain and a draining bucket do.")
        shape = "depth"
    if shape == "cumulative" or (shape == "depth" and is_amount):
        verdict = shape
        context.learn("measure", verdict)
    elif len(siblings := context.recall("measure")) == 1:
        verdict = siblings.pop()
    elif re.search(_RUNNING_NAME, label) or (
        shape in ("climbs", "stands") and re.search(_PERHAPS_RUNNING_NAME, label)
    ):
        verdict = "cumulative"
    elif shape == "climbs" and values[-1] == values.max():
        raise _ask("its values never fall, so they could be depths or a running total.")
    elif shape == "stands":
        raise _ask("its values stand still above zero, as a running total does when it is dry.")
    elif is_amount:
        verdict = "depth"
    else:
        raise Question(
            "its values could be of several kinds. Pass --measure depth, rate or cumulative.",
            "--measure KIND",
            measure="depth",
        )
    meaning = "a running total" if verdict == "cumulative" else "each row's own depth"
    context.note(f"values are {meaning} (--measure)")
    return verdict == "cumulative"


def is_bucket_level(values: np.ndarray, label: str) -> bool:
    """Whether a running total also sinks a little, as a weighed bucket does and no counter."""
    return _is_named_bucket(values, label) or (
        _sinks_gently(values) and bool(_gentle_falls(counters.without_slips(values)).any())
    )


def _ask(doubt: str) -> Question:
    advice = "Pass --measure depth or --measure cumulative."
    return Question(f"{doubt} {advice}", "--measure KIND", measure="cumulative")


def _despite_slips(stamp_s: np.ndarray, values: np.ndarray, label: str) -> str | None:
    """Heavy rain also falls back by a few tips, so without a name for a total it proves little."""
    shape = _shape(stamp_s, counters.without_slips(values))
    is_named = re.search(f"{_RUNNING_NAME}|{_PERHAPS_RUNNING_NAME}", label)
    return "climbs" if shape == "cumulative" and not is_named else shape


def _stands(stamp_s: np.ndarray, values: np.ndarray) -> bool:
    """Whether most wet rows lie in long runs of one value, a steady step apart."""
    steps = np.diff(stamp_s)
    if len(steps) < _STILL_ROWS:
        return False
    follows = np.abs(steps - np.median(steps)) <= 0.25 * np.median(steps)
    is_still = follows & (np.diff(values) == 0) & (values[1:] > 0)
    edges = np.flatnonzero(np.diff(is_still, prepend=False, append=False))
    first, last = edges[::2], edges[1::2]
    # Steady rain may well give a tip or two in every row, for an hour or so.
    is_odd = (values[first] > max(_TIP_SIZES)) | (stamp_s[last] - stamp_s[first] >= _LONG_PLATEAU_S)
    # A total that leaps from zero, stands and drops back is reset at one time of day.
    beside = np.pad(values, 1, constant_values=np.nan)
    is_block = (beside[first] == 0) & (beside[last + 2] == 0)
    if len(np.unique(stamp_s[last[is_block]] % 86400 // 3600)) > 2:
        is_odd &= ~is_block
    runs = (last - first)[is_odd]
    return bool(runs[runs >= _STILL_ROWS].sum() > 0.5 * np.sum(values > 0))


def _is_named_bucket(values: np.ndarray, label: str) -> bool:
    """'Tipping bucket' names no level; a bucket that is weighed is seldom quite empty."""
    named = re.search(_BUCKET_NAME, label) and not re.search(r"tip|\d ?mm", label)
    return bool(named and values.size and np.mean(values > 0) > 0.6)


def _sinks_gently(values: np.ndarray) -> bool:
    gentle = _gentle_falls(values).sum()
    return bool(gentle >= 3 and gentle > 0.8 * np.sum(np.diff(values) < 0))


def _dies_away(stamp_s: np.ndarray, values: np.ndarray) -> bool:
    """Whether gentle falls ever take a third of the value within hours, as no evaporation does."""
    edges = np.flatnonzero(np.diff(_gentle_falls(values), prepend=False, append=False))
    first, last = edges[::2], edges[1::2]
    is_quick = stamp_s[last] - stamp_s[first] <= _QUICK_FALL_S
    return bool((is_quick & (values[last] < values[first] * 2 / 3)).any())


def _gentle_falls(values: np.ndarray) -> np.ndarray:
    step = np.diff(values)
    gentle: np.ndarray = (step < 0) & (-step < 0.05 * values[:-1])
    return gentle


def _shape(stamp_s: np.ndarray, values: np.ndarray) -> str | None:
    """'depth' or 'cumulative' if the values show it, or 'climbs' if they only suggest a total."""
    from_wet = values[:-1] > 0
    step, after = np.diff(values)[from_wet], values[1:][from_wet]
    rises, falls = np.sum(step > 0), np.sum(step < 0)
    if not from_wet.any():
        return None
    if np.mean(values > 0) > 0.9 and _sinks_gently(values):
        return "cumulative"
    if falls >= 2 and falls > 0.1 * len(step):  # rain soon falls back, and a total does not
        return "depth"
    # A fall to a value above zero is a reset only if it rains at that very moment.
    if np.sum((step < 0) & (after > 0)) > 0.2 * rises + (len(step) > 50):
        return None
    changes = np.flatnonzero(np.diff(values, prepend=np.nan, append=np.nan))
    held_s = stamp_s[changes[1:] - 1] - stamp_s[changes[:-1]]
    plateaus = (held_s >= _LONG_PLATEAU_S) & (np.diff(changes) >= 3) & (values[changes[:-1]] > 0)
    climbs_throughout = rises >= 10 and not falls and np.mean(values > 0) > 0.5
    counts_rows = len(step) >= 4 and np.allclose(step, step[0]) and step[0] in (1, *_TIP_SIZES)
    if climbs_throughout or counts_rows or (rises >= 3 and plateaus.any()):
        return "cumulative"
    lingers = np.mean(step == 0) >= 0.3 or (not falls and rises >= 5)
    return "climbs" if (rises >= 2 and lingers) or (rises and plateaus.any()) else None


def _are_tip_depths(values: np.ndarray) -> bool:
    """Whether the least rain in a row is one tip, and all rain is whole tips."""
    wet = values[values > 0]
    if not wet.size:
        return True
    tips = wet / wet.min()
    return (
        wet.min() in _TIP_SIZES
        and tips.max() < 200
        and np.allclose(tips, np.round(tips), atol=0.05)
    )
