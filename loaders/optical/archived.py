"""A disdrometer's records in a netCDF file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.optical.count_tables import Timing
from loaders.records import Place
from loaders.tables import netcdf


@dataclass(frozen=True)
class Records:
    dataset: Any

    @cached_property
    def time(self) -> Any:
        return netcdf.time_variable(self.dataset)

    def has(self, names: set[str]) -> bool:
        return names <= set(self.dataset.variables)

    def attribute(self, name: str) -> str:
        return str(getattr(self.dataset, name, ""))

    def values(self, name: str) -> np.ndarray:
        """A variable as it is stored; NaN if there is none."""
        return netcdf.floats(self.dataset[name]) if self.has({name}) else np.array(np.nan)

    def series(self, name: str) -> np.ndarray:
        """One value for each record, from a variable that has that many, or one, or none."""
        values = self.values(name).astype(float)
        if values.shape not in ((), (1,), self.time.shape):
            raise Refusal(f"{name} does not have one value for each time. Check the file.")
        return np.broadcast_to(values, self.time.shape)

    def by_size(self, name: str, *classes: int) -> np.ndarray:
        """A variable that has so many classes for each record."""
        values = self.values(name)
        if values.shape != (len(self.time), *classes):
            raise Refusal(f"{name} is not by time and size class. Check the file.")
        return values

    def timing(self, usual_stamp: str, interval_s: np.ndarray | float) -> Timing:
        line, spans_s = np.arange(1, len(self.time) + 1), netcdf.spans_s(self.dataset, self.time)
        return Timing(line, netcdf.epoch_s(self.time), usual_stamp, interval_s, spans_s)

    def place(self, lat: str, lon: str, altitude_m: str) -> Place:
        means = (float(np.mean(self.values(name), dtype=float)) for name in (lat, lon, altitude_m))
        return Place.checked(*means)


@contextmanager
def opened(file: LogFile) -> Iterator[Records]:
    with netcdf.opened(file) as dataset:
        yield Records(dataset)
