"""Spectra that are published as N(D), in drops per cubic metre and millimetre of diameter.

The warehouse stores counts. N(D) becomes the count of the drops that fall on a square metre, which
is some hundred times a sensor's own area: so rounding to whole drops loses almost nothing, and the
build gets the same N(D) back.
"""

from dataclasses import replace

import numpy as np

from loaders.context import Context
from loaders.records import SizeClasses

SQUARE_METRE_MM2 = 1e6


def classes_for(sensor: SizeClasses, context: Context) -> SizeClasses:
    """The classes in which a sensor's N(D) is stored."""
    unused = "; --area-mm2 is not used" if context.options.area_mm2 else ""
    context.note(f"the file gives N(D), so its drops are counted on a square metre{unused}")
    return replace(sensor, area_mm2=np.full(len(sensor.area_mm2), SQUARE_METRE_MM2))


def drops_per_m2(per_m3_mm: np.ndarray, classes: SizeClasses, interval_s: float) -> np.ndarray:
    drops: np.ndarray = per_m3_mm * classes.width_mm * classes.fall_speed_m_s * interval_s
    return drops


def depth_mm(counts: np.ndarray, classes: SizeClasses) -> np.ndarray:
    """The rain in each row of counts by size."""
    depth: np.ndarray = counts @ (np.pi / 6 * classes.diameter_mm**3 / classes.area_mm2)
    return depth
