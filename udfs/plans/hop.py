"""A terrestrial path against gas, rain and multipath.

Rain and multipath come in different weather, so their percentages add, and their decibels do not.
"""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.atmosphere import p676
from udfs.links import p530, p530_multipath
from udfs.maps import air as maps
from udfs.plans import climate
from udfs.solving import falling_root

_LG_LEAST_PCT = -3


class Path(NamedTuple):
    """`dn1`, `geoclimatic_factor` and `vapour_g_m3` may be NaN, for not given."""

    r001_mm_h: Array
    k: Array
    alpha: Array
    frequency_ghz: Array
    length_km: Array
    lat_deg: Array
    lon_deg: Array
    antenna_altitude_m: Array
    to_antenna_altitude_m: Array
    wet_antenna_db: Array
    dn1: Array
    geoclimatic_factor: Array
    vapour_g_m3: Array
    revision: str


class Fade(NamedTuple):
    total_db: Array
    rain_db: Array
    gas_db: Array
    multipath_db: Array
    margin_db: Array


class Outage(NamedTuple):
    outage_pct: Array
    rain_pct: Array
    multipath_pct: Array
    worst_month_multipath_pct: Array


class _Rain(NamedTuple):
    """P.530's curve, a parabola between logarithmic axes, with its tangent below 0.001 %.

    There the parabola peaks and says nothing, yet a sum of percentages needs some value for rain.
    The tangent gives more outage than the parabola would.
    """

    at_1_pct_db: Array
    c2: Array
    c3: Array

    def attenuation(self, percent_time: Array) -> Array:
        lg_percent = np.log10(percent_time)
        stated = np.maximum(lg_percent, _LG_LEAST_PCT)
        lg_ratio = self._lg_ratio(stated) + self._slope * (stated - lg_percent)
        fade_db: Array = self.at_1_pct_db * 10**lg_ratio
        return fade_db

    def percent_exceeded(self, attenuation_db: Array) -> Array:
        lg_ratio = np.log10(attenuation_db / self.at_1_pct_db)
        stated = np.minimum(lg_ratio, self._lg_ratio(np.array(_LG_LEAST_PCT)))
        lg_stated = (np.sqrt(self.c2**2 - 4 * self.c3 * stated) - self.c2) / (2 * self.c3)
        percent = 10 ** (
            lg_stated - np.where(lg_ratio > stated, lg_ratio - stated, 0) / self._slope
        )
        return np.where(self.at_1_pct_db == 0, 0, np.minimum(percent, 100))

    def _lg_ratio(self, lg_percent: Array) -> Array:
        return -(self.c2 + self.c3 * lg_percent) * lg_percent

    @property
    def _slope(self) -> Array:
        return self.c2 + 2 * self.c3 * _LG_LEAST_PCT


def attenuation(percent_time: Array, path: Path) -> Fade:
    """The fade of each cause alone, and the margin over clear sky against both together."""
    rain, multipath = _rain(path), _multipath(path)

    def together_pct(depth_db: Array) -> Array:
        return rain.percent_exceeded(depth_db) + p530_multipath.percent_exceeded(
            depth_db, multipath
        )

    def alone_db(percent: Array) -> tuple[Array, Array]:
        return rain.attenuation(percent), p530_multipath.attenuation(percent, multipath)

    rain_db, multipath_db = alone_db(percent_time)
    # The margin is at least that of either cause, and is enough once each takes half of the time.
    bounds = np.maximum(rain_db, multipath_db), np.maximum(*alone_db(percent_time / 2))
    margin_db = falling_root(together_pct, percent_time, *bounds) + path.wet_antenna_db
    gas_db = _gas(path)
    return Fade(gas_db + margin_db, rain_db, gas_db, multipath_db, margin_db)


def percent_exceeded(fade_margin_db: Array, path: Path) -> Outage:
    """The inverse of `margin_db`. A hop with less than no margin is always out."""
    left_db = np.maximum(fade_margin_db - path.wet_antenna_db, 0)
    rain_pct, multipath = _rain(path).percent_exceeded(left_db), _multipath(path)
    year_pct = p530_multipath.percent_exceeded(left_db, multipath)
    month_pct = p530_multipath.percent_exceeded(
        left_db, multipath._replace(period_type="worst_month")
    )
    outage_pct = np.where(fade_margin_db < 0, 100, np.minimum(rain_pct + year_pct, 100))
    return Outage(outage_pct, rain_pct, year_pct, month_pct)


def _rain(path: Path) -> _Rain:
    rain = path.r001_mm_h, path.k, path.alpha
    at_1_pct_db = p530.attenuation_by_law(
        np.array(1.0), *rain, path.frequency_ghz, path.length_km, path.revision
    )
    scaling = p530.Scaling.at(path.frequency_ghz)
    return _Rain(at_1_pct_db, scaling.c2, scaling.c3)


def _multipath(path: Path) -> p530_multipath.Hop:
    place = path.lat_deg, path.lon_deg
    dn1 = climate.given_or(path.dn1, maps.dn1(*place))
    factor = p530_multipath.geoclimatic_factor(dn1, maps.roughness(*place))
    return p530_multipath.Hop(
        climate.given_or(path.geoclimatic_factor, factor),
        path.frequency_ghz,
        path.length_km,
        path.antenna_altitude_m,
        path.to_antenna_altitude_m,
        path.lat_deg,
        "average_year",
    )


def _gas(path: Path) -> Array:
    """In the median air, halfway between the antennas' heights."""
    altitude_km = (path.antenna_altitude_m + path.to_antenna_altitude_m) / 2000
    pressure_hpa, temperature_c, mapped = climate.mean_air(path.lat_deg, path.lon_deg, altitude_km)
    air = pressure_hpa, temperature_c, climate.given_or(path.vapour_g_m3, mapped)
    return p676.hop_attenuation(path.frequency_ghz, path.length_km, *air).gas_db
