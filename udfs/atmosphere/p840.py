"""Absorption by cloud and fog, by ITU-R P.840. Each edition's law goes with its own maps."""

import numpy as np

from udfs import water
from udfs.arrays import Array


def liquid_coefficient(frequency_ghz: Array, temperature_c: Array) -> Array:
    """In dB/km for each g/m3 of droplets, which is also dB for each kg/m2."""
    permittivity = water.refractive_index(frequency_ghz, temperature_c) ** 2
    eta = (2 + permittivity.real) / permittivity.imag
    coefficient: Array = 0.819 * frequency_ghz / (permittivity.imag * (1 + eta**2))
    return coefficient


def cloud_by_edition_8(
    frequency_ghz: Array, elevation_deg: Array, reduced_liquid_kg_m2: Array
) -> Array:
    zenith_db = liquid_coefficient(frequency_ghz, np.array(0.0)) * reduced_liquid_kg_m2
    slant_db: Array = zenith_db / np.sin(np.radians(elevation_deg))
    return slant_db


def cloud_by_edition_9(frequency_ghz: Array, elevation_deg: Array, liquid_kg_m2: Array) -> Array:
    correction = (
        0.1522 * np.exp(-((frequency_ghz + 23.9589) ** 2) / 3299.1)
        + 11.51 * np.exp(-((frequency_ghz - 219.2096) ** 2) / 2.7595e6)
        - 10.4912
    )
    zenith_db = liquid_coefficient(frequency_ghz, np.array(0.6)) * correction * liquid_kg_m2
    slant_db: Array = zenith_db / np.sin(np.radians(elevation_deg))
    return slant_db


def fog_attenuation(
    frequency_ghz: Array, length_km: Array, fog_g_m3: Array, temperature_c: Array
) -> Array:
    return liquid_coefficient(frequency_ghz, temperature_c) * fog_g_m3 * length_km
