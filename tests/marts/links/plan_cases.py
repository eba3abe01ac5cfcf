"""Whole links, from ITU's examples and from worked figures. They share the build of `cases`."""

import numpy as np

from tests.synthetic import stamps, table

# ITU-R Study Group 3's examples of the total, of moving satellites and of two sites.
LONDON = {"lat_deg": 51.5, "lon_deg": -0.14, "altitude_km": 0.031383, "polarization": 0}
LONDON |= {"frequency_ghz": 13.75, "elevation_deg": 31.076991, "antenna_diameter_m": 1}
LONDON |= {"antenna_efficiency": 0.65, "availability_pct": 99}
AT_SEA = {"lat_deg": 33.94, "lon_deg": 18.43, "altitude_km": 0, "polarization": "circular"}
AT_SEA |= {"frequency_ghz": 29.6, "fade_margin_db": 15, "availability_pct": 99.5}
MIAMI = {"frequency_ghz": 14.5, "polarization": 0, "fade_thresholds_db": [9], "fade_margin_db": 9}

DURBAN = {"station": "ahuna", "frequency_ghz": 12.6, "satellite_lon_deg": 68.5}
KA = {"lat_deg": -29.87, "lon_deg": 30.97, "altitude_km": 0.176, "polarization": "circular"}
KA |= {"frequency_ghz": 20, "availability_pct": 99.7}
FIXED = KA | {"elevation_deg": 36.5}
BUDGET = FIXED | {"range_km": 38_000, "eirp_dbw": 58, "gt_db_k": 19, "bandwidth_mhz": 54}
SHELL = KA | {"orbit_km": 550, "inclination_deg": 53, "min_elevation_deg": 25, "fade_margin_db": 18}
THAMES = {"lat_deg": 51.5, "lon_deg": -0.14, "polarization": "V"}
AT_60 = THAMES | {"station": "sixty", "rain": "station"}
BAHAMAS = {"lat_deg": 22.443907, "lon_deg": -74.220397, "polarization": "V", "frequency_ghz": 18}
BAHAMAS |= {"length_km": 20, "antenna_altitude_m": 40, "fade_margin_db": 30}
SHORT = AT_60 | {"frequency_ghz": 23, "length_km": 4, "fade_margin_db": 35}
RADIO = THAMES | {"frequency_ghz": 23, "length_km": 4, "tx_power_dbm": 20, "antenna_gain_dbi": 40}
RECORD = SHORT | {"station": "half_hours"}

