"""Which of a link's settings go together. A setting that would be ignored is an error."""

from collections.abc import Mapping
from typing import Any

_FIXED = ("satellite_lon_deg", "elevation_deg")
_MOVING = ("min_elevation_deg", "elevations_deg")
_HOP = ("length_km",)

# A kind of path, the settings that make a link one, and the settings that only such a link has.
_ONLY_FOR = (
    (
        "a path to a satellite",
        _FIXED + _MOVING,
        "rain_height_km melting_layer_km melting_k scale_to_ghz diversity_km diversity_link"
        " diversity_baseline_deg direction system_noise_k antenna_diameter_m antenna_efficiency"
        " liquid_kg_m2 vapour_kg_m2 nwet eirp_dbw gt_db_k bandwidth_mhz required_cn_db modcods"
        " mode_cn_db",
    ),
    (
        "a path that does not move",
        _FIXED + _HOP,
        "k melting_layer_km melting_k storm_speed_m_s scale_to_ghz diversity_km diversity_link"
        " diversity_baseline_deg",
    ),
    ("a path that is given by elevation_deg", ("elevation_deg",), "range_km"),
    ("a moving satellite, with min_elevation_deg", _MOVING, "orbit_km power_control"),
    ("an orbit, with min_elevation_deg", ("min_elevation_deg",), "inclination_deg satellites"),
    (
        "a terrestrial hop",
        _HOP,
        "revision antenna_altitude_m to_antenna_altitude_m dn1 geoclimatic_factor vapour_g_m3"
        " fog_g_m3 wet_antenna_db wet_antenna_law required_ci_db xpif_db tx_power_dbm"
        " antenna_gain_dbi to_antenna_gain_dbi threshold_dbm mode_thresholds_dbm",
    ),
)
_PAIRS = (
    ("lat_deg", "lon_deg"),
    ("k", "alpha"),
    ("melting_k", "melting_alpha"),
    ("worst_month_q1", "worst_month_beta"),
    ("elevations_deg", "elevation_shares_pct"),
    ("eirp_dbw", "gt_db_k"),
    ("tx_power_dbm", "antenna_gain_dbi"),
)
_RIVALS = (
    ("fade_margin_db", "eirp_dbw"),
    ("fade_margin_db", "tx_power_dbm"),
    ("modcods", "mode_rates_mbit_s"),
    ("dn1", "geoclimatic_factor"),
    ("wet_antenna_db", "wet_antenna_law"),
    ("diversity_km", "diversity_link"),
)
# Each setting, and what it needs beside it. Any one of those joined by "or" will do.
_NEEDS = {
    "min_elevation_deg": ("orbit_km", "inclination_deg"),
    "eirp_dbw": ("bandwidth_mhz", "required_cn_db or modcods or mode_cn_db"),
    "tx_power_dbm": ("threshold_dbm or mode_thresholds_dbm",),
    "bandwidth_mhz": ("eirp_dbw or modcods",),
    "required_cn_db": ("eirp_dbw or modcods or mode_cn_db",),
    "threshold_dbm": ("tx_power_dbm or mode_thresholds_dbm",),
    "losses_db": ("eirp_dbw or tx_power_dbm",),
    "to_antenna_gain_dbi": ("antenna_gain_dbi",),
    "to_antenna_altitude_m": ("antenna_altitude_m",),
    "xpif_db": ("required_ci_db",),
    "modcods": ("bandwidth_mhz", "eirp_dbw or fade_margin_db"),
    "roll_off": ("modcods",),
    "modem_margin_db": ("modcods",),
    "mode_rates_mbit_s": (
        "mode_cn_db or mode_thresholds_dbm",
        "eirp_dbw or tx_power_dbm or fade_margin_db",
    ),
}
# Each list, and the list for each of whose values it has one.
_AS_LONG_AS = {
    "elevation_shares_pct": "elevations_deg",
    **dict.fromkeys(("mode_cn_db", "mode_thresholds_dbm", "mode_names"), "mode_rates_mbit_s"),
}


def check(given: Mapping[str, Any]) -> None:
    """Raise a ValueError that says what to change. `given` has the settings that were written."""
    _check_path(given)
    _check_company(given)
    _check_range(given)
    _check_values(given)


def _check_path(given: Mapping[str, Any]) -> None:
    if len(given.keys() & {*_FIXED, *_MOVING, *_HOP}) != 1:
        raise ValueError(
            "give exactly one of satellite_lon_deg, elevation_deg and length_km; or, for a moving"
            " satellite, of min_elevation_deg and elevations_deg"
        )
    for kind, paths, names in _ONLY_FOR:
        if not given.keys() & paths and (idle := given.keys() & names.split()):
            raise ValueError(f"{min(idle)} is for {kind}; remove it")


def _check_company(given: Mapping[str, Any]) -> None:
    for one, other in _PAIRS:
        if (one in given) != (other in given):
            raise ValueError(f"give both {one} and {other}, or neither")
    if not given.keys() & {"station", "lat_deg"}:
        raise ValueError("give a station, or lat_deg and lon_deg")
    for one, other in _RIVALS:
        if one in given and other in given:
            raise ValueError(f"give {one} or {other}, but not both")
    for name in sorted(given.keys() & _NEEDS):
        for need in _NEEDS[name]:
            if not given.keys() & need.split(" or "):
                raise ValueError(f"{name} needs {need}; add that, or remove {name}")
    for name, other in _AS_LONG_AS.items():
        if name in given and len(given[name]) != len(given.get(other, ())):
            raise ValueError(f"give one value in {other} for each in {name}")


def _check_range(given: Mapping[str, Any]) -> None:
    """The distance to the satellite is never guessed."""
    if {"eirp_dbw", "elevation_deg"} <= given.keys() and "range_km" not in given:
        raise ValueError(
            "a budget needs the distance to the satellite; give range_km, or satellite_lon_deg in"
            " place of elevation_deg"
        )
    if "elevations_deg" in given and "orbit_km" not in given:
        if "eirp_dbw" in given:
            raise ValueError("a budget needs the distance to the satellite; give orbit_km")
        if not given.get("power_control"):
            raise ValueError(
                "a low satellite is farther away, which takes from the margin; give orbit_km, or"
                " power_control = true if the margin is the same at every elevation"
            )


def _check_values(given: Mapping[str, Any]) -> None:
    if "scale_to_ghz" in given and not 7 <= given["frequency_ghz"] <= 55:
        raise ValueError("only a frequency from 7 to 55 GHz can be scaled; remove scale_to_ghz")
    if "required_ci_db" in given and not 8 <= given["frequency_ghz"] <= 35:
        raise ValueError("P.530 gives XPD in rain from 8 to 35 GHz only; remove required_ci_db")
    if given.get("direction") == "uplink" and "system_noise_k" in given:
        raise ValueError("the sky adds no noise to an uplink; remove system_noise_k")
    if not 0 < (whole_pct := sum(given.get("elevation_shares_pct", [100]))) <= 101:
        raise ValueError(
            f"elevation_shares_pct adds up to {whole_pct:g}; give the percentage of time at each"
            " elevation, and not above it"
        )
