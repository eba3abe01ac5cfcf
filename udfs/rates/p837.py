"""ITU-R P.837-7 and -8: a lognormal for each month, from its rain and its temperature.

Edition 8 keeps the maps and the method, and adds that a month's term is that month's own curve.
"""

from typing import NamedTuple

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists
from udfs.maps import rain as rain_maps

_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_SIGMA = 1.26
_STEPS = 8  # enough for twelve digits, with months as unlike as the arguments allow


class _Months(NamedTuple):
    """Each month's mean rate while it rains, and the percentage of the year in which it does."""

    wet_mm_h: Array
    wet_pct: Array

    def exceedance(self, rain_rate_mm_h: Array) -> Array:
        deviations = self._deviations(np.log(rain_rate_mm_h))
        percent: Array = (self.wet_pct * scipy.special.ndtr(-deviations)).sum(axis=1)
        return percent

    def rain_rate(self, percent_time: Array) -> Array:
        """By Newton's method: as a normal score, the sum is nearly straight in the log of rate."""
        wet_pct = self.wet_pct.sum(axis=1)
        weights = self.wet_pct / wet_pct[:, None]
        wanted = -scipy.special.ndtri(percent_time / wet_pct)
        log_rate = _SIGMA * (wanted - (weights * self._deviations(0 * wet_pct)).sum(axis=1))
        for _ in range(_STEPS):
            deviations = self._deviations(log_rate)
            score = -scipy.special.ndtri((weights * scipy.special.ndtr(-deviations)).sum(axis=1))
            slope = (weights * np.exp((score[:, None] ** 2 - deviations**2) / 2)).sum(axis=1)
            log_rate += _SIGMA * (wanted - score) / slope
        return np.where(percent_time < wet_pct * (1 - 1e-12), np.exp(log_rate), 0)

    def _deviations(self, log_rate: Array) -> Array:
        return (log_rate[:, None] - np.log(self.wet_mm_h) + 0.7938) / _SIGMA

    def within(self, share_of_month: Array) -> "_Months":
        """The same for part of the year, with percentages of that part."""
        share_of_year = (share_of_month * _DAYS).sum(axis=1, keepdims=True) / _DAYS.sum()
        return _Months(self.wet_mm_h, self.wet_pct * share_of_month / share_of_year)


def percent_time(rain_rate_mm_h: Array, lat_deg: Array, lon_deg: Array) -> Array:
    return _mapped(lat_deg, lon_deg).exceedance(rain_rate_mm_h)


def rain_rate(percent_time: Array, lat_deg: Array, lon_deg: Array) -> Array:
    return _mapped(lat_deg, lon_deg).rain_rate(percent_time)


def rain_probability(lat_deg: Array, lon_deg: Array) -> Array:
    return percent_time(np.zeros_like(lat_deg), lat_deg, lon_deg)


def month_percent_time(
    rain_rate_mm_h: Array, lat_deg: Array, lon_deg: Array, month: Array
) -> Array:
    return _mapped(lat_deg, lon_deg).within(_only(month)).exceedance(rain_rate_mm_h)


def month_rain_rate(percent_time: Array, lat_deg: Array, lon_deg: Array, month: Array) -> Array:
    months = _mapped(lat_deg, lon_deg).within(_only(month))
    return months.rain_rate(percent_time)


def season_percent_time(
    rain_rate_mm_h: Array, lat_deg: Array, lon_deg: Array, first_day: Array, days: Array
) -> Array:
    return _mapped(lat_deg, lon_deg).within(_season(first_day, days)).exceedance(rain_rate_mm_h)


def season_rain_rate(
    percent_time: Array, lat_deg: Array, lon_deg: Array, first_day: Array, days: Array
) -> Array:
    months = _mapped(lat_deg, lon_deg).within(_season(first_day, days))
    return months.rain_rate(percent_time)


def local_percent_time(rain_rate_mm_h: Array, monthly_mm: Lists, monthly_c: Lists) -> Array:
    return _given(monthly_mm, monthly_c).exceedance(rain_rate_mm_h)


def local_rain_rate(percent_time: Array, monthly_mm: Lists, monthly_c: Lists) -> Array:
    return _given(monthly_mm, monthly_c).rain_rate(percent_time)


def monthly_rain(lat_deg: Array, lon_deg: Array) -> Lists:
    return Lists.of_rows(rain_maps.monthly_rain(lat_deg, lon_deg))


def monthly_temperature(lat_deg: Array, lon_deg: Array) -> Lists:
    return Lists.of_rows(rain_maps.monthly_temperature(lat_deg, lon_deg))


def _only(month: Array) -> Array:
    chosen: Array = (month[:, None] == np.arange(1, 13)).astype(float)
    return chosen


def _season(first_day: Array, days: Array) -> Array:
    """The share of each month in a season, which may run into the next year of 365 days."""
    lengths = np.tile(np.floor(_DAYS), 2)
    ends, start = np.cumsum(lengths), first_day[:, None] - 1
    overlap = np.minimum(ends, start + days[:, None]) - np.maximum(ends - lengths, start)
    shares: Array = (np.maximum(overlap, 0) / lengths).reshape(-1, 2, 12).sum(axis=1)
    return shares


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
