"""Loss in the water on a hop's two antennas. Both laws are empirical, and depend on the radome."""

import numpy as np

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists


def pastorek(rain_rate_mm_h: Array) -> Array:
    """In dB, from the rain rate (Pastorek and others, 2021)."""
    return -14 * np.expm1(-0.1 * rain_rate_mm_h**0.55)


def schleiss(
    fades_db: Lists, is_wet: Lists, step_s: Array, soaked_db: Array, wetting_s: Array
) -> Lists:
    """The antennas' part of each fade in a series (Schleiss and others, 2013).

    In rain it grows toward `soaked_db`. Out of rain, any fade up to that is water not yet dried.
    """
    if not np.array_equal(fades_db.lengths, is_wet.lengths):
        raise ImpossibleValue("fades_db and is_wet differ in length")
    soaked, growth = np.repeat([soaked_db, 3 * step_s / wetting_s], fades_db.lengths, axis=1)
    starts = set((np.cumsum(fades_db.lengths) - fades_db.lengths).tolist())
    losses = np.clip(fades_db.values, 0, soaked)
    for i in np.flatnonzero(is_wet.values).tolist():  # each step needs the one before
        before = 0 if i in starts else losses[i - 1]
        losses[i] = min(losses[i], before + growth[i] * (soaked[i] - before))
    return Lists(fades_db.lengths, losses)
