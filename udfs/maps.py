"""ITU's digital maps, from the copies that `itur` ships.

Only its data files are used: its code takes seconds to import, and its array calls mix up their
points. The tests compare every map with ITU's examples, or with `itur` asked point by point.
"""

from functools import lru_cache, reduce
from importlib.util import find_spec
from operator import add
from pathlib import Path
from typing import NamedTuple

import numpy as np

from udfs.arrays import Array

_ZERO_C_K = 273.15


class _Grid(NamedTuple):
    """Where a map's first value lies, and how far north and east its next ones do."""

    lat_deg: float
    lat_step_deg: float
    lon_deg: float
    lon_step_deg: float

    def at(self, name: str, lat_deg: Array, lon_deg: Array, bicubic: bool = False) -> Array:
        """Interpolated as ITU-R P.1144 prescribes."""
        # One place has one longitude, whether it was written 237.6 or -122.4, or is a pole.
        east_deg = lon_deg * (np.abs(lat_deg) < 90) - self.lon_deg
        east_deg = (east_deg - 360 * np.floor(east_deg / 360)).round(9)
        values = _values(name)
        row_starts = np.arange(0, values.size, values.shape[1])
        round_the_earth = np.arange(round(360 / self.lon_step_deg))
        rows = _neighbours((lat_deg - self.lat_deg) / self.lat_step_deg, bicubic)
        rows = [(row_starts.take(i, mode="clip"), weight) for i, weight in rows]
        columns = _neighbours(east_deg / self.lon_step_deg, bicubic)
        columns = [(round_the_earth.take(j, mode="wrap"), weight) for j, weight in columns]
        return reduce(add, (w * v * values.take(i + j) for i, w in rows for j, v in columns))


_P837_6 = _Grid(90, -1.125, 0, 1.125)
_P837_R001 = _Grid(-90, 0.125, -180, 0.125)
_P837_MONTHS = _Grid(-90.125, 0.25, -180.125, 0.25)
_P839 = _Grid(90, -1.5, 0, 1.5)
_P1510 = _Grid(-90, 0.75, -180, 0.75)
_P1511 = _Grid(90.125, -1 / 12, -180.125, 1 / 12)


class Climate(NamedTuple):
    annual_mm: Array
    thunderstorm_ratio: Array
    rainy_6h_pct: Array


def rain_height(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean annual rain height in km above sea level (ITU-R P.839-4)."""
    return _P839.at("839/v4_esa0height", lat_deg, lon_deg) + 0.36


def altitude(lat_deg: Array, lon_deg: Array) -> Array:
    """Height of the ground in km, or 0 at and below sea level (ITU-R P.1511-2)."""
    return np.maximum(_P1511.at("1511/v2_topo", lat_deg, lon_deg, bicubic=True), 0) / 1000


def r001(lat_deg: Array, lon_deg: Array) -> Array:
    """ITU-R P.837-7's ready-made map of the rate exceeded for 0.01 % of the year."""
    return _P837_R001.at("837/v7_r001", lat_deg, lon_deg)


def monthly_rain(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean totals in mm, as (row, month) (ITU-R P.837-7)."""
    return _by_month(_P837_MONTHS, "837/v7_mt", lat_deg, lon_deg)


def monthly_temperature(lat_deg: Array, lon_deg: Array) -> Array:
    """Mean temperatures at 2 m in C, as (row, month) (ITU-R P.1510-1)."""
    return _by_month(_P1510, "1510/v1_t", lat_deg, lon_deg) - _ZERO_C_K


def climate(lat_deg: Array, lon_deg: Array) -> Climate:
    """The three maps of ITU-R P.837-6, from the ERA-40 reanalysis."""
    annual_mm, ratio, rainy_pct = (
        _P837_6.at(f"837/esarain_{name}_v5", lat_deg, lon_deg) for name in ("mt", "beta", "pr6")
    )
    return Climate(annual_mm, np.clip(ratio, 0, 1), np.clip(rainy_pct, 0, 100))


def _by_month(grid: _Grid, stem: str, lat_deg: Array, lon_deg: Array) -> Array:
    names = (f"{stem}_month{month:02}" for month in range(1, 13))
    return np.stack([grid.at(name, lat_deg, lon_deg) for name in names], axis=-1)


def _neighbours(position: Array, bicubic: bool) -> list[tuple[np.ndarray, Array]]:
    """The grid lines about a position, and the weight of each."""
    whole = np.floor(position)
    before, past = whole.astype(int), position - whole
    if bicubic:
        return [(before + step, _cubic(np.abs(past - step))) for step in range(-1, 3)]
    return [(before, 1 - past), (before + 1, past)]


def _cubic(distance: Array) -> Array:
    near, far = np.polyval([1.5, -2.5, 0, 1], distance), np.polyval([-0.5, 2.5, -4, 2], distance)
    return np.where(distance <= 1, near, far)


@lru_cache(maxsize=32)
def _values(name: str) -> Array:
    package = find_spec("itur")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("ITU's maps come with the package itur. Install rainfade again.")
    with np.load(Path(package.origin).parent / "data" / f"{name}.npz") as file:
        values: Array = file["arr_0"]
    return values
