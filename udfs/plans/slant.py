"""An Earth-space path against rain, gas, cloud, scintillation and the noise of the sky."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.atmosphere import noise, p676, p840, scintillation
from udfs.atmosphere.air import Air
from udfs.links import p618
from udfs.maps import air as maps
from udfs.plans import climate, total
from udfs.solving import falling_root

# The percentages between which gas and cloud change, and for which they have maps.
_MAPPED_PCT = [p for p in maps.PERCENTS if total.RAIN_UP_TO_PCT <= p <= climate.MEDIAN_PCT]
# In the tropics P.618's curve can peak below this percentage, and fall again toward 0.001 %.
_PEAK_BELOW_PCT = 0.1


class Path(NamedTuple):
    """The last four may be NaN, for not given."""

    r001_mm_h: Array
    k: Array
    alpha: Array
    frequency_ghz: Array
    elevation_deg: Array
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


class Fade(NamedTuple):
    total_db: Array
    rain_db: Array
    gas_db: Array
    cloud_db: Array
    scintillation_db: Array
    clear_sky_db: Array
    gt_loss_db: Array
    margin_db: Array


def attenuation(percent_time: Array, path: Path) -> Fade:
    """Each cause's part, and the margin over clear sky. Less outage never takes less margin."""
    fade = curve(path)
    own = fade(percent_time)

    def rise_db(percent: Array) -> Array:
        return fade(1.001 * percent).margin_db - fade(percent).margin_db

    is_past_peak = (percent_time < _PEAK_BELOW_PCT) & (rise_db(percent_time) > 0)
    if not is_past_peak.any():
        return own
    peak_pct = falling_root(rise_db, 0 * percent_time, total.LEAST_PCT, _PEAK_BELOW_PCT)
    return own._replace(margin_db=fade(np.where(is_past_peak, peak_pct, percent_time)).margin_db)


def percent_exceeded(fade_margin_db: Array, path: Path) -> Array:
    """The inverse of `margin_db`. A margin that the median sky uses up counts as none."""
    return inverse(curve(path), fade_margin_db)


def inverse(fade: Callable[[Array], Fade], fade_margin_db: Array) -> Array:
    median = np.full_like(fade_margin_db, climate.MEDIAN_PCT)
    percent = total.largest_percent(lambda p: fade(p).margin_db, fade_margin_db, climate.MEDIAN_PCT)
    return np.where(fade(median).margin_db > fade_margin_db, 100, percent)


def curve(path: Path) -> Callable[[Array], Fade]:
    """Reads the maps and sums the gases' lines once, for any number of percentages."""
    beam = path.frequency_ghz, path.elevation_deg
    site = path.lat_deg, path.altitude_km, path.rain_height_km
    a001_db = p618.attenuation_by_law(
        np.array(0.01), path.r001_mm_h, path.k, path.alpha, *beam, *site
    )
    elevation = p618.Elevation.of(path.elevation_deg)
    nwet = climate.given_or(path.nwet, maps.nwet(path.lat_deg, path.lon_deg))
    sigma_db = scintillation.deviation(
        *beam, nwet, path.antenna_diameter_m, path.antenna_efficiency
    )
    gases_db, clouds_db = _gas(path), _cloud(path)
    clear_sky_db = gases_db[-1]
    system_noise_k = climate.given_or(path.system_noise_k, np.inf)  # an uplink's does not change

    def fade(percent_time: Array) -> Fade:
        rain_db = p618.scale_to_percent(a001_db, percent_time, elevation, path.lat_deg)
        rain_db = total.rain_part(percent_time, rain_db)
        gas_db, cloud_db = _between(gases_db, percent_time), _between(clouds_db, percent_time)
        parts = rain_db, gas_db, cloud_db, scintillation.scale_to_percent(sigma_db, percent_time)
        total_db = total.combine(*parts)
        loss_db = noise.gt_loss(rain_db + gas_db + cloud_db, clear_sky_db, system_noise_k)
        return Fade(total_db, *parts, clear_sky_db, loss_db, total_db - clear_sky_db + loss_db)

    return fade


def _gas(path: Path) -> Array:
    """In dB, as (mapped percentage, row). A path's own V at 5 % scales the map's at the others."""
    place = path.lat_deg, path.lon_deg, path.altitude_km
    mapped = _at_each_percent(maps.vapour_content, *place)
    vapour_kg_m2 = climate.given_or(path.vapour_kg_m2 * mapped / mapped[0], mapped)
    air = Air.of(*climate.mean_air(*place))
    return p676.column(path.frequency_ghz, path.elevation_deg, air).holding(vapour_kg_m2).gas_db


def _cloud(path: Path) -> Array:
    """The same for cloud: by edition 9 from a path's own L, else by edition 8 from its map."""
    beam = path.frequency_ghz, path.elevation_deg
    mapped = _at_each_percent(maps.reduced_liquid, path.lat_deg, path.lon_deg)
    liquid_kg_m2 = path.liquid_kg_m2 * np.where(mapped < mapped[0], mapped / mapped[0], 1)
    by_own = p840.cloud_by_edition_9(*beam, liquid_kg_m2)
    return climate.given_or(by_own, p840.cloud_by_edition_8(*beam, mapped))


def _at_each_percent(read: Callable[..., Array], *place: Array) -> Array:
    return np.array([read(np.full_like(place[0], percent), *place) for percent in _MAPPED_PCT])


def _between(table: Array, percent_time: Array) -> Array:
    """Linear in the logarithm of percentage, as the maps are, and level below 5 %."""
    position = np.interp(np.log(percent_time), np.log(_MAPPED_PCT), np.arange(len(_MAPPED_PCT)))
    before, row = np.minimum(position.astype(int), len(table) - 2), np.arange(table.shape[1])
    past = position - before
    between: Array = (1 - past) * table[before, row] + past * table[before + 1, row]
    return between
