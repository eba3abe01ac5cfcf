"""The synthetic storm: a rain series as a storm that drifts along the path (Sumbiri 13 to 19).

Rain is constant within each interval of the series, so the integral along the path (14) is a sum
over slices, one for each interval. With the whole path as one slice it is the uniform limit (19).
"""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.links import p618, p838

_MELTING_RATE_RATIO = 3.134


class Layers(NamedTuple):
    rain_km: Array
    melting_km: Array


def layers(
    elevation_deg: Array, altitude_km: Array, rain_height_km: Array, melting_layer_km: Array
) -> Layers:
    """The lengths of a slant path in the rain, and in the melting layer on top of it."""
    whole_km = p618.path_in_rain(elevation_deg, altitude_km, rain_height_km)
    rain_km = p618.path_in_rain(elevation_deg, altitude_km, rain_height_km - melting_layer_km)
    return Layers(rain_km, np.maximum(whole_km - rain_km, 0))


def slice_of_path(
    from_s: Array,
    to_s: Array,
    storm_speed_m_s: Array,
    elevation_deg: Array,
    rain_km: Array,
    melting_km: Array,
) -> Layers:
    """The lengths that lie in the rain which the gauge sees from `from_s` to `to_s` from now.

    The gauge stands under the middle of the path, and the storm comes from the far end.
    """
    km_per_s = storm_speed_m_s / 1000 / np.cos(np.radians(elevation_deg))
    whole_km = rain_km + melting_km
    near_km, far_km = whole_km / 2 + km_per_s * from_s, whole_km / 2 + km_per_s * to_s

    def within(start_km: Array | float, end_km: Array) -> Array:
        overlap_km: Array = np.minimum(far_km, end_km) - np.maximum(near_km, start_km)
        return np.maximum(overlap_km, 0)

    return Layers(within(0, rain_km), within(rain_km, whole_km))


def attenuation(
    rain_rate_mm_h: Array,
    rain_km: Array,
    melting_km: Array,
    k: Array,
    alpha: Array,
    melting_k: Array,
    melting_alpha: Array,
) -> Array:
    """Attenuation in dB of these lengths, under one rain rate."""
    rain = p838.PowerLaw(k, alpha).at(rain_rate_mm_h)
    melting = p838.PowerLaw(melting_k, melting_alpha).at(_MELTING_RATE_RATIO * rain_rate_mm_h)
    return rain * rain_km + melting * melting_km
