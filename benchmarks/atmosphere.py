"""The total attenuation of an Earth-space path, beside ITU-Rpy's.

The editions differ, so the totals are not compared. ITU-Rpy holds gas and cloud at their values for
1 % where P.618-14 takes 5 %, and it has the older, approximate method for gas. Rain and
scintillation must agree, and so must cloud at the same percentage.
"""

import warnings
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from benchmarks.functions import in_sql, uniform
from benchmarks.measuring import Row, Timing, agree, apart, timed

_SITES, _SAMPLE = 100_000, 200
_PERCENT, _DISH_M, _TILT_DEG = 0.1, 1.2, 45
_TOTAL = f"""
    select fade.rain_db, fade.scintillation_db, fade.total_db
    from (
        select slant_attenuation(
            {_PERCENT}, p837_r001(lat, lon), law.k, law.alpha, f, el, lat, lon, hs,
            p839_rain_height(lat, lon), {_DISH_M}
        ) as fade
        from (select *, p838_coefficients(f, el, {_TILT_DEG}) as law from inputs)
    )"""
_CLOUD = "select p840_8_cloud_attenuation(f, el, p840_reduced_liquid(1, lat, lon)) from inputs"


def rows() -> Iterator[Row]:
    case = "P.618's total in SQL, 100,000 sites, one frequency"
    yield Row(case, "ITU-Rpy's array call", *_compared(apart(_ours, False), apart(_array)), 5)
    sides = _compared(apart(_ours, True), apart(_loop))
    yield Row("the same, the frequency varying", "ITU-Rpy, in a loop", *sides, 100)


def _compared(ours: Timing, peer: Timing) -> tuple[Timing, Timing]:
    agree(ours, peer, rtol=1e-6)
    return ours, peer


def _sites(frequency_varies: bool) -> dict[str, np.ndarray]:
    """Low enough for the rain to be above every site, since ITU-Rpy has no answer otherwise."""
    sites = uniform(_SITES, lat=(-45, 45), lon=(-180, 180), hs=(0, 0.3), el=(10, 80), f=(10, 50))
    return sites if frequency_varies else sites | {"f": np.full(_SITES, 20.0)}


def _ours(frequency_varies: bool) -> Timing:
    sites = _sites(frequency_varies)
    timing, cloud_db = in_sql(_TOTAL, sites), in_sql(_CLOUD, sites).answer
    return replace(timing, answer=np.column_stack([timing.answer[:, :2], cloud_db]))


def _itur(lat, lon, hs, el, f) -> np.ndarray:
    import itur

    with warnings.catch_warnings(action="ignore"):
        _, cloud, rain, scintillation, _ = itur.atmospheric_attenuation_slant_path(
            lat, lon, f, el, _PERCENT, _DISH_M, hs=hs, tau=_TILT_DEG, return_contributions=True
        )
    return np.stack([rain.value, scintillation.value, cloud.value], axis=-1)


def _array() -> Timing:
    sites = _sites(False)
    _itur(*(column[0] for column in sites.values()))  # unpacks its maps
    return timed(lambda: _itur(**sites | {"f": 20}))


def _loop() -> Timing:
    sample = np.column_stack(list(_sites(True).values()))[:_SAMPLE].tolist()
    return timed(lambda: [_itur(*site) for site in sample], 3, _SITES / _SAMPLE)
