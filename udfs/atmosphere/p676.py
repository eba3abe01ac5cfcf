"""Absorption by oxygen and water vapour, line by line, by ITU-R P.676-13, Annex 1."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.atmosphere.air import VAPOUR_SCALE_KM, Air
from udfs.maps.grid import data_file

_OXYGEN_SCALE_KM = 4
_HEIGHTS = 8  # within 0.5 % of sixteen
_DRIEST_G_M3 = 1e-9  # keeps the absorption for each unit of vapour from 0 / 0


class SpecificGas(NamedTuple):
    gas_db_km: Array
    oxygen_db_km: Array
    vapour_db_km: Array


class Gas(NamedTuple):
    gas_db: Array
    oxygen_db: Array
    vapour_db: Array


class Column(NamedTuple):
    """The absorption along a slant path: oxygen's, and that of each kg/m2 of vapour."""

    oxygen_db: Array
    db_per_kg_m2: Array

    def holding(self, vapour_kg_m2: Array) -> Gas:
        vapour_db = self.db_per_kg_m2 * vapour_kg_m2
        return Gas(self.oxygen_db + vapour_db, self.oxygen_db, vapour_db)


def oxygen(frequency_ghz: Array, air: Air) -> Array:
    """In dB/km: oxygen's lines, and the continuum of dry air."""
    f, t, e = frequency_ghz, 300 / air.temperature_k, air.vapour_hpa
    dry, cold = air.pressure_hpa - e, 1 - t
    dry_t08, wet, all_t08 = dry * t**0.8, 1.1 * e * t, air.pressure_hpa * t**0.8
    colliding = cache(lambda a4: (dry_t08 * t**-a4 + wet) ** 2)  # the lines share their a4
    lines = np.zeros_like(t)
    for f0, a1, a2, a3, a4, a5, a6 in _lines("oxygen"):
        width = np.sqrt((1e-4 * a3) ** 2 * colliding(a4) + 2.25e-6)
        mixing = (1e-4 * a5 + 1e-4 * a6 * t) * all_t08
        lines += a1 / f0 * np.exp(a2 * cold) * _shape(f, f0, width, mixing)
    debye_width = 5.6e-4 * all_t08
    debye = 6.14e-5 / (debye_width * (1 + (f / debye_width) ** 2))
    nitrogen = 1.4e-12 * dry * t**1.5 / (1 + 1.9e-5 * f**1.5)
    db_km: Array = 0.1820 * f**2 * dry * t**2 * (1e-7 * t * lines + debye + nitrogen)
    return db_km


def vapour(frequency_ghz: Array, air: Air) -> Array:
    """In dB/km. The line at 1780 GHz stands for the continuum."""
    f, t, e = frequency_ghz, 300 / air.temperature_k, air.vapour_hpa
    dry, cold, log_t, doppler = air.pressure_hpa - e, 1 - t, np.log(t), 2.1316e-12 / t
    lines = np.zeros_like(t)
    for f0, b1, b2, b3, b4, b5, b6 in _lines("water_vapour"):
        collisions = 1e-4 * b3 * (dry * np.exp(b4 * log_t) + b5 * e * np.exp(b6 * log_t))
        width = 0.535 * collisions + np.sqrt(0.217 * collisions**2 + f0**2 * doppler)
        lines += b1 / f0 * np.exp(b2 * cold) * _shape(f, f0, width)
    db_km: Array = 0.1820 * f**2 * 0.1 * e * t**3.5 * lines
    return db_km


def specific_attenuation(
    frequency_ghz: Array, pressure_hpa: Array, air_temperature_c: Array, vapour_g_m3: Array
) -> SpecificGas:
    air = Air.of(pressure_hpa, air_temperature_c, vapour_g_m3)
    oxygen_db_km, vapour_db_km = oxygen(frequency_ghz, air), vapour(frequency_ghz, air)
    return SpecificGas(oxygen_db_km + vapour_db_km, oxygen_db_km, vapour_db_km)


def hop_attenuation(
    frequency_ghz: Array,
    length_km: Array,
    pressure_hpa: Array,
    air_temperature_c: Array,
    vapour_g_m3: Array,
) -> Gas:
    specific = specific_attenuation(frequency_ghz, pressure_hpa, air_temperature_c, vapour_g_m3)
    return Gas(*(db_km * length_km for db_km in specific))


def column(frequency_ghz: Array, elevation_deg: Array, air: Air) -> Column:
    """Annex 1 summed through the standard profile above a station with this mean air."""
    air = air._replace(vapour_g_m3=np.maximum(air.vapour_g_m3, _DRIEST_G_M3))
    oxygen_db = _upward(lambda z: oxygen(frequency_ghz, air.above(z)), _OXYGEN_SCALE_KM)
    vapour_db = _upward(lambda z: vapour(frequency_ghz, air.above(z)), VAPOUR_SCALE_KM)
    sine = np.sin(np.radians(elevation_deg))
    return Column(oxygen_db / sine, vapour_db / (VAPOUR_SCALE_KM * air.vapour_g_m3 * sine))


def slant_attenuation(
    frequency_ghz: Array,
    elevation_deg: Array,
    pressure_hpa: Array,
    air_temperature_c: Array,
    vapour_g_m3: Array,
    vapour_kg_m2: Array,
) -> Gas:
    air = Air.of(pressure_hpa, air_temperature_c, vapour_g_m3)
    return column(frequency_ghz, elevation_deg, air).holding(vapour_kg_m2)


def _shape(f: Array, f0: float, width: Array, mixing: Array | None = None) -> Array:
    """A line's shape, without its factor f / f0."""
    near, far, width2 = f0 - f, f0 + f, width**2
    if mixing is None:
        return width / (near**2 + width2) + width / (far**2 + width2)
    return (width - mixing * near) / (near**2 + width2) + (width - mixing * far) / (far**2 + width2)


def _upward(db_km: Callable[[Array], Array], scale_km: float) -> Array:
    """The integral over all heights, by Gauss and Laguerre's rule."""
    nodes, weights = _laguerre()
    total: Array = (weights * np.exp(nodes) * db_km(scale_km * nodes)).sum(axis=0)
    return scale_km * total


@cache
def _laguerre() -> Array:
    return np.array(np.polynomial.laguerre.laggauss(_HEIGHTS))[..., None]


@cache
def _lines(gas: str) -> list[list[float]]:
    """Each line's frequency and six coefficients. Edition 13 kept those of edition 12."""
    table = np.loadtxt(data_file(f"676/v12_lines_{gas}.txt"), delimiter=",", skiprows=1)
    lines: list[list[float]] = table.tolist()
    return lines
