"""Values that bear the name of depths, but have the shape of rolling sums or of rates."""

import numpy as np

from loaders.gauge import units

# Longest first, since a sum over an hour is also a sum of sums over 15 minutes.
_WINDOWS_S = (86400, 12 * 3600, 6 * 3600, 3 * 3600, 3600, 1800, 900)
_MOST_SPELLS = 200
_TIPS_MM = (0.1, 0.2, 0.25, 0.254, 0.5)
_COARSEST_TIPS_MM = (1, 2.54)
_WETTEST_HOUR_MM = 400  # about the most ever measured


def rolling_window_s(stamp_s: np.ndarray, values: np.ndarray) -> int | None:
    """The time that each row sums, where the wet spells show it to be longer than a step."""
    edges = np.flatnonzero(np.diff(values > 0, prepend=False, append=False)).reshape(-1, 2)
    edges = edges[edges[:, 0] > 0][:_MOST_SPELLS]
    if not len(edges) or np.median(np.diff(edges)) < 3:
        return None
    step_s = np.median(np.diff(stamp_s))
    spells = [values[first - 1 : end + 1] for first, end in edges]  # with the dry row at each end
    changes_s = stamp_s[1:][np.diff(values) != 0]
    for window_s in _WINDOWS_S:
        rows = round(window_s / step_s) if step_s else 0
        if rows < 3:
            continue
        fits = _rain_leaves_as_it_came(spells, rows) or _lone_tips_linger(spells, rows)
        # Hourly depths that were shared out among shorter rows change only on the hour.
        if fits and len(np.unique(changes_s % window_s)) >= 3:
            return window_s
    return None


def _rain_leaves_as_it_came(spells: list[np.ndarray], rows: int) -> bool:
    """A rolling sum falls only by the rain that came `rows` before. Depths fall as they please."""
    fits, falls = 0, 0
    for spell in spells:
        changes = np.diff(spell)
        depths = np.pad(changes, (0, -len(changes) % rows)).reshape(-1, rows).cumsum(axis=0)
        if depths.min() > -0.45 * spell[spell > 0].min():  # the sums may have been rounded
            fits += 1
            falls += 0 if _is_designed(spell) else int(np.sum(changes < 0))
    return fits >= 0.8 * len(spells) and falls >= max(4, 36 / rows)


def _lone_tips_linger(spells: list[np.ndarray], rows: int) -> bool:
    """Where steps jitter, a lone tip still stands for a window, and no spell is shorter."""
    windows = np.array([np.sum(spell > 0) for spell in spells]) / rows
    is_lone = np.array([len(np.unique(spell)) == 2 for spell in spells]) & (windows < 1.2)
    lingers = rows >= 6 and np.mean(windows > 0.8) >= 0.9 and np.sum(is_lone) >= 4
    return bool(lingers and not all(map(_is_designed, spells)))


def _is_designed(spell: np.ndarray) -> bool:
    """A block, a triangle, a bell or a pattern fits a rolling sum merely by its symmetry."""
    wet = spell[spell > 0]
    is_straight = len(np.flatnonzero(np.abs(np.diff(spell, 2)) > 1e-6)) <= 2
    slopes = np.sign(np.diff(spell))
    is_bell = np.all(slopes != 0) and np.count_nonzero(np.diff(slopes)) == 1
    repeats = any(
        np.allclose(wet[rows:], wet[:-rows]) for rows in range(1, min(len(wet) // 3, 60) + 1)
    )
    return bool(is_straight or is_bell or repeats or np.allclose(wet, wet[::-1]))


def count_tips_per_hour(depth_mm: np.ndarray, step_s: float) -> bool:
    """Whether all values are whole tips times the rows in an hour, as 2.4 is 0.2 mm in 5 min."""
    wet, per_hour = np.unique(depth_mm[depth_mm > 0]), 3600 / step_s
    if per_hour < 2 or len(wet) * np.log10(per_hour) < 4:  # the odds against chance
        return False
    steps = [tip * per_hour for tip in _TIPS_MM]
    steps = [step for step in steps if not np.isclose(step, _TIPS_MM + _COARSEST_TIPS_MM).any()]
    return any(units.are_multiples(wet, step).all() and wet[0] < 1.5 * step for step in steps)


def are_too_deep(stamp_s: np.ndarray, depth_mm: np.ndarray, step_s: float) -> bool:
    """Whether rain that rises and falls like a storm's would break records as depths."""
    if step_s >= 3600 or not depth_mm.size:
        return False
    hour = ((stamp_s - stamp_s[0]) // 3600).astype(np.int64)
    wettest = depth_mm[hour == np.bincount(hour, depth_mm).argmax()]
    is_storm = len(np.unique(wettest)) >= 6 and wettest.max() < wettest.sum() / 3
    is_record = is_storm and wettest.sum() > _WETTEST_HOUR_MM
    _, amid_rain = units.too_deep(depth_mm, step_s)
    return bool(is_record or amid_rain >= max(4, 0.005 * np.sum(depth_mm > 0)))
