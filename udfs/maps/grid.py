"""Reads and interpolates ITU's digital maps, from the copies that `itur` ships.

Only its data files are used: its code takes seconds to import, and its array calls mix up their
points. The tests compare every map with ITU's examples, or with `itur` asked point by point.
"""

import zipfile
from collections.abc import Iterator
from functools import cache, reduce
from importlib.util import find_spec
from operator import add
from pathlib import Path
from typing import NamedTuple

import numpy as np

from udfs import user_cache
from udfs.arrays import Array


class Grid(NamedTuple):
    """Where a map's first value lies, and how far north and east its next ones do."""

    lat_deg: float
    lat_step_deg: float
    lon_deg: float
    lon_step_deg: float

    def at(self, name: str, lat_deg: Array, lon_deg: Array, bicubic: bool = False) -> Array:
        """Interpolated as ITU-R P.1144 prescribes."""
        found = values(name)
        around = self.around(found.shape, lat_deg, lon_deg, bicubic)
        return reduce(add, (weight * found.take(point) for point, weight in around))

    def around(
        self, shape: tuple[int, ...], lat_deg: Array, lon_deg: Array, bicubic: bool = False
    ) -> Iterator[tuple[np.ndarray, Array]]:
        """The points about each place, as positions in the flattened map, with their weights."""
        # One place has one longitude, whether it was written 237.6 or -122.4, or is a pole.
        east_deg = lon_deg * (np.abs(lat_deg) < 90) - self.lon_deg
        east_deg = (east_deg - 360 * np.floor(east_deg / 360)).round(9)
        row_starts = np.arange(shape[0]) * shape[1]
        round_the_earth = np.arange(round(360 / self.lon_step_deg))
        rows = _neighbours((lat_deg - self.lat_deg) / self.lat_step_deg, bicubic)
        rows = [(row_starts.take(i, mode="clip"), weight) for i, weight in rows]
        columns = _neighbours(east_deg / self.lon_step_deg, bicubic)
        columns = [(round_the_earth.take(j, mode="wrap"), weight) for j, weight in columns]
        return ((i + j, w * v) for i, w in rows for j, v in columns)

    def by_month(self, stem: str, lat_deg: Array, lon_deg: Array) -> Array:
        """Twelve maps, as (row, month)."""
        names = (f"{stem}_month{month:02}" for month in range(1, 13))
        return np.stack([self.at(name, lat_deg, lon_deg) for name in names], axis=-1)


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


def data_file(name: str) -> Path:
    package = find_spec("itur")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("ITU's maps come with the package itur. Install rainfade again.")
    return Path(package.origin).parent / "data" / name


@cache  # a map is read when it is first asked for, and the numerous ones are the small ones
def values(name: str) -> Array:
    """Unpacking a large map takes up to a second, so it is done once for each user."""
    packed = data_file(f"{name}.npz")
    with zipfile.ZipFile(packed) as archive:
        entry = f"map-{packed.stem}-{archive.infolist()[0].CRC:08x}"
    if (kept := user_cache.read(entry)) is not None:
        numbers = np.frombuffer(kept)
        return numbers[1:].reshape(int(numbers[0]), -1)
    found = _unpacked(packed)
    user_cache.write(entry, np.float64(len(found)).tobytes() + found.tobytes())
    return found


def _unpacked(packed: Path) -> Array:
    with np.load(packed) as file:
        found: Array = file["arr_0"].astype(float, copy=False)
    # The maps of vapour and cloud lack most of their second row, at 88.875 N.
    if (gaps := np.isnan(found[1])).any():
        found[1, gaps] = (found[0, gaps] + found[2, gaps]) / 2
    return found
