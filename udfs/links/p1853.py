"""Synthetic series of rain fades, by ITU-R P.1853-2."""

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.bridge.arguments import Lists
from udfs.links.lognormal import Lognormal
from udfs.links.p618_effects import correlation_of_rain

_FILTERS = (9.0186e-4, 0.3746), (5.0990e-5, 0.7738)  # each one's decay per second, and its weight
_SETTLING_S = 5e6


def rain_series(
    steps: Array,
    step_s: Array,
    rain_probability_pct: Array,
    fade_mu: Array,
    fade_sigma: Array,
    seed: Array,
    diversity_km: Array,
) -> Lists:
    """It rains while a slow normal process is high, and the higher it is, the deeper the fade."""
    series = []
    for row, rain_pct in enumerate(rain_probability_pct):
        process = _process(int(steps[row]), step_s[row], int(seed[row]), diversity_km[row])
        share_of_rain = np.minimum(100 * scipy.special.ndtr(-process) / rain_pct, 1)
        series.append(Lognormal(fade_mu[row], fade_sigma[row]).attenuation(share_of_rain))
    return Lists(steps.astype(int), np.concatenate(series))


def _process(steps: int, step_s: float, seed: int, diversity_km: Array) -> Array:
    """A unit normal process: one white noise through two low-pass filters."""
    settling = int(np.ceil(_SETTLING_S / step_s))
    first_site, own = np.random.default_rng(seed).spawn(2)
    noise = first_site.standard_normal(settling + steps)
    if diversity_km > 0:
        shared = correlation_of_rain(diversity_km)
        noise = shared * noise + np.sqrt(1 - shared**2) * own.standard_normal(len(noise))
    process = np.zeros(steps)
    for decay_per_s, weight in _FILTERS:
        kept = np.exp(-decay_per_s * step_s)
        process += (
            weight * scipy.signal.lfilter([np.sqrt(1 - kept**2)], [1, -kept], noise)[settling:]
        )
    return process
