"""Extinction by flattened raindrops, as upright spheroids, from the T-matrix."""

from functools import lru_cache

import numpy as np

from udfs import water
from udfs.arrays import Array
from udfs.constants import LIGHT_MM_GHZ
from udfs.drops import mie, raindrops

# The solver stops converging a little beyond this size parameter. By then a drop's shape scales
# its cross-section by nearly the same factor at every frequency.
_LARGEST_SIZE = 15


def extinction(
    diameter_mm: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    tilt_deg: Array,
    temperature_c: Array,
) -> Array:
    """Extinction cross-section in mm2, for a drop with the volume of a sphere of this diameter."""
    solved_mm = np.clip(diameter_mm, raindrops.ROUND_UP_TO_MM / 2, raindrops.LARGEST_STABLE_MM)
    solved_ghz = np.minimum(frequency_ghz, _LARGEST_SIZE * LIGHT_MM_GHZ / (np.pi * solved_mm))
    index = water.refractive_index(solved_ghz, temperature_c)
    cases = zip(
        solved_mm, raindrops.axis_ratio(solved_mm), solved_ghz, index, elevation_deg, strict=True
    )
    horizontal, vertical = np.array([spheroid(*case) for case in cases]).reshape(-1, 2).T
    share_h = np.cos(np.radians(tilt_deg)) ** 2
    solved_mm2: Array = share_h * horizontal + (1 - share_h) * vertical
    # This is 1 wherever the drop itself was solved.
    to_actual = mie.extinction(diameter_mm, frequency_ghz, temperature_c) / mie.extinction(
        solved_mm, solved_ghz, temperature_c
    )
    return solved_mm2 * to_actual


@lru_cache(maxsize=2**16)
def spheroid(
    diameter_mm: float,
    axis_ratio: float,
    frequency_ghz: float,
    index: complex,
    elevation_deg: float,
) -> tuple[float, float]:
    """The cross-sections in mm2 for horizontal and for vertical polarisation."""
    from rustmatrix import Scatterer  # slow to import

    wavelength_mm = LIGHT_MM_GHZ / frequency_ghz
    drop = Scatterer(
        radius=diameter_mm / 2,
        wavelength=wavelength_mm,
        m=index,
        axis_ratio=1 / axis_ratio,
        ddelt=1e-4,
    )
    zenith_deg = 90 - elevation_deg
    drop.set_geometry((zenith_deg, zenith_deg, 0, 0, 0, 0))
    # The optical theorem.
    vertical, horizontal = 2 * wavelength_mm * np.diagonal(drop.get_S()).imag
    return float(horizontal), float(vertical)
