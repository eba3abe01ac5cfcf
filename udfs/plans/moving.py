"""An Earth-space path whose elevation changes, by ITU-R P.618-14, section 8.

Each elevation is a path of its own. Their percentages of time are averaged, and never their
decibels. Percentages are of the time in use, and margins are those at the zenith.
"""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists
from udfs.links import p618, p838
from udfs.plans import climate, orbits, slant, total
from udfs.solving import falling_root

# Each elevation's curve is read from these points. P.618 bends most on its way to a corner at 1 %,
# and two points mark the step where rain stops.
_PERCENTS = np.r_[
    np.geomspace(total.LEAST_PCT, 0.1, 36, endpoint=False),
    np.geomspace(0.1, 1, 30, endpoint=False),
    np.geomspace(1, total.RAIN_UP_TO_PCT, 9),
    np.geomspace(total.RAIN_UP_TO_PCT + 1e-9, climate.MEDIAN_PCT, 12),
]
_TINY_DB = 1e-12


class Track(NamedTuple):
    """As `slant.Path`. Without `orbit_km`, the margin is the same at every elevation."""

    r001_mm_h: Array
    frequency_ghz: Array
    elevations_deg: Lists
    elevation_shares_pct: Lists
    tilt_deg: Array
    lat_deg: Array
    lon_deg: Array
    altitude_km: Array
    rain_height_km: Array
    antenna_diameter_m: Array
    antenna_efficiency: Array
    system_noise_k: Array
    vapour_kg_m2: Array
    liquid_kg_m2: Array
    nwet: Array
    orbit_km: Array


class Outage(NamedTuple):
    outage_pct: Array
    rain_pct: Array


class _Bins(NamedTuple):
    """The elevations of all tracks, laid end to end, with the track that each belongs to."""

    row: np.ndarray
    share: Array
    path: slant.Path
    orbit_km: Array

    def mean(self, values: Array) -> Array:
        return np.bincount(self.row, self.share * values).astype(float)

    @property
    def range_loss_db(self) -> Array:
        return np.nan_to_num(orbits.range_loss(self.path.elevation_deg, self.orbit_km))

    def clear_sky(self, own_db: Array) -> tuple[Array, Array]:
        """The gas at the zenith, and all that is lost under a clear sky by looking lower."""
        zenith_db = own_db * np.sin(np.radians(self.path.elevation_deg))
        more_gas_db = np.where(np.isnan(self.orbit_km), 0, own_db - zenith_db)
        return zenith_db, self.range_loss_db + more_gas_db


def attenuation(percent_time: Array, track: Track) -> slant.Fade:
    """What each cause alone exceeds, what all do together, and the margin at the zenith."""
    bins = _bins(track)
    fades = slant.curve(bins.path)(_PERCENTS[:, None])
    zenith_db, lost_db = bins.clear_sky(fades.clear_sky_db)

    def exceeded(table_db: Array) -> Array:
        return _exceeded(percent_time, table_db, np.zeros_like(lost_db), bins)

    parts = fades.total_db, fades.rain_db, fades.gas_db, fades.cloud_db, fades.scintillation_db
    return slant.Fade._make(
        [
            *map(exceeded, parts),
            bins.mean(zenith_db),
            exceeded(fades.gt_loss_db),
            _exceeded(percent_time, fades.margin_db, lost_db, bins),
        ]
    )


def percent_exceeded(fade_margin_db: Array, track: Track) -> Outage:
    """The inverse of `margin_db`; and the same against rain alone, as in ITU's example."""
    bins = _bins(track)
    path, margin_db = bins.path, fade_margin_db[bins.row]
    fade = slant.curve(path)
    _, lost_db = bins.clear_sky(fade(np.full_like(margin_db, climate.MEDIAN_PCT)).clear_sky_db)
    site = path.lat_deg, path.altitude_km, path.rain_height_km
    beam = path.frequency_ghz, path.elevation_deg, track.tilt_deg[bins.row]
    left_db = margin_db - bins.range_loss_db
    rain_pct = p618.percent_exceeded(left_db, path.r001_mm_h, *beam, *site)
    return Outage(
        bins.mean(slant.inverse(fade, margin_db - lost_db)),
        bins.mean(np.where(left_db < 0, 100, np.minimum(rain_pct, total.RAIN_UP_TO_PCT))),
    )


def _bins(track: Track) -> _Bins:
    elevations, shares = track.elevations_deg, track.elevation_shares_pct
    if not np.array_equal(elevations.lengths, shares.lengths):
        raise ImpossibleValue("elevations_deg and elevation_shares_pct differ in length")
    row = np.repeat(np.arange(len(elevations.lengths)), elevations.lengths)
    whole = np.bincount(row, shares.values, minlength=len(elevations.lengths))
    if not whole.all():
        raise ImpossibleValue("elevation_shares_pct adds up to 0, but must hold some time")
    same = {name: getattr(track, name)[row] for name in slant.Path._fields if name in track._fields}
    law = p838.coefficients(same["frequency_ghz"], elevations.values, track.tilt_deg[row])
    path = slant.Path(k=law.k, alpha=law.alpha, elevation_deg=elevations.values, **same)
    return _Bins(row, shares.values / whole[row], path, track.orbit_km[row])


def _exceeded(percent_time: Array, table_db: Array, lost_db: Array, bins: _Bins) -> Array:
    """The depth that has this percentage on average, from a table of (percentage, bin).

    A curve is straight between logarithmic axes. Beyond its ends it counts as in `slant.inverse`.
    """
    falling_db = np.maximum.accumulate(table_db[::-1])[::-1]
    table, each = np.log(np.maximum(falling_db, _TINY_DB)), np.arange(len(bins.row))

    def mean_pct(depth_db: Array) -> Array:
        depth = np.log(np.maximum(depth_db[bins.row] - lost_db, _TINY_DB))
        deeper = np.count_nonzero(table > depth, axis=0)
        before = np.clip(deeper - 1, 0, len(table) - 2)
        above, below = table[before, each], table[before + 1, each]
        step = _PERCENTS[before + 1] / _PERCENTS[before]
        percent = _PERCENTS[before] * step ** ((above - depth) / (above - below))
        is_out = (deeper == len(table)) | (depth_db[bins.row] < lost_db)
        return bins.mean(np.select([is_out, deeper == 0], [100, total.LEAST_PCT], percent))

    deepest_db = np.zeros_like(percent_time)
    np.maximum.at(deepest_db, bins.row, falling_db[0] + lost_db)
    depth_db = falling_root(mean_pct, percent_time * (1 + 1e-12), 0, deepest_db)
    return np.where(depth_db > _TINY_DB, depth_db, 0)
