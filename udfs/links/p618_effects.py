"""What else ITU-R P.618-14 says of rain on an Earth-space path."""

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.links import p618


def correlation_of_rain(apart_km: Array) -> Array:
    """Between the normal variables that stand for the rain at two places."""
    return 0.59 * np.exp(-apart_km / 31) + 0.41 * np.exp(-apart_km / 800)


def fade_probability(
    rain_probability_pct: Array, elevation_deg: Array, altitude_km: Array, rain_height_km: Array
) -> Array:
    """Percentage of the time with rain anywhere on the path."""
    p0 = rain_probability_pct / 100
    path_km = p618.path_in_rain(elevation_deg, altitude_km, rain_height_km)
    ground_km = path_km * np.cos(np.radians(elevation_deg))
    rho = correlation_of_rain(ground_km)
    threshold = -scipy.special.ndtri(p0)
    wet_at_one_end = 2 * scipy.special.owens_t(threshold, np.sqrt((1 - rho) / (1 + rho)))
    correlation = np.clip(1 - wet_at_one_end / (p0 * (1 - p0)), np.finfo(float).tiny, 1)
    on_path = np.where((p0 > 0) & (p0 < 1), 1 - (1 - p0) * correlation**p0, p0)
    return np.where(path_km > 0, 100 * on_path, 0)


def xpd(
    percent_time: Array,
    attenuation_db: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    tilt_deg: Array,
) -> Array:
    """Cross-polar discrimination in dB, not exceeded for `percent_time`, through rain and ice."""
    f, lg_f, lg_percent = frequency_ghz, np.log10(frequency_ghz), np.log10(percent_time)
    by_frequency = np.select(
        [f < 9, f < 36], [60 * lg_f - 28.3, 26 * lg_f + 4.1], 35.9 * lg_f - 11.3
    )
    slope = np.select(
        [f < 9, f < 20, f < 40], [30.8 * f**-0.21, 12.8 * f**0.19, 22.6], 13.0 * f**0.15
    )
    by_tilt = -10 * np.log10(1 - 0.484 * (1 + np.cos(np.radians(4 * tilt_deg))))
    by_elevation = -40 * np.log10(np.cos(np.radians(elevation_deg)))
    canting_deg = -5 * np.minimum(lg_percent, 0)
    in_rain = by_frequency - slope * np.log10(attenuation_db) + by_tilt + by_elevation
    with_ice: Array = (in_rain + 0.0053 * canting_deg**2) * (1 - (0.3 + 0.1 * lg_percent) / 2)
    return np.maximum(with_ice, 0)


def scale_frequency(attenuation_db: Array, frequency_ghz: Array, scale_to_ghz: Array) -> Array:
    """The attenuation that is as likely at another frequency, on the same path."""
    phi, to_phi = (f**2 / (1 + 1e-4 * f**2) for f in (frequency_ghz, scale_to_ghz))
    h = 1.12e-3 * np.sqrt(to_phi / phi) * (phi * attenuation_db) ** 0.55
    scaled: Array = attenuation_db * (to_phi / phi) ** (1 - h)
    return scaled


def diversity_gain(
    attenuation_db: Array,
    diversity_km: Array,
    frequency_ghz: Array,
    elevation_deg: Array,
    diversity_baseline_deg: Array,
) -> Array:
    """What a second site takes off a fade, in dB; never more than the fade."""
    a = 0.78 * attenuation_db + 1.94 * np.expm1(-0.11 * attenuation_db)
    b = -0.59 * np.expm1(-0.1 * attenuation_db)
    by_distance = -a * np.expm1(-b * diversity_km)
    by_angles = (1 + 0.006 * elevation_deg) * (1 + 0.002 * diversity_baseline_deg)
    gain: Array = by_distance * np.exp(-0.025 * frequency_ghz) * by_angles
    return np.clip(gain, 0, attenuation_db)
