"""ERA5's `tp` is the hour's rain. ERA5-Land's, under the same name, adds up from midnight."""

import numpy as np
import pyarrow as pa

from loaders.clock import stamps
from loaders.context import Context
from loaders.declarations import Facts
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.tables.table import Table

_NOISE_M = 5e-6  # packing leaves dry hours, and level totals, a little off
_MOST_M = 0.9  # more than any cell has had in a day
_LEAST_WET_HOURS = 6


def table_of(file: LogFile) -> Table:
    """Every cell of the grid, one after another."""
    from loaders.tables import netcdf  # slow to import

    with netcdf.opened(file) as dataset:
        rain, time = dataset["tp"], netcdf.time_variable(dataset)
        if time.dimensions[0] not in rain.dimensions:
            raise Refusal("its tp does not run along its times. Download it again.")
        axes, tp = list(rain.dimensions), netcdf.floats(rain)
        if "expver" in axes:  # the final and the early version, each missing where the other is
            tp = np.fmax.reduce(tp, axis=axes.index("expver"))
            axes.remove("expver")
        columns = {}
        for name in ("latitude", "longitude", "lat", "lon"):
            if name in dataset.variables and set(own := dataset[name].dimensions) <= set(axes):
                shape = [
                    size if axis in own else 1 for axis, size in zip(axes, tp.shape, strict=True)
                ]
                columns[name] = np.round(netcdf.floats(dataset[name]).astype(float), 4).reshape(
                    shape
                )
        along = axes.index(time.dimensions[0])
        shape = [-1 if axis == along else 1 for axis in range(tp.ndim)]
        columns |= {"time": netcdf.epoch_s(time).reshape(shape), "tp": tp}
    flat = {
        name: np.moveaxis(np.broadcast_to(values, tp.shape), along, -1).ravel()
        for name, values in columns.items()
    }
    moments = pa.array(
        np.nan_to_num(flat["time"]).astype("datetime64[s]"), mask=np.isnan(flat["time"])
    )
    return Table.of_columns(flat | {"time": moments})


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    rain = table.find("tp", "--value-column")
    table = table.whole_rows(rain, context)
    sheet = table.rows
    tp, unreadable = numbers.values(sheet.column(rain), context.options.missing)
    context.reject(sheet.line[unreadable], "no number in 'tp'")
    if (tp > _MOST_M).any():  # someone has converted it
        facts = facts | {"unit": None}
    places = [sheet.column(i) for i in table.matching(r"^(lat|lon|latitude|longitude)$")]
    changes: dict[int | str, object] = {}
    cell = np.zeros(len(sheet), int)
    if any(len(place.present()) > 1 for place in places):
        codes = np.column_stack([place.code for place in places])
        _, first, cell = np.unique(codes, axis=0, return_index=True, return_inverse=True)
        names = ["_".join(place[row] for place in places) for row in first]
        changes["cell"], facts = pa.array(names).take(cell), facts | {"station_column": "cell"}
    wall_s = stamps.on_the_wall(
        sheet, [table.find(facts["time_column"], "--time-column")], context
    )[0]
    tp = _hourly(tp, wall_s, cell, context)
    changes[rain] = np.where((tp < 0) & (tp > -_NOISE_M), 0, tp)
    return table.rewritten(changes), facts


def _hourly(tp: np.ndarray, stamp_s: np.ndarray, cell: np.ndarray, context: Context) -> np.ndarray:
    order = np.lexsort((stamp_s, cell))
    follows = (np.diff(stamp_s[order]) == 3600) & (np.diff(cell[order]) == 0)
    before = np.full(len(tp), np.nan)
    before[order[1:][follows]] = tp[order[:-1][follows]]
    before[stamp_s % 86400 == 3600] = 0  # the hour to 01:00 begins each day's total
    was_wet = before > 20 * _NOISE_M
    falls = np.sum(was_wet & (tp < before - _NOISE_M))
    if was_wet.sum() < _LEAST_WET_HOURS or falls > 0.005 * was_wet.sum():
        return tp
    context.note("tp adds up from midnight, as in ERA5-Land; each hour's rain is its rise")
    rises: np.ndarray = np.round(tp - before, 9)
    return rises
