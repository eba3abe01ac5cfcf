"""How long fades last and how fast they change on an Earth-space path, by ITU-R P.1623-1."""

from typing import NamedTuple

import numpy as np
import scipy

from udfs.arrays import Array


class FadeDurations(NamedTuple):
    fade_share: Array
    time_share: Array
    mean_duration_s: Array


class FadeSlopes(NamedTuple):
    sigma_db_s: Array
    time_share: Array
    either_way_share: Array
    density_s_db: Array


def fade_duration(
    duration_s: Array, attenuation_db: Array, frequency_ghz: Array, elevation_deg: Array
) -> FadeDurations:
    """Short fades follow a power law, and long ones a lognormal."""
    d0 = 80 * elevation_deg**-0.4 * frequency_ghz**1.4 * attenuation_db**-0.39
    sigma = 1.85 * frequency_ghz**-0.05 * attenuation_db**-0.027
    gamma = 0.055 * frequency_ghz**0.65 * attenuation_db**-0.003
    p1, p2 = 0.885 * gamma - 0.814, -1.05 * gamma**2 + 2.23 * gamma - 1.61
    boundary_s = d0 * np.exp(p1 * sigma**2 + p2 * sigma - 0.39)
    d2 = d0 * np.exp(-(sigma**2))

    def tail(length_s: Array, median_s: Array) -> Array:
        share: Array = scipy.special.ndtr(np.log(median_s / length_s) / sigma)
        return share

    long_fades, long_time = tail(boundary_s, d2), tail(boundary_s, d0)
    k = 1 / (1 + np.sqrt(d0 * d2) * (1 - gamma) * long_time / (boundary_s * gamma * long_fades))
    is_short = duration_s <= boundary_s
    return FadeDurations(
        np.where(
            is_short, duration_s**-gamma, boundary_s**-gamma * tail(duration_s, d2) / long_fades
        ),
        np.where(
            is_short,
            1 - k * (duration_s / boundary_s) ** (1 - gamma),
            (1 - k) * tail(duration_s, d0) / long_time,
        ),
        gamma * boundary_s ** (1 - gamma) / (k * (1 - gamma)),
    )


def fade_slope(
    slope_db_s: Array, attenuation_db: Array, cutoff_hz: Array, step_s: Array
) -> FadeSlopes:
    """The distribution of slopes at one depth of fade, after a low-pass filter."""
    smoothing_s = (cutoff_hz**-2.3 + (2 * step_s) ** 2.3) ** (1 / 2.3)
    sigma = 0.01 * attenuation_db * 2 * np.pi / np.sqrt(smoothing_s)

    def exceeded(y: Array) -> Array:
        share: Array = np.clip(0.5 - (y / (1 + y**2) + np.arctan(y)) / np.pi, 0, 1)
        return share

    y = slope_db_s / sigma
    density = 2 / (np.pi * sigma * (1 + y**2) ** 2)
    return FadeSlopes(sigma, exceeded(y), 2 * exceeded(np.abs(y)), density)
