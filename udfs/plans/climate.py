"""A link's climate: what it gives itself, and ITU's maps for the rest."""

import numpy as np

from udfs.arrays import Array
from udfs.atmosphere.air import standard_pressure
from udfs.maps import air, rain

MEDIAN_PCT = 50


def given_or(given: Array, otherwise: Array | float) -> Array:
    return np.where(np.isnan(given), otherwise, given)


def mean_air(lat_deg: Array, lon_deg: Array, altitude_km: Array) -> tuple[Array, Array, Array]:
    """Pressure, temperature and vapour density, in place of P.2145's, which no package holds."""
    median = np.full_like(lat_deg, MEDIAN_PCT)
    return (
        standard_pressure(altitude_km),
        rain.mean_temperature(lat_deg, lon_deg),
        air.vapour_density(median, lat_deg, lon_deg, altitude_km),
    )
