"""How the time for which rain exceeds a level varies from year to year, by ITU-R P.678-3."""

import numpy as np
import scipy

from udfs.arrays import Array

_MINUTES = 525_960
_DECAY = 0.0265
_LAGS = np.arange(1, 513)[:, None]


def deviation(percent_time: Array, climatic_ratio: Array) -> Array:
    """In percent of the year: the chance of which storms come, and the climate's own swings."""
    x = percent_time / 100
    by_chance = x * (1 - x) * _correlated_minutes(x) / _MINUTES
    deviation_pct: Array = 100 * np.sqrt(by_chance + (climatic_ratio * x) ** 2)
    return deviation_pct


def risk(percent_time: Array, allowed_pct: Array, climatic_ratio: Array) -> Array:
    """The chance, in percent, that one year has more than `allowed_pct`."""
    deviations = (allowed_pct - percent_time) / deviation(percent_time, climatic_ratio)
    risk_pct: Array = 100 * scipy.special.ndtr(-deviations)
    return risk_pct


def _correlated_minutes(x: Array) -> Array:
    """The sum of the correlation over a year's lags. Past the first hours it is an integral."""
    b = 0.286 - 0.0396 * np.log(x)
    near = np.exp(-_DECAY * (60 * _LAGS) ** b).sum(axis=0)

    def beyond(lag: float) -> Array:
        whole = scipy.special.gamma(1 + 1 / b) / (60 * _DECAY ** (1 / b))
        integral: Array = whole * scipy.special.gammaincc(1 / b, _DECAY * (60 * lag) ** b)
        return integral

    minutes: Array = 1 + 2 * (near + beyond(len(_LAGS) + 0.5) - beyond(_MINUTES - 0.5))
    return minutes
