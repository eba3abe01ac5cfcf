"""DISDRODB netCDF files of level 0 or 1, which hold the counts. A line is a record number."""

from typing import TYPE_CHECKING

import numpy as np

from loaders.context import Context
from loaders.errors import Derived, Refusal
from loaders.files.logfile import LogFile
from loaders.formats.instruments import rd80
from loaders.optical import count_tables, instruments, outages
from loaders.optical.count_tables import CountTables
from loaders.records import Log, SizeClasses

if TYPE_CHECKING:
    from loaders.optical.archived import Records

_COUNTS, _DIAMETER, _SPEED = "raw_drop_number", "diameter_bin_center", "velocity_bin_center"


def recognises(file: LogFile) -> bool:
    if file.kind != "netcdf":
        return False
    from loaders.optical import archived  # slow to import

    with archived.opened(file) as records:
        return records.has({_DIAMETER}) or bool(records.attribute("disdrodb_product"))


def read(file: LogFile, context: Context) -> list[Log]:
    from loaders.optical import archived

    with archived.opened(file) as records:
        if records.attribute("disdrodb_product").startswith("L2") or not records.has({_COUNTS}):
            raise Derived(
                "it is a product made from the counts, without the dry time. Load the L0C file."
            )
        if records.attribute("disdrodb_rolled_product").lower() in ("true", "1"):
            raise Derived("it holds rolling sums, whose records overlap. Load the L0C file.")
        counts, speed_m_s = _counts(records)
        tables = CountTables(
            _classes(records, context),
            counts,
            speed_m_s,
            records.series("rainfall_rate_32bit"),
            _unusable(records),
        )
        timing = records.timing("end", records.series("sample_interval"))
        place = records.place("latitude", "longitude", "altitude")
        return [count_tables.log(tables, timing, context, place)]


def _counts(records: "Records") -> tuple[np.ndarray, np.ndarray | None]:
    """The counts by time, size and speed; and the speeds, if the sensor measures them."""
    stored = records.dataset[_COUNTS].dimensions
    axes = [*records.time.dimensions, _DIAMETER, *({_SPEED} & {*stored})]
    if sorted(axes) != sorted(stored) or not records.has({*axes[1:], "diameter_bin_width"}):
        raise Refusal(f"{_COUNTS} is not by time, diameter and speed. Load a DISDRODB L0 file.")
    counts = records.values(_COUNTS).transpose([stored.index(axis) for axis in axes])
    return np.atleast_3d(counts), records.values(_SPEED).astype(float) if _SPEED in axes else None


def _unusable(records: "Records") -> dict[str, np.ndarray]:
    is_blind = np.isin(records.series("laser_status"), outages.THIES_LASER_OFF)
    if "PARSIVEL" in records.attribute("sensor_name").upper():
        is_blind |= np.isin(records.series("sensor_status"), outages.PARSIVEL_UNUSABLE)
    # Level 1 adds up shorter records, and counts no drops for those that were missing.
    is_partial = records.series("qc_resampling") > 0
    return {outages.LASER: is_blind, "part of its time missing, by qc_resampling": is_partial}


def _classes(records: "Records", context: Context) -> SizeClasses:
    area_mm2, sensor = context.options.area_mm2, records.attribute("sensor_name")
    diameter_mm, width_mm = (
        records.values(name).astype(float) for name in (_DIAMETER, "diameter_bin_width")
    )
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
