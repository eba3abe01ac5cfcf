"""The netCDF files of ARM's impact, video and laser disdrometers. A line is a record number."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from loaders.context import Context
from loaders.errors import Derived, Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.formats.instruments import rd80
from loaders.optical import concentrations, count_tables, instruments, outages
from loaders.optical.count_tables import CountTables
from loaders.records import Log, SizeClasses

if TYPE_CHECKING:
    from loaders.optical.archived import Records

_IMPACT = {"num_drop", "mean_diam_drop_class"}
_VIDEO = {"num_drops", "num_density", "drop_diameter"}
_LASER = {"raw_spectrum", "particle_size"}
_SINGLE_DROPS = {"equivolumetric_sphere_diameter", "fall_speed"}
_USUAL_INTERVAL_S = 60
_MOST_MAGNIFIED = 5  # of a minute's rain, by the small effective areas of its drops


def recognises(file: LogFile) -> bool:
    if file.kind != "netcdf":
        return False
    from loaders.optical import archived  # slow to import

    with archived.opened(file) as records:
        return any(map(records.has, (_IMPACT, _VIDEO, _LASER, _SINGLE_DROPS)))


def read(file: LogFile, context: Context) -> list[Log]:
    from loaders.optical import archived

    with archived.opened(file) as records:
        interval_s = _stated_interval_s(records)
        if records.has(_IMPACT):
            tables, stamp = _impact(records, context), "start"
        elif records.has(_VIDEO):
            lasts_s = context.options.interval or np.nan_to_num(interval_s, nan=_USUAL_INTERVAL_S)
            tables, stamp = _video(records, lasts_s, context), "start"
        elif records.has(_LASER):
            tables, stamp = _laser(records, context), "end"
        elif records.has(_SINGLE_DROPS):
            raise Derived(
                "it lists single drops, and not the time that was observed. Load the vdis file"
                " of the same day."
            )
        else:
            raise Refusal("it has none of the counts of ARM's disdrometers. Check --format.")
        timing = records.timing(stamp, interval_s)
        if not (timing.spans_s or context.options.stamp):
            context.note(f"a stamp marks the {stamp} of its interval (--stamp)")
        return [count_tables.log(tables, timing, context, records.place("lat", "lon", "alt"))]


def _stated_interval_s(records: "Records") -> float:
    stated = records.attribute("sampling_interval") or records.attribute("sample_int")
    found = re.fullmatch(r"([\d.]+) *(s|min)[a-z]*", stated.strip().lower())
    return numbers.number(found[1]) * (1 if found[2] == "s" else 60) if found else np.nan


def _impact(records: "Records", context: Context) -> CountTables:
    classes = rd80.size_classes(context.options.area_mm2)
    _require_classes(records, "mean_diam_drop_class", classes)
    counts = records.by_size("num_drop", len(classes.width_mm))
    return CountTables(classes, counts[:, :, None], None, records.series("rain_rate"))


def _video(records: "Records", interval_s: float, context: Context) -> CountTables:
    """Each drop has its own effective area, which only ARM's N(D) and rain rate reflect.

    So N(D) gives a minute's spectrum its shape, and the rate gives it its size.
    """
    sensor = instruments.video(None)
    _require_classes(records, "drop_diameter", sensor)
    classes = concentrations.classes_for(sensor, context)
    counted, density = (
        records.by_size(name, len(classes.width_mm)) for name in ("num_drops", "num_density")
    )
    # A drop whose speed was not measured is in the counts and the rate, but not in N(D).
    nominal = counted * classes.area_mm2 / sensor.area_mm2
    drops = np.where(
        density > 0, concentrations.drops_per_m2(density, classes, interval_s), nominal
    )
    drops[~(counted >= 0)] = np.nan

    rate_mm_h = records.series("rain_rate")
    own_mm, depth_mm = rate_mm_h * interval_s / 3600, concentrations.depth_mm(drops, classes)
    scale = np.divide(own_mm, depth_mm, np.ones(len(drops)), where=(own_mm > 0) & (depth_mm > 0))
    magnified = own_mm > _MOST_MAGNIFIED * concentrations.depth_mm(counted, sensor)
    if (magnified & (rate_mm_h > 10)).any():
        context.note(
            f"some of ARM's rates above 10 mm/h are over {_MOST_MAGNIFIED} times what the drops"
            " give on the whole area, and may be insects or splashes at its edge"
        )
    counts = (drops * scale[:, None])[:, :, None]
    return CountTables(classes, counts, instruments.as_if_measured(classes), rate_mm_h)


def _laser(records: "Records", context: Context) -> CountTables:
    parsivel = instruments.parsivel(context.options.area_mm2)
    _require_classes(records, "particle_size", parsivel.classes)
    sizes = len(parsivel.classes.width_mm)
    tables = CountTables(
        parsivel.classes,
        records.by_size("raw_spectrum", sizes, sizes),
        np.unique(parsivel.speed_m_s),
        records.series("precip_rate"),
        {outages.LASER: records.series("laserband_amplitude") == 0},
    )
    return replace(tables, counts=_by_size_and_speed(tables, records))


def _by_size_and_speed(tables: CountTables, records: "Records") -> np.ndarray:
    """ARM stores the sensor's table, whose rows are speeds, under axes that name sizes first.

    The file's own N(D) shows which way round it is: it fills the same size classes.
    """
    counts = tables.counts
    if not (counts > 0).any():
        return counts
    if not records.has({"number_density_drops"}):
        raise Refusal(
            "without number_density_drops, nothing shows which axis of raw_spectrum is the size."
            " Load the whole file, as ARM published it."
        )
    filled = records.by_size("number_density_drops", counts.shape[1]) > 1e-6
    orders = (counts.swapaxes(1, 2), counts)
    return min(orders, key=lambda order: np.sum((order > 0).any(axis=2) != filled))


def _require_classes(records: "Records", name: str, classes: SizeClasses) -> None:
    stated_mm, known_mm = records.values(name), classes.diameter_mm
    if stated_mm.shape != known_mm.shape or not np.allclose(stated_mm, known_mm, 0.04, 0.005):
        raise Refusal(
            f"{name} does not hold the sensor's {len(known_mm)} size classes. Load the whole"
            " file, as ARM published it."
        )