LINKS = {
    "itu_total": LONDON | {"liquid_kg_m2": 0.4},
    "itu_maps": LONDON,
    "own_air": LONDON | {"nwet": 0, "vapour_kg_m2": 0, "liquid_kg_m2": 0},
    "skewed": DURBAN | {"polarization": "V"},
    "upright": DURBAN | {"polarization": 90},
    "down": BUDGET | {"required_cn_db": 4, "losses_db": 1.5},
    "up": BUDGET | {"required_cn_db": 4, "direction": "uplink"},
    "unclosed": BUDGET | {"required_cn_db": 40},
    "dvb": BUDGET | {"modcods": "dvb_s2", "direction": "uplink"},
    "low": BUDGET | {"required_cn_db": 4, "elevation_deg": 3},
    "terahertz": THAMES | {"frequency_ghz": 300, "length_km": 0.5, "fade_margin_db": 50},
    "six_nines": FIXED | {"availability_pct": 99.9999, "fade_margin_db": 100},
    "mistyped": FIXED | {"availability_pct": 0.01, "fade_margin_db": 10},
    "cloudy": FIXED | {"frequency_ghz": 40},
    "edition_19": AT_60 | {"frequency_ghz": 11, "length_km": 60, "fade_margin_db": 50.74},
    "edition_17": AT_60
    | {"frequency_ghz": 11, "length_km": 60, "fade_margin_db": 29.9, "revision": "P.530-17"},
    "d_band_19": AT_60 | {"frequency_ghz": 150, "length_km": 1},
    "d_band_17": AT_60 | {"frequency_ghz": 150, "length_km": 1, "revision": "P.530-17"},
    "brazil": AT_60 | {"frequency_ghz": 20, "length_km": 10, "polarization": "H"},
    "trunk": THAMES | {"frequency_ghz": 6, "length_km": 55, "fade_margin_db": 5},
    "oxygen": THAMES | {"frequency_ghz": 60, "length_km": 1},
    "foggy": THAMES
    | {"frequency_ghz": 80, "length_km": 2, "fade_margin_db": 6}
    | {"fog_g_m3": 1, "availability_pct": 99},
    "bahamas": BAHAMAS,
    "own_dn1": BAHAMAS | {"dn1": -186.7822},
    "dry": SHORT,
    "wet": SHORT | {"wet_antenna_law": "pastorek", "availability_pct": 99.98},
    "two_polarisations": SHORT | {"required_ci_db": 30},
    "risky": THAMES
    | {"station": "forty_two", "rain": "station", "frequency_ghz": 80, "length_km": 0.1}
    | {"fade_margin_db": 7.83, "availability_pct": 99.985},
    "radio": RADIO
    | {"to_antenna_gain_dbi": 34, "losses_db": 2, "mode_rates_mbit_s": [450, 80, 70, 260, 900]}
    | {"mode_thresholds_dbm": [-50, -70, -65, -58, -30]},
    "crossed_modes": SHORT
    | {"required_ci_db": 30, "mode_rates_mbit_s": [80, 260], "mode_thresholds_dbm": [-70, -65]},
    "mast": BAHAMAS | {"lat_deg": -26.2, "lon_deg": 28.05},  # Johannesburg, at about 1,700 m
    "north": FIXED | {"diversity_link": "south"},
    "south": FIXED | {"lat_deg": -30},
    "doubtful": RECORD | {"fade_margin_db": 20},
    "itu_orbit": AT_SEA
    | {"orbit_km": 1100, "elevations_deg": [5.5, 6.5, 89.5], "elevation_shares_pct": [20, 30, 50]},
    "shell": SHELL,
    "wet_shell": SHELL | AT_60 | {"frequency_ghz": 30},
    "unseen": SHELL | {"inclination_deg": 0},
    "standing": KA
    | {"elevations_deg": [36.5], "elevation_shares_pct": [100], "power_control": True}
    | {"fade_margin_db": 10},
    "miami": MIAMI
    | {"lat_deg": 25.768, "lon_deg": -80.205, "altitude_km": 0.007248, "elevation_deg": 52.409986}
    | {"diversity_link": "homestead"},
    "homestead": MIAMI
    | {"lat_deg": 25.463, "lon_deg": -80.486, "altitude_km": 0.00622, "elevation_deg": 52.485264},
    "twins": FIXED | {"fade_margin_db": 10, "diversity_km": 60},
    "east": FIXED | {"station": "east", "fade_margin_db": 10, "diversity_link": "west"},
    "west": FIXED | {"station": "west", "fade_margin_db": 10, "lon_deg": 30.8},
}
STATIONS = """
[stations.ahuna]
published = "ahuna_durban"
lat_deg = -29.87
lon_deg = 30.97
altitude_km = 0.176
"""


def steady_rain(start, end, step_s, *hours):
    """30 mm/h in each pair of hours, from and to, after midnight on 1 June."""
    moments = stamps(start, end, step_s)
    hour = (moments - np.datetime64("2021-06-01")) / np.timedelta64(1, "h")
    is_wet = sum((hour >= first) & (hour < last) for first, last in hours)
    return table(moments, is_wet * 30 * step_s / 3600)


def beacon(start, *minutes):
    """12 dB down in each pair of minutes, from and to, after midnight on 1 June."""
    moments = stamps(start, "2021-06-09")
    minute = (moments - np.datetime64("2021-06-01")) / np.timedelta64(1, "m")
    is_faded = sum((minute >= first) & (minute < last) for first, last in minutes)
    return table(moments, -40 - 12 * is_faded, "time,rsl")


def load(folder):
    # They share seven days, with 50 minutes of fade in the north, 40 in the south, and 10 in both.
    signals = {
        "north": beacon("2021-06-01", (600, 630), (4000, 4030), (7000, 7020)),
        "south": beacon("2021-06-02", (4020, 4060)),
    }
    for link, content in signals.items():
        folder.run("load", folder.write(f"link_{link}.csv", content), "--link", link)
    for station, rates in (("sixty", "0.01,60\n0.02,50\n1,3"), ("forty_two", "0.01,42\n1,2")):
        folder.load(station, f"percent,rain_rate_mm_h\n{rates}\n", "--interval", "1min")
    # They share 2 and 3 June, with two wet hours in the east, three in the west, and one in both.
    folder.load("east", steady_rain("2021-06-01", "2021-06-04", 60, (5, 7), (30, 32)))
    folder.load("west", steady_rain("2021-06-02", "2021-06-06", 300, (31, 34), (80, 81)))
