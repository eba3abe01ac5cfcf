"""DISDRODB netCDF files of level 0 or 1, which hold the counts. A line is a record number."""

from typing import Any

import numpy as np

from loaders import limits
from loaders.clock import intervals
from loaders.context import Context
from loaders.errors import Derived, Refusal
from loaders.files.logfile import LogFile
from loaders.formats.instruments import rd80
from loaders.optical import instruments
from loaders.records import Drops, Log, Place, Readings, SizeClasses

_COUNTS, _DIAMETER, _SPEED = "raw_drop_number", "diameter_bin_center", "velocity_bin_center"


def recognises(file: LogFile) -> bool:
    if file.kind != "netcdf":
        return False
    from loaders.tables import netcdf  # slow to import

    with netcdf.opened(file) as dataset:
        return _DIAMETER in dataset.variables or "disdrodb_product" in dataset.ncattrs()


def read(file: LogFile, context: Context) -> list[Log]:
    from loaders.tables import netcdf

    with netcdf.opened(file) as dataset:
        product = str(getattr(dataset, "disdrodb_product", "L0"))
        if product.startswith("L2") or _COUNTS not in dataset.variables:
            raise Derived(
                "it is a product made from the counts, without the dry time. Load the L0C file."
            )
        time = netcdf.time_variable(dataset)
        axes = [
            axis
            for axis in (*time.dimensions, _DIAMETER, _SPEED)
            if axis in dataset[_COUNTS].dimensions
        ]
        if (
            len(axes) != dataset[_COUNTS].ndim
            or not {*axes[1:], "diameter_bin_width"} <= dataset.variables.keys()
        ):
            raise Refusal(f"{_COUNTS} is not by time, diameter and speed. Load a DISDRODB L0 file.")
        counts = netcdf.floats(dataset[_COUNTS])
        counts = np.atleast_3d(
            counts.transpose([dataset[_COUNTS].dimensions.index(a) for a in axes])
        )
        stamp_s = netcdf.epoch_s(time)
        small = {
            name: netcdf.floats(variable).astype(float)
            for name, variable in dataset.variables.items()
            if variable.ndim <= 1 and variable.dtype is not str and variable.dtype.kind in "fiu"
        }
        classes = _classes(str(getattr(dataset, "sensor_name", "")), small, context)

    line = np.arange(1, len(stamp_s) + 1)
    good = (stamp_s >= limits.EARLIEST_S) & (stamp_s < limits.LATEST_S)
    context.reject(line[~good], "no readable date and time")
    whole = ((counts >= 0) & (counts < 2**31)).all(axis=(1, 2))
    context.reject(line[~whole], "no whole table of counts")
    good &= whole
    context.require_rows(int(good.sum()))

    stamp = context.options.stamp or "end"
    stated_s = np.broadcast_to(small.get("sample_interval", np.nan), good.shape)[good]
    if context.options.interval or not ((stated_s >= 1) & (stated_s <= 3600)).all():
        stated_s = intervals.of_rows(stamp_s[good], stamp, context)
    interval_s = stated_s.astype(np.int64)
    row, size, speed = np.nonzero(np.where(good[:, None, None], counts, 0))
    speed_m_s = small[_SPEED][speed] if _SPEED in axes else None
    own_rate = np.broadcast_to(small.get("rainfall_rate_32bit", np.nan), good.shape)[good]
    readings = Readings(
        line[good],
        intervals.starts(stamp_s[good], interval_s, stamp),
        interval_s,
        own_rate * interval_s / 3600,
        drops=Drops(
            classes, line[row], size + 1, counts[row, size, speed].astype(np.int64), speed_m_s
        ),
    )
    return [context.log(readings, _place(small))]


def _classes(sensor: str, variables: dict[str, Any], context: Context) -> SizeClasses:
    area_mm2 = context.options.area_mm2
    diameter_mm, width_mm = variables[_DIAMETER], variables["diameter_bin_width"]
    if not ((diameter_mm > 0.03) & (diameter_mm <= 30) & (width_mm > 0)).all():
        raise Refusal("its size classes are not between 0.03 and 30 mm. Check the file.")
    width_mm = np.minimum(width_mm, 30)
    sensor = sensor.upper().replace("-", "").replace("_", "")
    if "RD80" in sensor and len(diameter_mm) == len(rd80.CLASS_TABLE):
        return rd80.size_classes(area_mm2)
    if "PARSIVEL" in sensor:
        return SizeClasses(
            "parsivel", diameter_mm, width_mm, instruments.parsivel_areas(diameter_mm, area_mm2)
        )
    area_mm2 = area_mm2 or (instruments.THIES_AREA_MM2 if "LPM" in sensor else None)
    if area_mm2 is None:
        raise Refusal(
            f"the sampling area of a {sensor or 'nameless'} sensor is not known. Pass --area-mm2."
        )
    return SizeClasses(sensor.lower(), diameter_mm, width_mm, np.full(len(width_mm), area_mm2))


def _place(variables: dict[str, Any]) -> Place:
    lat, lon, altitude_m = (
        float(np.mean(variables.get(name, np.nan)))
        for name in ("latitude", "longitude", "altitude")
    )
    return Place.checked(lat, lon, altitude_m)
