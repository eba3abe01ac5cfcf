"""Rain fades as a lognormal while it rains, on which ITU's methods for two paths rest."""

from typing import NamedTuple

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists
from udfs.links import p618

# ITU's examples leave out the smaller percentages, which would move a joint outage by up to 9 %.
_PERCENTS = np.array([0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5])


class Lognormal(NamedTuple):
    fade_mu: Array
    fade_sigma: Array

    def deviations(self, attenuation_db: Array) -> Array:
        """How far above the median a fade lies."""
        score: Array = (np.log(np.maximum(attenuation_db, 0)) - self.fade_mu) / self.fade_sigma
        return score

    def attenuation(self, share_of_rain: Array) -> Array:
        """The fade that is exceeded for this share of the time with rain."""
        fade_db: Array = np.exp(self.fade_mu - self.fade_sigma * scipy.special.ndtri(share_of_rain))
        return fade_db


def of_table(percents: Lists, fades_db: Lists, rain_probability_pct: Array) -> Lognormal:
    if not np.array_equal(percents.lengths, fades_db.lengths):
        raise ImpossibleValue("percents and fades_db differ in length")
    percent_time = percents.padded().T
    is_stated = (percent_time >= _PERCENTS[0]) & (percent_time <= _PERCENTS[-1])
    fade_db = np.where(is_stated, fades_db.padded().T, np.nan)
    return _fit(percent_time / rain_probability_pct, fade_db)


def of_p618(
    rain_probability_pct: Array,
    a001_db: Array,
    elevation_deg: Array,
    lat_deg: Array,
) -> Lognormal:
    percent_time, elevation = _PERCENTS[:, None], p618.Elevation.of(elevation_deg)
    fade_db = p618.scale_to_percent(a001_db, percent_time, elevation, lat_deg)
    return _fit(percent_time / rain_probability_pct, fade_db)


def _fit(share_of_rain: Array, fade_db: Array) -> Lognormal:
    """Least squares of ln A on the normal score, over (point, row). It takes two points."""
    x, y = -scipy.special.ndtri(share_of_rain), np.log(fade_db)
    used = np.isfinite(x) & np.isfinite(y)

    def mean(values: Array) -> Array:
        average: Array = values.sum(axis=0, where=used) / used.sum(axis=0)
        return average

    sigma = mean((x - mean(x)) * (y - mean(y))) / mean((x - mean(x)) ** 2)
    return Lognormal(mean(y) - sigma * mean(x), np.where(sigma > 0, sigma, np.nan))
