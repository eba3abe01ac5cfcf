"""Models in which rain falls off exponentially along the path: SAM, and Crane's global model.

Each turns the rate exceeded for some share of the time into the fade exceeded for that share.
"""

import numpy as np

from udfs.arrays import Array
from udfs.links import p618, p838

_SAM_UNIFORM_MM_H = 10
CRANE_LONGEST_KM = 22.5
# Crane's cell has no size at 563 mm/h, and no bound as the rain stops.
_CRANE_SHAPES_MM_H = 0.01, 550


def sam_effective_length(
    rain_rate_mm_h: Array,
    alpha: Array,
    elevation_deg: Array,
    altitude_km: Array,
    isotherm_km: Array,
) -> Array:
    """Length in km of uniform rain that would give the path's attenuation (Ng 2.5 to 2.7)."""
    excess = np.maximum(rain_rate_mm_h / _SAM_UNIFORM_MM_H, 1)
    path_km = p618.path_in_rain(elevation_deg, altitude_km, isotherm_km + np.log10(excess))
    decay_per_km = alpha * np.log(excess) * np.cos(np.radians(elevation_deg)) / 22
    return _integral_of_exp(-decay_per_km, path_km)


def sam_attenuation(
    rain_rate_mm_h: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    tilt_deg: Array,
    altitude_km: Array,
    isotherm_km: Array,
) -> Array:
    law = p838.coefficients(frequency_ghz, elevation_deg, tilt_deg)
    path = elevation_deg, altitude_km, isotherm_km
    return law.at(rain_rate_mm_h) * sam_effective_length(rain_rate_mm_h, law.alpha, *path)


def crane_attenuation(
    rain_rate_mm_h: Array, frequency_ghz: Array, length_km: Array, tilt_deg: Array
) -> Array:
    law = p838.level_coefficients(frequency_ghz, tilt_deg)
    return law.at(rain_rate_mm_h) * _crane_length(rain_rate_mm_h, law.alpha, length_km)


def crane_slant_attenuation(
    rain_rate_mm_h: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    tilt_deg: Array,
    altitude_km: Array,
    rain_height_km: Array,
) -> Array:
    law = p838.coefficients(frequency_ghz, elevation_deg, tilt_deg)
    cosine = np.cos(np.radians(elevation_deg))
    ground_km = p618.path_in_rain(elevation_deg, altitude_km, rain_height_km) * cosine
    length_km: Array = _crane_length(rain_rate_mm_h, law.alpha, ground_km) / cosine
    return law.at(rain_rate_mm_h) * length_km


def _crane_length(rain_rate_mm_h: Array, alpha: Array, ground_km: Array) -> Array:
    """Effective length over the ground: through the cell, and then through the rain around it."""
    log_rate = np.log(np.clip(rain_rate_mm_h, *_CRANE_SHAPES_MM_H))
    log_b = np.log(2.3) - 0.17 * log_rate
    c = 0.026 - 0.03 * log_rate
    cell_km = 3.8 - 0.6 * log_rate
    u = c + log_b / cell_km
    beyond_km = np.maximum(np.minimum(ground_km, CRANE_LONGEST_KM) - cell_km, 0)
    inside = _integral_of_exp(u * alpha, np.minimum(ground_km, cell_km))
    around: Array = np.exp(u * alpha * cell_km) * _integral_of_exp(c * alpha, beyond_km)
    return inside + around


def _integral_of_exp(per_km: Array, length_km: Array) -> Array:
    """The integral of exp(per_km x) from 0 to `length_km`, also where `per_km` is 0."""
    exponent = per_km * length_km
    return length_km * np.where(exponent == 0, 1, np.expm1(exponent) / exponent)
