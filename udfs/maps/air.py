"""The maps of the air: its vapour, its cloud and its refractivity, and the terrain under a hop."""

from collections.abc import Callable
from functools import cache

import numpy as np

from udfs.arrays import Array
from udfs.maps.grid import Grid, values

_WATER = Grid(90, -1.125, 0, 1.125)
_WATER_SHAPE = 161, 321
_WATER_GROUND = Grid(90.5, -0.5, -0.5, 0.5)
_NWET = Grid(-90, 0.75, -180, 0.75)
_DN1 = Grid(90, -0.75, 0, 0.75)
_ROUGHNESS = Grid(90, -0.5, 0, 0.5)

# Vapour and cloud have one map for each of these percentages of the year.
PERCENTS = (0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10, 20, 30, 50, 60, 70, 80, 90, 95, 99)


def vapour_density(
    percent_time: Array, lat_deg: Array, lon_deg: Array, altitude_km: Array
) -> Array:
    """In g/m3 at the surface (ITU-R P.836-6, Annex 1)."""
    return _between_maps(_vapour("rho"), percent_time, lat_deg, lon_deg, altitude_km)


def vapour_content(
    percent_time: Array, lat_deg: Array, lon_deg: Array, altitude_km: Array
) -> Array:
    """In kg/m2 above the station (ITU-R P.836-6, Annex 2)."""
    return _between_maps(_vapour("v"), percent_time, lat_deg, lon_deg, altitude_km)


def reduced_liquid(percent_time: Array, lat_deg: Array, lon_deg: Array) -> Array:
    """Cloud liquid in kg/m2, reduced to 0 C (ITU-R P.840-8, which kept edition 7's maps)."""

    def read(ending: str, lat_deg: Array, lon_deg: Array) -> Array:
        return _WATER.at(f"840/v7_lred_{ending}", lat_deg, lon_deg)

    return _between_maps(read, percent_time, lat_deg, lon_deg)


def nwet(lat_deg: Array, lon_deg: Array) -> Array:
    """The median wet term of the refractivity (ITU-R P.453-14, which kept edition 13's map)."""
    return _NWET.at("453/v13_nwet_annual_50", lat_deg, lon_deg)


def dn1(lat_deg: Array, lon_deg: Array) -> Array:
    """The gradient in the lowest 65 m that is not exceeded for 1 % of the year (ITU-R P.453)."""
    return _DN1.at("453/v12_dn65m_01d00_v1", lat_deg, lon_deg)


def roughness(lat_deg: Array, lon_deg: Array) -> Array:
    """The deviation in m of the terrain's height (ITU-R P.530-17)."""
    return _ROUGHNESS.at("530/v16_gtopo_30", lat_deg, lon_deg)


def _between_maps(read: Callable[..., Array], percent_time: Array, *place: Array) -> Array:
    """Linear in the logarithm of percentage. Only the maps that some row needs are read."""
    position = np.interp(np.log(percent_time), np.log(PERCENTS), np.arange(len(PERCENTS)))
    total = np.zeros_like(position)
    for index in range(int(position.min()), int(np.ceil(position.max())) + 1):
        weight = 1 - np.abs(position - index)
        if (rows := weight > 0).any():
            ending = f"{PERCENTS[index]}".replace(".", "")
            total[rows] += weight[rows] * read(ending, *(part[rows] for part in place))
    return total


def _vapour(quantity: str) -> Callable[..., Array]:
    """Each point of the map is brought to the station's altitude before they are interpolated."""

    def read(ending: str, lat_deg: Array, lon_deg: Array, altitude_km: Array) -> Array:
        amount, scale_km = values(f"836/v6_{quantity}_{ending}"), values(f"836/v6_vsch_{ending}")
        total = np.zeros_like(lat_deg)
        for point, weight in _WATER.around(_WATER_SHAPE, lat_deg, lon_deg):
            above_km = altitude_km - _ground_km().take(point)
            total += weight * amount.take(point) * np.exp(-above_km / scale_km.take(point))
        return total

    return read


@cache
def _ground_km() -> Array:
    """The altitude for which each point of the vapour maps holds."""
    row, column = np.indices(_WATER_SHAPE, dtype=np.float64)
    lat_deg, lon_deg = _WATER.lat_deg + row * _WATER.lat_step_deg, column * _WATER.lon_step_deg
    return _WATER_GROUND.at("836/v6_topo_0dot5", lat_deg, lon_deg, bicubic=True)
