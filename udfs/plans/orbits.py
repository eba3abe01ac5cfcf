"""Satellites in circular orbits, as a station sees them over a long time."""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.constants import EQUATORIAL_RADIUS_KM

_MIDPOINTS = (np.arange(256)[:, None] + 0.5) / 256


class Shell(NamedTuple):
    lat_deg: Array
    orbit_km: Array
    inclination_deg: Array
    satellites: Array


def slant_range(elevation_deg: Array, orbit_km: Array) -> Array:
    """In km, from a station at sea level."""
    elevation, radius_km = np.radians(elevation_deg), EQUATORIAL_RADIUS_KM
    beyond_km = np.sqrt((radius_km + orbit_km) ** 2 - (radius_km * np.cos(elevation)) ** 2)
    range_km: Array = beyond_km - radius_km * np.sin(elevation)
    return range_km


def range_loss(elevation_deg: Array, orbit_km: Array) -> Array:
    """How much more is lost in free space than at the zenith, in dB."""
    loss_db: Array = 20 * np.log10(np.maximum(slant_range(elevation_deg, orbit_km) / orbit_km, 1))
    return loss_db


def visible_percent(elevation_deg: Array, shell: Shell) -> Array:
    """Percentage of all time with a satellite above this elevation, if they move independently."""
    return -100 * np.expm1(shell.satellites * np.log1p(-_one_visible(elevation_deg, shell)))


def elevation_share(
    from_deg: Array, to_deg: Array, min_elevation_deg: Array, shell: Shell
) -> Array:
    """Percentage of the time in use, which is that above the mask, spent between two elevations."""
    lower, upper = (np.maximum(edge, min_elevation_deg) for edge in (from_deg, to_deg))
    between = np.maximum(visible_percent(lower, shell) - visible_percent(upper, shell), 0)
    share: Array = 100 * between / visible_percent(min_elevation_deg, shell)
    return share


def _one_visible(elevation_deg: Array, shell: Shell) -> Array:
    """The mean, along the orbit, of the share of longitudes from which it is seen so high."""
    elevation, lat = np.radians(elevation_deg), np.radians(shell.lat_deg)
    nearness = EQUATORIAL_RADIUS_KM / (EQUATORIAL_RADIUS_KM + shell.orbit_km)
    reach = np.maximum(np.arccos(nearness * np.cos(elevation)) - elevation, 0)
    tilt = np.maximum(np.sin(np.radians(shell.inclination_deg)), 1e-12)
    # Only the stretch of orbit within reach is sampled, since near the zenith it is very short.
    edges = np.clip([lat - reach, lat + reach], -np.pi / 2, np.pi / 2)
    first, last = np.arcsin(np.clip(np.sin(edges) / tilt, -1, 1))
    below = np.arcsin(tilt * np.sin(first + (last - first) * _MIDPOINTS))
    cosine = (np.cos(reach) - np.sin(lat) * np.sin(below)) / (np.cos(lat) * np.cos(below))
    longitudes = np.arccos(np.clip(cosine, -1, 1)) / np.pi
    share: Array = longitudes.mean(axis=0) * (last - first) / np.pi
    return share
