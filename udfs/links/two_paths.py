"""Rain on two Earth-space paths at once: from two sites, or at two frequencies."""

from typing import NamedTuple

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.links.lognormal import Lognormal

_NEVER = 40  # deviations that a normal variable does not pass, in floating point
_TINY = 1e-150
_STRIP_DB = 0.01


class Sites(NamedTuple):
    diversity_km: Array
    rain_probability_pct: Array
    fade_mu: Array
    fade_sigma: Array
    to_rain_probability_pct: Array
    to_fade_mu: Array
    to_fade_sigma: Array


def both_exceed(h: Array, k: Array, correlation: Array) -> Array:
    """The chance that two unit normals pass h and k, by Owen's T function."""
    h, k = (np.where(np.abs(x) < _TINY, _TINY, np.clip(x, -_NEVER, _NEVER)) for x in (h, k))
    apart = np.maximum(np.sqrt(1 - correlation**2), _TINY)

    def part(own: Array, other: Array) -> Array:
        wedge = scipy.special.owens_t(own, (other - correlation * own) / (own * apart))
        share: Array = scipy.special.ndtr(-own) / 2 - wedge
        return share

    chance = part(h, k) + part(k, h) - 0.5 * (h * k < 0)
    bounded: Array = np.clip(chance, 0, scipy.special.ndtr(-np.maximum(h, k)))
    return bounded


def joint_percent(attenuation_db: Array, to_attenuation_db: Array, sites: Sites) -> Array:
    """Percentage of the year for which both sites fade so deep (ITU-R P.618-14, 2.2.4.1)."""
    km = sites.diversity_km
    both_wet = both_exceed(
        -scipy.special.ndtri(sites.rain_probability_pct / 100),
        -scipy.special.ndtri(sites.to_rain_probability_pct / 100),
        0.7 * np.exp(-km / 60) + 0.3 * np.exp(-((km / 700) ** 2)),
    )
    both_deep = both_exceed(
        Lognormal(sites.fade_mu, sites.fade_sigma).deviations(attenuation_db),
        Lognormal(sites.to_fade_mu, sites.to_fade_sigma).deviations(to_attenuation_db),
        0.94 * np.exp(-km / 30) + 0.06 * np.exp(-((km / 500) ** 2)),
    )
    return 100 * both_wet * both_deep


def differential_percent(
    from_db: Array, to_db: Array, difference_db: Array, band_pct: Array, sites: Sites
) -> Array:
    """Percentage of the year with the first site's fade in a band, and the second's well below it.

    ITU-R P.1815-1 cuts the band into strips, and takes off each one's time with both sites faded.
    """
    strips = np.maximum(np.rint((to_db - from_db) / _STRIP_DB), 1).astype(int)
    row = np.repeat(np.arange(len(strips)), strips)
    width_db = ((to_db - from_db) / strips)[row]
    fade_db = from_db[row] + width_db * (np.arange(len(row)) - (np.cumsum(strips) - strips)[row])
    other = fade_db - difference_db[row], Sites(*(field[row] for field in sites))
    both = joint_percent(fade_db - width_db / 2, *other) - joint_percent(
        fade_db + width_db / 2, *other
    )
    return np.where(to_db > from_db, np.maximum(band_pct - np.bincount(row, both), 0), np.nan)


def conditional_share(
    attenuation_db: Array,
    to_attenuation_db: Array,
    frequency_ghz: Array,
    scale_to_ghz: Array,
    fade_mu: Array,
    fade_sigma: Array,
    to_fade_mu: Array,
    to_fade_sigma: Array,
) -> Array:
    """The chance of a deeper fade at a higher frequency, given one here (P.618-14, 2.2.1.3.1)."""
    scatter = 0.19 * (scale_to_ghz / frequency_ghz - 1) ** 0.57
    expected = np.sqrt(1 - scatter**2) * Lognormal(fade_mu, fade_sigma).deviations(attenuation_db)
    asked = Lognormal(to_fade_mu, to_fade_sigma).deviations(to_attenuation_db)
    share: Array = scipy.special.ndtr((expected - asked) / scatter)
    return share
