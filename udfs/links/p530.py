"""Rain attenuation on a terrestrial path, by ITU-R P.530-19 or -17, section 2.4.1."""

from typing import NamedTuple, Self

import numpy as np

from udfs.arrays import Array
from udfs.links import crossings, p838

REVISIONS = ("P.530-19", "P.530-17")
DEFAULT = "P.530-19"
_SHORTEST_KM, _LONGEST_KM = 0.001, 60


class Scaling(NamedTuple):
    """The attenuation at p % is that at 0.01 % times c1 p^-(c2 + c3 lg p) (equations 34 to 36)."""

    c1: Array
    c2: Array
    c3: Array

    @classmethod
    def at(cls, frequency_ghz: Array) -> Self:
        c0 = 0.12 + 0.4 * np.log10(np.maximum(frequency_ghz / 10, 1)) ** 0.8
        c1 = 0.07**c0 * 0.12 ** (1 - c0)
        return cls(c1, 0.855 * c0 + 0.546 * (1 - c0), 0.139 * c0 + 0.043 * (1 - c0))


def effective_length(
    rain_rate_mm_h: Array,
    alpha: Array,
    frequency_ghz: Array,
    length_km: Array,
    revision: str = DEFAULT,
) -> Array:
    """Length in km of uniform rain that would give the path's attenuation.

    In light rain on a long path the divisor passes through zero. Edition 17 puts a floor under
    the divisor, and edition 19 bounds its inputs, which is enough for any alpha of real rain.
    """
    if revision == "P.530-17":
        return length_km / np.maximum(
            _divisor(rain_rate_mm_h, alpha, frequency_ghz, length_km), 0.4
        )
    rate, frequency = np.maximum(rain_rate_mm_h, 3), np.maximum(frequency_ghz, 6)
    divisor = _divisor(rate, alpha, frequency, np.minimum(length_km, 30))
    return np.where(length_km == 0, 0, length_km / np.where(divisor > 0, divisor, np.nan))


def scale_to_percent(a001_db: Array, percent_time: Array, frequency_ghz: Array) -> Array:
    """Attenuation at any percentage."""
    c1, c2, c3 = Scaling.at(frequency_ghz)
    scaled: Array = a001_db * c1 * percent_time ** -(c2 + c3 * np.log10(percent_time))
    return scaled


def attenuation_by_law(
    percent_time: Array,
    r001_mm_h: Array,
    k: Array,
    alpha: Array,
    frequency_ghz: Array,
    length_km: Array,
    revision: str = DEFAULT,
) -> Array:
    """Attenuation in dB exceeded for `percent_time` of an average year, with any k and alpha."""
    gamma = p838.PowerLaw(k, alpha).at(r001_mm_h)
    a001_db = gamma * effective_length(r001_mm_h, alpha, frequency_ghz, length_km, revision)
    return scale_to_percent(a001_db, percent_time, frequency_ghz)


def rain_attenuation(
    percent_time: Array,
    r001_mm_h: Array,
    frequency_ghz: Array,
    length_km: Array,
    tilt_deg: Array,
    revision: str = DEFAULT,
) -> Array:
    law = p838.level_coefficients(frequency_ghz, tilt_deg)
    return attenuation_by_law(percent_time, r001_mm_h, *law, frequency_ghz, length_km, revision)


def percent_exceeded(
    attenuation_db: Array,
    r001_mm_h: Array,
    frequency_ghz: Array,
    length_km: Array,
    tilt_deg: Array,
    revision: str = DEFAULT,
) -> Array:
    """The inverse of `rain_attenuation`."""
    rain = r001_mm_h, *p838.level_coefficients(frequency_ghz, tilt_deg)
    return crossings.percent_exceeded(
        lambda percent: attenuation_by_law(percent, *rain, frequency_ghz, length_km, revision),
        attenuation_db,
    )


def longest_hop(
    percent_time: Array,
    attenuation_db: Array,
    r001_mm_h: Array,
    frequency_ghz: Array,
    tilt_deg: Array,
    revision: str = DEFAULT,
) -> Array:
    """The length in km up to which every hop stays within this attenuation."""
    rain = r001_mm_h, *p838.level_coefficients(frequency_ghz, tilt_deg)
    return crossings.first_reaching(
        lambda length: attenuation_by_law(percent_time, *rain, frequency_ghz, length, revision),
        attenuation_db,
        _SHORTEST_KM,
        _LONGEST_KM,
    )


def _divisor(rain_rate_mm_h: Array, alpha: Array, frequency_ghz: Array, length_km: Array) -> Array:
    """The path's length over its effective length (equation 32)."""
    growth = 0.477 * length_km**0.633 * rain_rate_mm_h ** (0.073 * alpha) * frequency_ghz**0.123
    divisor: Array = growth + 10.579 * np.expm1(-0.024 * length_km)
    return divisor
