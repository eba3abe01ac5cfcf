"""Rain attenuation on a terrestrial path, by ITU-R P.530-17, section 2.4.1."""

import numpy as np

from udfs.arrays import Array
from udfs.links import crossings, p838

_SHORTEST_KM, _LONGEST_KM = 0.001, 60


def effective_length(
    rain_rate_mm_h: Array, alpha: Array, frequency_ghz: Array, length_km: Array
) -> Array:
    """Length in km of uniform rain that would give the path's attenuation (equation 32)."""
    growth = 0.477 * length_km**0.633 * rain_rate_mm_h ** (0.073 * alpha) * frequency_ghz**0.123
    # The floor is on the divisor: in light rain on a long path, it passes through zero.
    return length_km / np.maximum(growth - 10.579 * (1 - np.exp(-0.024 * length_km)), 0.4)


def scale_to_percent(a001_db: Array, percent_time: Array, frequency_ghz: Array) -> Array:
    """Attenuation at any percentage (equations 34 to 36)."""
    c0 = 0.12 + 0.4 * np.log10(np.maximum(frequency_ghz / 10, 1)) ** 0.8
    c1 = 0.07**c0 * 0.12 ** (1 - c0)
    c2 = 0.855 * c0 + 0.546 * (1 - c0)
    c3 = 0.139 * c0 + 0.043 * (1 - c0)
    scaled: Array = a001_db * c1 * percent_time ** -(c2 + c3 * np.log10(percent_time))
    return scaled


def attenuation_by_law(
    percent_time: Array,
    r001_mm_h: Array,
    k: Array,
    alpha: Array,
    frequency_ghz: Array,
    length_km: Array,
) -> Array:
    """Attenuation in dB exceeded for `percent_time` of an average year, with any k and alpha."""
    gamma = p838.PowerLaw(k, alpha).at(r001_mm_h)
    a001_db = gamma * effective_length(r001_mm_h, alpha, frequency_ghz, length_km)
    return scale_to_percent(a001_db, percent_time, frequency_ghz)


def rain_attenuation(
    percent_time: Array, r001_mm_h: Array, frequency_ghz: Array, length_km: Array, tilt_deg: Array
) -> Array:
    law = p838.level_coefficients(frequency_ghz, tilt_deg)
    return attenuation_by_law(percent_time, r001_mm_h, *law, frequency_ghz, length_km)


def percent_exceeded(
    attenuation_db: Array, r001_mm_h: Array, frequency_ghz: Array, length_km: Array, tilt_deg: Array
) -> Array:
    """The inverse of `rain_attenuation`."""
    law = p838.level_coefficients(frequency_ghz, tilt_deg)
    return crossings.percent_exceeded(
        lambda percent: attenuation_by_law(percent, r001_mm_h, *law, frequency_ghz, length_km),
        attenuation_db,
    )


def longest_hop(
    percent_time: Array,
    attenuation_db: Array,
    r001_mm_h: Array,
    frequency_ghz: Array,
    tilt_deg: Array,
) -> Array:
    """The length in km up to which every hop stays within this attenuation."""
    law = p838.level_coefficients(frequency_ghz, tilt_deg)
    return crossings.first_reaching(
        lambda length: attenuation_by_law(percent_time, r001_mm_h, *law, frequency_ghz, length),
        attenuation_db,
        _SHORTEST_KM,
        _LONGEST_KM,
    )
