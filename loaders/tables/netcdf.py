"""netCDF series, by time or by station and time. A line is a record number."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

import netCDF4
import numpy as np
import pyarrow as pa

from loaders import limits
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.files.sheet import Sheet
from loaders.options import LoadOptions
from loaders.tables.table import Table


@contextmanager
def opened(file: LogFile) -> Iterator[Any]:
    try:
        # The library warns of every attribute that strays from the conventions.
        with (
            warnings.catch_warnings(action="ignore"),
            netCDF4.Dataset("log", memory=file.content) as dataset,
        ):
            yield dataset
    except (OSError, RuntimeError, UnicodeError) as error:
        raise Refusal(f"the netCDF file is damaged ({error}). Copy it again.") from error


def floats(variable: Any) -> np.ndarray:
    """A variable's values, with NaN for its fill value."""
    if math.prod(variable.shape) > limits.ARRAY_CELLS:
        raise Refusal(
            f"{variable.name} is over the limit of {limits.ARRAY_CELLS:,} cells. Split it."
        )
    values = np.ma.asarray(variable[...])
    return np.ma.filled(values.astype(np.result_type(values.dtype, np.float32)), np.nan)


def texts(variable: Any) -> np.ndarray:
    """A variable's values, with its rows of characters joined."""
    values = np.asarray(variable[...])
    return np.asarray(netCDF4.chartostring(values)) if values.dtype == "S1" else values


def time_variable(dataset: Any) -> Any:
    times = [
        variable
        for variable in dataset.variables.values()
        if variable.ndim == 1 and " since " in str(getattr(variable, "units", ""))
    ]
    if not times:
        raise Refusal("no variable has units such as 'seconds since 1970-01-01'. Export it as CSV.")
    return max(times, key=lambda variable: variable.name in variable.dimensions)


def epoch_s(time: Any) -> np.ndarray:
    """A time variable in epoch seconds. By the CF conventions, it is UTC unless it says not."""
    try:
        zero, one = netCDF4.num2date(
            [0, 1], time.units, getattr(time, "calendar", "standard"), False, True
        )
    except ValueError as error:
        raise Refusal(f"its times cannot be read ({error}). Export it as CSV.") from error
    origin_s = (zero - datetime(1970, 1, 1)) / timedelta(seconds=1)
    stamp_s: np.ndarray = origin_s + floats(time).astype(float) * (one - zero).total_seconds()
    return np.where(np.abs(stamp_s) < 2e11, np.round(stamp_s), np.nan)


def table_of(file: LogFile, options: LoadOptions) -> Table:
    with opened(file) as dataset:
        time = time_variable(dataset)
        stations = _station_dimension(dataset, time.dimensions[0])
        axes = [stations, time.dimensions[0]]
        shape = (len(dataset.dimensions[stations]) if stations else 1, len(time))
        stamp_s = np.broadcast_to(epoch_s(time), shape).ravel()
        stamps = pa.array(np.nan_to_num(stamp_s).astype("datetime64[s]"), mask=np.isnan(stamp_s))
        columns = {"time": (stamps, "UTC")}
        if stations:
            columns["station"] = (pa.array(np.repeat(ids(dataset, stations), shape[1])), "")
        for name, variable in dataset.variables.items():
            units = str(getattr(variable, "units", ""))
            numeric = variable.dtype is not str and variable.dtype.kind in "fiu"
            fits = set(variable.dimensions) <= set(axes) and name not in (*axes, *columns)
            if numeric and fits and " since " not in units:
                columns[name] = (pa.array(_spread(variable, axes, shape)), units and f"({units})")
    arrays, units_of = zip(*columns.values(), strict=True)
    return Table(Sheet.of_columns(arrays), list(columns), list(units_of))


def _station_dimension(dataset: Any, time: str) -> str | None:
    beside_time = {
        dimension
        for variable in dataset.variables.values()
        if variable.ndim == 2 and time in variable.dimensions
        for dimension in variable.dimensions
    }
    return next(
        (
            name
            for name in ("id", "station", "station_id", "stations", "site")
            if name in beside_time
        ),
        None,
    )


def ids(dataset: Any, dimension: str) -> list[str]:
    for name in (dimension, "station_id", "station_name"):
        if name in dataset.variables and dataset[name].dimensions[:1] == (dimension,):
            return [str(id_) for id_ in texts(dataset[name])]
    return [str(number + 1) for number in range(len(dataset.dimensions[dimension]))]


def _spread(variable: Any, axes: list[str | None], shape: tuple[int, int]) -> np.ndarray:
    """A variable with one value for each station and time."""
    values = floats(variable)
    if list(variable.dimensions) == axes[::-1]:
        values = values.T
    elif list(variable.dimensions) == axes[:1]:
        values = values[:, None]
    return np.broadcast_to(values, shape).ravel()
