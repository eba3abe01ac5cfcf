"""Multipath fading on a terrestrial path, by ITU-R P.530-17, section 2.3.

Later editions need maps that no package holds.
"""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.solving import falling_root

_SHORTEST_KM = 5
_DEEPEST_DB = 1000


class Hop(NamedTuple):
    geoclimatic_factor: Array
    frequency_ghz: Array
    length_km: Array
    antenna_altitude_m: Array
    to_antenna_altitude_m: Array
    lat_deg: Array
    period_type: str

    @property
    def inclination_mrad(self) -> Array:
        rise_m = np.abs(self.antenna_altitude_m - self.to_antenna_altitude_m)
        inclination: Array = rise_m / np.maximum(self.length_km, _SHORTEST_KM)
        return inclination


def geoclimatic_factor(dn1: Array, roughness_m: Array) -> Array:
    """K, for the average worst month."""
    factor: Array = 10 ** (-4.4 - 0.0027 * dn1) * (10 + roughness_m) ** -0.46
    return factor


def occurrence(hop: Hop) -> Array:
    """p0: the percentage of the worst month at which the law of deep fades meets 0 dB."""
    lower_m = np.minimum(hop.antenna_altitude_m, hop.to_antenna_altitude_m)
    geometry = hop.length_km**3.4 * (1 + hop.inclination_mrad) ** -1.03 * 10 ** (-0.00076 * lower_m)
    p0 = hop.geoclimatic_factor * geometry * hop.frequency_ghz**0.8
    return np.where(hop.length_km < _SHORTEST_KM, 0, p0)


def worst_month_to_year(hop: Hop) -> Array:
    """What a percentage of the worst month is multiplied by, for deep fades."""
    by_latitude = np.abs(np.cos(np.radians(2 * hop.lat_deg))) ** 0.7
    gain_db = (
        10.5
        - 5.6 * np.log10(1.1 + np.where(np.abs(hop.lat_deg) <= 45, by_latitude, -by_latitude))
        - 2.7 * np.log10(hop.length_km)
        + 1.7 * np.log10(1 + hop.inclination_mrad)
    )
    factor: Array = 10 ** (-np.minimum(gain_db, 10.8) / 10)
    return factor


def percent_exceeded(attenuation_db: Array, hop: Hop) -> Array:
    """Deep fades are ten times rarer for each 10 dB. Shallow ones join them to 63 % at 0 dB."""
    p0 = occurrence(hop)
    at_0_db = p0 if hop.period_type == "worst_month" else p0 * worst_month_to_year(hop)
    deep_from_db = 25 + 1.2 * np.log10(p0)

    def deep(depth_db: Array) -> Array:
        percent: Array = np.minimum(at_0_db * 10 ** (-depth_db / 10), 99.9999)
        return percent

    q_deep = -20 * np.log10(-np.log1p(-deep(deep_from_db) / 100)) / deep_from_db
    q_joining = (q_deep - 2) / _u(deep_from_db) - _v(deep_from_db)
    q = 2 + _u(attenuation_db) * (q_joining + _v(attenuation_db))
    shallow = -100 * np.expm1(-(10 ** (-q * attenuation_db / 20)))
    return np.where(attenuation_db >= deep_from_db, deep(attenuation_db), shallow)


def attenuation(percent_time: Array, hop: Hop) -> Array:
    """The inverse of `percent_exceeded`."""
    depth_db = falling_root(lambda db: percent_exceeded(db, hop), percent_time, 0, _DEEPEST_DB)
    return np.where(percent_exceeded(0 * percent_time, hop) > percent_time, depth_db, 0)


def _u(depth_db: Array) -> Array:
    return (1 + 0.3 * 10 ** (-depth_db / 20)) * 10 ** (-0.016 * depth_db)


def _v(depth_db: Array) -> Array:
    return 4.3 * (10 ** (-depth_db / 20) + depth_db / 800)
