"""Writes synthetic files of the archives that publish drop spectra."""

import numpy as np

from tests.netcdf_files import minutes, netcdf

PARSIVEL_WIDTH_MM = np.repeat([0.125, 0.25, 0.5, 1, 2, 3], [10, 5, 5, 5, 5, 2])
PARSIVEL_MM = np.cumsum(PARSIVEL_WIDTH_MM) - PARSIVEL_WIDTH_MM / 2
_SPEED_WIDTH_M_S = np.repeat([0.1, 0.2, 0.4, 0.8, 1.6, 3.2], [10, 5, 5, 5, 5, 2])
PARSIVEL_M_S = np.cumsum(_SPEED_WIDTH_M_S) - _SPEED_WIDTH_M_S / 2
VIDEO_MM = 0.1 + 0.2 * np.arange(50)
IMPACT_MM = [0.359, 0.455, 0.551, 0.656, 0.771, 0.913, 1.116, 1.331, 1.506, 1.665]
IMPACT_MM += [1.912, 2.259, 2.584, 2.869, 3.198, 3.544, 3.916, 4.35, 4.859, 5.373]
MISSING = {"missing_value": -9999.0}


def nasa(rows, classes=32, form="4d"):
    """A table of 14 June 2021, from {minute after 10:00: {size class from 1: value}}."""
    return "".join(
        f" 2021  165   10{minute:5}"
        + "".join(f"{values.get(number + 1, 0):{form}}" for number in range(classes))
        + "\n"
        for minute, values in rows.items()
    )


def in_second_minute(shape, cells):
    """Three records, of which the second has {position: value}."""
    values = np.zeros((3, *shape))
    for position, value in cells.items():
        values[1][position] = value
    return values


def _arm(variables, **attributes):
    place = {name: ("", value, {}) for name, value in (("lat", 36.6), ("lon", -97.5), ("alt", 318))}
    given = {name: variable for name, variable in variables.items() if variable}
    return netcdf({"time": minutes(3)} | place | given, **attributes)


def arm_impact(**changed):
    """The second minute has 30 drops of 1.116 mm."""
    variables = {
        "mean_diam_drop_class": ("drop_class", IMPACT_MM, {}),
        "num_drop": ("time drop_class", in_second_minute([20], {6: 30}), MISSING),
    }
    return _arm(variables | changed, sample_int="60 seconds")


def arm_video(**changed):
    """The second minute has 6 mm/h, from drops of 1.1 and 2.1 mm."""
    variables = {
        "drop_diameter": ("drop_diameter", VIDEO_MM, {}),
        "num_drops": ("time drop_diameter", in_second_minute([50], {5: 500, 10: 120}), MISSING),
        "num_density": ("time drop_diameter", in_second_minute([50], {5: 1000, 10: 160}), MISSING),
        "rain_rate": ("time", [0, 6.0, 0], MISSING),
    }
    return _arm(variables | changed, sampling_interval="1 minute")


def arm_laser(cell=(20, 8), **changed):
    """The second minute has 40 drops of 1.06 mm at 4.4 m/s: size class 9, speed class 21."""
    counts = in_second_minute([32, 32], {cell: 40})
    variables = {
        "particle_size": ("particle_size", PARSIVEL_MM.round(3), {}),
        "raw_fall_velocity": ("raw_fall_velocity", PARSIVEL_M_S, {}),
        "raw_spectrum": ("time particle_size raw_fall_velocity", counts, MISSING),
        "number_density_drops": ("time particle_size", in_second_minute([32], {8: 228}), {}),
    }
    return _arm(variables | changed, sampling_interval="1 minute")


def disdrodb(sensor="PARSIVEL2", attributes=(), **changed):
    """The same drops as `arm_laser`."""
    counts = in_second_minute([32, 32], {(8, 20): 40})
    variables = {
        "time": minutes(3, 1),
        "sample_interval": ("", 60, {}),
        "diameter_bin_center": ("diameter_bin_center", PARSIVEL_MM, {}),
        "diameter_bin_width": ("diameter_bin_center", PARSIVEL_WIDTH_MM, {}),
        "velocity_bin_center": ("velocity_bin_center", PARSIVEL_M_S.round(2), {}),
        "raw_drop_number": ("time diameter_bin_center velocity_bin_center", counts, {}),
    }
    return netcdf(variables | changed, sensor_name=sensor, **dict(attributes))


# For the fuzzer.
SEEDS = [
    nasa({5: {3: 40, 9: 4}, 6: {3: 998, 4: 1023}, 9: {7: 1}, 11: {7: 2}}),
    nasa({5: {3: 40.25}, 6: {9: 1.5}, 9: {7: 0.125}}, 50, "15.4f"),
    *(write() for write in (arm_impact, arm_video, arm_laser, disdrodb)),
]
