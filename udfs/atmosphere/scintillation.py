"""Fading by turbulence on an Earth-space path, by ITU-R P.618-14, section 2.4.1."""

import numpy as np

from udfs.arrays import Array

_TURBULENCE_M = 1000


def aperture_averaging(x: Array) -> Array:
    """The share of the flicker that a dish lets through. A large dish averages all of it away."""
    square = 3.86 * (x**2 + 1) ** (11 / 12) * np.sin(11 / 6 * np.arctan2(1, x))
    share: Array = np.sqrt(np.maximum(square - 7.08 * x ** (5 / 6), 0))
    return share


def deviation(
    frequency_ghz: Array,
    elevation_deg: Array,
    nwet: Array,
    antenna_diameter_m: Array,
    antenna_efficiency: Array,
) -> Array:
    """The standard deviation of the signal, in dB."""
    sine = np.sin(np.radians(elevation_deg))
    path_m = 2 * _TURBULENCE_M / (np.sqrt(sine**2 + 2.35e-4) + sine)
    x = 1.22 * antenna_efficiency * antenna_diameter_m**2 * frequency_ghz / path_m
    reference_db = 3.6e-3 + 1e-4 * nwet
    sigma_db: Array = reference_db * frequency_ghz ** (7 / 12) * aperture_averaging(x) / sine**1.2
    return sigma_db


def scale_to_percent(sigma_db: Array, percent_time: Array) -> Array:
    lg = np.log10(percent_time)
    fade_db: Array = sigma_db * (3 + lg * (-1.71 + lg * (0.072 - 0.061 * lg)))
    return fade_db


def attenuation(
    percent_time: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    nwet: Array,
    antenna_diameter_m: Array,
    antenna_efficiency: Array,
) -> Array:
    """The fade in dB exceeded for `percent_time` of an average year."""
    dish = antenna_diameter_m, antenna_efficiency
    return scale_to_percent(deviation(frequency_ghz, elevation_deg, nwet, *dish), percent_time)
