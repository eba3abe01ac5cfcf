"""The attenuation of a spectrum: the sum of its drops' cross-sections."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.drops import mie, tmatrix
from udfs.spectrum import Spectrum

_DB_KM_PER_MM2_M3 = 1e-2 / math.log(10)  # 4.343e-3

CrossSection = Callable[..., Array]


class PowerLaw(NamedTuple):
    a_ext: Array
    b_ext: Array


def of_spheres(spectrum: Spectrum, frequency_ghz: Array, temperature_c: Array) -> Array:
    return _db_km(spectrum, _by_class(mie.extinction, spectrum, frequency_ghz, temperature_c))


def of_spheroids(
    spectrum: Spectrum,
    frequency_ghz: Array,
    elevation_deg: Array,
    tilt_deg: Array,
    temperature_c: Array,
) -> Array:
    wave = frequency_ghz, elevation_deg, tilt_deg, temperature_c
    return _db_km(spectrum, _by_class(tmatrix.extinction, spectrum, *wave))


def by_power_law(spectrum: Spectrum, a_ext: Array, b_ext: Array) -> Array:
    row = spectrum.row
    return _db_km(spectrum, power_law_extinction(spectrum.diameter_mm, a_ext[row], b_ext[row]))


def power_law_extinction(diameter_mm: Array, a_ext: Array, b_ext: Array) -> Array:
    """An approximate cross-section in mm2 (Ahuna's thesis, 5.6)."""
    return a_ext * (diameter_mm / 2) ** b_ext


def fit_power_law(spectrum: Spectrum, frequency_ghz: Array, temperature_c: Array) -> PowerLaw:
    """The log-log line through the exact cross-sections of a spectrum's classes, filled or not."""
    x = np.log(spectrum.diameter_mm / 2)
    y = np.log(_by_class(mie.extinction, spectrum, frequency_ghz, temperature_c))
    mean_x, mean_y = (spectrum.total(values) / spectrum.class_count for values in (x, y))
    centred = x - mean_x[spectrum.row]
    slope = spectrum.total(centred * y) / spectrum.total(centred**2)
    return PowerLaw(np.exp(mean_y - slope * mean_x), slope)


def _db_km(spectrum: Spectrum, cross_section_mm2: Array) -> Array:
    return _DB_KM_PER_MM2_M3 * spectrum.integrate(cross_section_mm2)


def _by_class(cross_section: CrossSection, spectrum: Spectrum, *wave: Array) -> Array:
    """Every class's cross-section. Rows share a few class sets and waves: each is solved once."""
    diameters = spectrum.diameter_mm.tobytes()
    class_sets = (diameters[start:end] for start, end in pairwise((8 * spectrum.offsets).tolist()))
    keys = zip(class_sets, *(column.tolist() for column in wave), strict=True)
    return np.concatenate([cached(cross_section, *key) for key in keys])


@lru_cache(maxsize=4096)
def cached(cross_section: CrossSection, diameters: bytes, *wave: float) -> Array:
    diameter_mm = np.frombuffer(diameters)
    return cross_section(diameter_mm, *(np.full(len(diameter_mm), value) for value in wave))
