"""The maps that the models of rain need: its rate, its totals, its height, and the ground's."""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.constants import RAIN_ABOVE_ISOTHERM_KM, ZERO_C_K
from udfs.maps.grid import Grid

_P837_6 = Grid(90, -1.125, 0, 1.125)
_P837_R001 = Grid(-90, 0.125, -180, 0.125)
_P837_MONTHS = Grid(-90.125, 0.25, -180.125, 0.25)
_P839 = Grid(90, -1.5, 0, 1.5)
_P1510 = Grid(-90, 0.75, -180, 0.75)
_P1511 = Grid(90.125, -1 / 12, -180.125, 1 / 12)


class Climate(NamedTuple):
    annual_mm: Array
    thunderstorm_ratio: Array
    rainy_6h_pct: Array


def rain_height(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean annual rain height in km above sea level (ITU-R P.839-4)."""
    return _P839.at("839/v4_esa0height", lat_deg, lon_deg) + RAIN_ABOVE_ISOTHERM_KM


def altitude(lat_deg: Array, lon_deg: Array) -> Array:
    """Height of the ground in km, or 0 at and below sea level (ITU-R P.1511-2)."""
    return np.maximum(_P1511.at("1511/v2_topo", lat_deg, lon_deg, bicubic=True), 0) / 1000


def r001(lat_deg: Array, lon_deg: Array) -> Array:
    """ITU-R P.837-7's ready-made map of the rate exceeded for 0.01 % of the year."""
    return _P837_R001.at("837/v7_r001", lat_deg, lon_deg)


def monthly_rain(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean totals in mm, as (row, month) (ITU-R P.837-7)."""
    return _P837_MONTHS.by_month("837/v7_mt", lat_deg, lon_deg)


def monthly_temperature(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean temperatures at 2 m in C, as (row, month) (ITU-R P.1510-1)."""
    return _P1510.by_month("1510/v1_t", lat_deg, lon_deg) - ZERO_C_K


def mean_temperature(lat_deg: Array, lon_deg: Array) -> Array:
    """The year's mean temperature at 2 m in C (ITU-R P.1510-1)."""
    return _P1510.at("1510/v1_t_annual", lat_deg, lon_deg) - ZERO_C_K


def climate(lat_deg: Array, lon_deg: Array) -> Climate:
    """The three maps of ITU-R P.837-6, from the ERA-40 reanalysis."""
    annual_mm, ratio, rainy_pct = (
        _P837_6.at(f"837/esarain_{name}_v5", lat_deg, lon_deg) for name in ("mt", "beta", "pr6")
    )
    return Climate(annual_mm, np.clip(ratio, 0, 1), np.clip(rainy_pct, 0, 100))
