"""All attenuation on an Earth-space path, by ITU-R P.618-14, section 2.5."""

from collections.abc import Callable

import numpy as np

from udfs.arrays import Array
from udfs.atmosphere import scintillation
from udfs.links import crossings, p618

# Rain stops above this percentage. Below it, gas and cloud stay as they are there, since the
# prediction of rain already holds their further rise.
RAIN_UP_TO_PCT = 5
LEAST_PCT = 0.001


def combine(rain_db: Array, gas_db: Array, cloud_db: Array, scintillation_db: Array) -> Array:
    total_db: Array = gas_db + np.hypot(rain_db + cloud_db, scintillation_db)
    return total_db


def rain_part(percent_time: Array, rain_db: Array) -> Array:
    return np.where(percent_time <= RAIN_UP_TO_PCT, rain_db, 0)


def attenuation(
    percent_time: Array, rain_db: Array, gas_db: Array, cloud_db: Array, scintillation_db: Array
) -> Array:
    return combine(rain_part(percent_time, rain_db), gas_db, cloud_db, scintillation_db)


def percent_exceeded(
    attenuation_db: Array,
    a001_db: Array,
    gas_db: Array,
    cloud_db: Array,
    scintillation_sigma_db: Array,
    elevation_deg: Array,
    lat_deg: Array,
) -> Array:
    """The inverse of `attenuation`, over the percentages at which gas and cloud are constant."""
    elevation = p618.Elevation.of(elevation_deg)

    def total_db(percent: Array) -> Array:
        rain_db = p618.scale_to_percent(a001_db, percent, elevation, lat_deg)
        flicker_db = scintillation.scale_to_percent(scintillation_sigma_db, percent)
        return combine(rain_db, gas_db, cloud_db, flicker_db)

    return largest_percent(total_db, attenuation_db, RAIN_UP_TO_PCT)


def largest_percent(curve: Callable[[Array], Array], depth_db: Array, up_to_pct: float) -> Array:
    """The largest percentage that has this depth: exactly 5 within the step where rain stops."""
    percent = crossings.first_reaching(curve, depth_db, up_to_pct, LEAST_PCT)
    return np.where(np.abs(percent - RAIN_UP_TO_PCT) < 1e-12, RAIN_UP_TO_PCT, percent)
