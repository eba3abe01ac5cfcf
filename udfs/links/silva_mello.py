"""Silva Mello's model of rain on a terrestrial path, from the rate of equal probability."""

import numpy as np

from udfs.arrays import Array
from udfs.links import p838

_SHORTEST_KM = 0.2  # the effective rate grows without bound as a hop shortens


def rain_attenuation(
    rain_rate_mm_h: Array, frequency_ghz: Array, length_km: Array, tilt_deg: Array
) -> Array:
    effective_mm_h = 1.763 * rain_rate_mm_h ** (0.753 + 0.197 / length_km)
    cell_km = 119 * rain_rate_mm_h**-0.244
    db_km = p838.level_coefficients(frequency_ghz, tilt_deg).at(effective_mm_h)
    fade_db = db_km * length_km / (1 + length_km / cell_km)
    return np.where(length_km >= _SHORTEST_KM, fade_db, np.nan)
