"""ITU-R P.837-7: a lognormal for each month, from its rain and its temperature."""

from typing import NamedTuple

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists
from udfs.maps import rain as rain_maps
from udfs.rates import inversion

_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


class _Months(NamedTuple):
    """Each month's mean rate while it rains, and the percentage of the year in which it does."""

    wet_mm_h: Array
    wet_pct: Array

    def exceedance(self, rain_rate_mm_h: Array) -> Array:
        deviations = (np.log(rain_rate_mm_h[:, None] / self.wet_mm_h) + 0.7938) / 1.26
        percent: Array = (self.wet_pct * scipy.special.ndtr(-deviations)).sum(axis=1)
        return percent


def percent_time(rain_rate_mm_h: Array, lat_deg: Array, lon_deg: Array) -> Array:
    return _mapped(lat_deg, lon_deg).exceedance(rain_rate_mm_h)


def rain_rate(percent_time: Array, lat_deg: Array, lon_deg: Array) -> Array:
    return inversion.rate_at(percent_time, _mapped(lat_deg, lon_deg).exceedance)


def rain_probability(lat_deg: Array, lon_deg: Array) -> Array:
    return percent_time(np.zeros_like(lat_deg), lat_deg, lon_deg)


def local_percent_time(rain_rate_mm_h: Array, monthly_mm: Lists, monthly_c: Lists) -> Array:
    return _given(monthly_mm, monthly_c).exceedance(rain_rate_mm_h)


def local_rain_rate(percent_time: Array, monthly_mm: Lists, monthly_c: Lists) -> Array:
    return inversion.rate_at(percent_time, _given(monthly_mm, monthly_c).exceedance)


def monthly_rain(lat_deg: Array, lon_deg: Array) -> Lists:
    return Lists.of_rows(rain_maps.monthly_rain(lat_deg, lon_deg))


def monthly_temperature(lat_deg: Array, lon_deg: Array) -> Lists:
    return Lists.of_rows(rain_maps.monthly_temperature(lat_deg, lon_deg))


def _mapped(lat_deg: Array, lon_deg: Array) -> _Months:
    return _months(
        rain_maps.monthly_rain(lat_deg, lon_deg), rain_maps.monthly_temperature(lat_deg, lon_deg)
    )


def _given(monthly_mm: Lists, monthly_c: Lists) -> _Months:
    for name, given in (("monthly_mm", monthly_mm), ("monthly_c", monthly_c)):
        if (wrong := given.lengths[given.lengths != 12]).size:
            raise ImpossibleValue(f"{name} has {wrong[0]} values, but must have 12, from January")
    return _months(monthly_mm.padded(), monthly_c.padded())


def _months(rain_mm: Array, temperature_c: Array) -> _Months:
    """Steps 5 and 6: no month rains for more than 70 % of its time."""
    mean_mm_h = rain_mm / (24 * _DAYS)
    wet_mm_h = np.maximum(0.5874 * np.exp(0.0883 * np.maximum(temperature_c, 0)), mean_mm_h / 0.7)
    return _Months(wet_mm_h, 100 * mean_mm_h / wet_mm_h * _DAYS / _DAYS.sum())
