"""The KIT model of Ito and Hosoya: R = a M^b beta^c, from a year's rain and its thunderstorms.

The quartic for a is in Ng's thesis, 2.7.3, whose text ends there. Those for b and c are recalled,
and have not been checked against a printed source.
"""

import numpy as np

from udfs import solving
from udfs.arrays import Array

# Quartics in lg p, from the highest power.
_LG_A = 0.1574155, 1.348171, 3.528175, 1.479566, -2.302276
_B = -0.04583266, -0.4098161, -1.162387, -0.8261178, 0.911857
_C = 0.02574688, 0.1549031, 0.1747827, -0.2846313, 0.01255081
_LEAST_PCT, _MOST_PCT = 0.001, 1


def rain_rate(percent_time: Array, annual_mm: Array, thunderstorm_ratio: Array) -> Array:
    lg_a, b, c = (np.polyval(quartic, np.log10(percent_time)) for quartic in (_LG_A, _B, _C))
    is_stated = (percent_time >= _LEAST_PCT) & (percent_time <= _MOST_PCT)
    return np.where(is_stated, 10**lg_a * annual_mm**b * thunderstorm_ratio**c, np.nan)


def percent_time(rain_rate_mm_h: Array, annual_mm: Array, thunderstorm_ratio: Array) -> Array:
    def rate(percent: Array) -> Array:
        return rain_rate(percent, annual_mm, thunderstorm_ratio)

    percent = solving.falling_root(rate, rain_rate_mm_h, _LEAST_PCT, _MOST_PCT)
    is_met = np.isclose(rate(percent), rain_rate_mm_h, rtol=1e-9, atol=0) & (rain_rate_mm_h > 0)
    return np.where(is_met, percent, np.nan)
