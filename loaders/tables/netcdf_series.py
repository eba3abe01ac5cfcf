"""netCDF series, by time or by station and time, as a table. A line is a record number."""

from typing import Any

import numpy as np
import pyarrow as pa

from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.files.sheet import Sheet
from loaders.options import LoadOptions
from loaders.tables import cf_units, netcdf
from loaders.tables.table import Table

_STATIONS = ("id", "station", "station_id", "stations", "site")


def table_of(file: LogFile, options: LoadOptions) -> Table:
    with netcdf.opened(file) as dataset:
        time = netcdf.time_variable(dataset)
        stations = _station_dimension(dataset, time.dimensions[0])
        axes = [stations, time.dimensions[0]]
        shape = (len(dataset.dimensions[stations]) if stations else 1, len(time))
        stamp_s, lasts_s = _timing(dataset, time, options)
        stamp_s = np.broadcast_to(np.round(stamp_s), shape).ravel()
        stamps = pa.array(np.nan_to_num(stamp_s).astype("datetime64[s]"), mask=np.isnan(stamp_s))
        columns = {"time": (stamps, "UTC")}
        if stations:
            columns["station"] = (pa.array(np.repeat(netcdf.ids(dataset, stations), shape[1])), "")
        for name, variable in dataset.variables.items():
            fits = set(_axes_of(variable, axes)) <= set(axes) and name not in (*axes, *columns)
            if fits and netcdf.is_numeric(variable) and not netcdf.is_time(variable):
                units, factor = _units(variable, options)
                columns[name] = (pa.array(_spread(variable, axes, shape) * factor), units)
        if lasts_s is not None:
            columns["interval"] = (pa.array(np.broadcast_to(lasts_s, shape).ravel()), "(s)")
    arrays, units_of = zip(*columns.values(), strict=True)
    return Table(Sheet.of_columns(arrays), list(columns), list(units_of))


def _timing(dataset: Any, time: Any, options: LoadOptions) -> tuple[np.ndarray, np.ndarray | None]:
    """Each record's stamp, and its length where bounds give that.

    Bounds settle where a record lies, so its stamp is put wherever the reader will look for it.
    """
    if (spans := netcdf.spans_s(dataset, time)) is None:
        return netcdf.epoch_s(time), None
    start_s, end_s = spans
    order = np.argsort(end_s, kind="stable")
    overlaps = (start_s[order][1:] < end_s[order][:-1] - 1) & (np.diff(end_s[order]) > 0)
    if 2 * overlaps.sum() > len(overlaps):
        if np.mean(np.diff(start_s[order]) == 0) > 0.5:  # a running total, from one start
            return end_s, None
        if options.link:
            return netcdf.epoch_s(time), None
        raise Refusal(
            "by the bounds of its times, its records overlap, as a rolling sum's do. Load the"
            " series that it was made from."
        )
    stamp = options.stamp or ("start" if options.link else "end")
    stamp_s = {"start": start_s, "end": end_s}.get(stamp, (start_s + end_s) / 2)
    return stamp_s, None if options.link else end_s - start_s


def _units(variable: Any, options: LoadOptions) -> tuple[str, float]:
    """A column's units, and what to multiply its values by. --unit speaks of them as written."""
    units, factor = cf_units.respelled(str(getattr(variable, "units", "")))
    return units and f"({units})", 1 if options.unit else factor


def _station_dimension(dataset: Any, time: str) -> str | None:
    beside_time = {
        dimension
        for variable in dataset.variables.values()
        if variable.ndim == 2 and time in variable.dimensions
        for dimension in variable.dimensions
    }
    return next((name for name in _STATIONS if name in beside_time), None)


def _axes_of(variable: Any, axes: list[str | None]) -> list[str]:
    """A variable's dimensions, less those of one place, as in a cell cut from a grid."""
    sizes = zip(variable.dimensions, variable.shape, strict=True)
    return [name for name, size in sizes if name in axes or size != 1]


def _spread(variable: Any, axes: list[str | None], shape: tuple[int, int]) -> np.ndarray:
    """A variable with one value for each station and time."""
    own = _axes_of(variable, axes)
    values = netcdf.floats(variable).reshape([shape[axes.index(name)] for name in own])
    if own == axes[::-1]:
        values = values.T
    elif own == axes[:1]:
        values = values[:, None]
    return np.broadcast_to(values, shape).ravel()
