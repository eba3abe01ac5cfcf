"""The spectra that NASA, ARM and DISDRODB publish."""

import numpy as np
import pytest

from loaders.errors import Derived, Refusal
from tests.loaders.formats.test_disdrometers import drops, first_start
from tests.netcdf_files import minutes, netcdf
from tests.spectra_files import (
    MISSING,
    arm_impact,
    arm_laser,
    arm_video,
    disdrodb,
    in_second_minute,
    nasa,
)
from tests.synthetic import read

COUNTS = nasa({5: {9: 40}, 6: {9: 30}, 12: {9: 20}})


def counts(log):
    return log.rows.drops.count.tolist()


@pytest.mark.parametrize(("classes", "diameter_mm"), [(32, 1.094), (50, 1.7)])
def test_the_number_of_nasas_columns_tells_the_sensor(classes, diameter_mm):
    log = read(nasa({5: {9: 40}}, classes))
    ((found_mm, _, count),) = drops(log)
    assert (log.format, round(found_mm, 3), count) == ("nasa_gv", diameter_mm, 40)
    assert (first_start(log), log.rows.interval_s.tolist()) == ("2021-06-14 10:05:00", [60])


@pytest.mark.parametrize(
    "content",
    [
        "year day hour minute drops\n" + COUNTS,
        *("\n".join(mark.join(row.split()) for row in COUNTS.splitlines()) for mark in ",;\t"),
    ],
    ids=["titled", "commas", "semicolons", "tabs"],
)
def test_a_resaved_nasa_table_gives_the_same_counts(content):
    log = read(content)
    assert (counts(log), log.rejected) == ([40, 30, 20], {})


def test_the_heaviest_minute_is_kept_though_its_counts_run_together():
    log = read(nasa({5: {3: 40}, 6: {2: 998, 3: 1023, 4: 2000}, 7: {3: 7}}, 50))
    assert (counts(log), log.rejected) == ([40, 998, 1023, 2000, 7], {})


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("  40", "****"),
        ("  40", " -99"),
        ("  40", " 4.5"),
        ("  40", ""),
        ("165   10    5", "366 1 5"),
    ],
)
def test_a_damaged_nasa_row_is_rejected(old, new):
    log = read(COUNTS.replace(old, new))
    assert (counts(log), list(log.rejected)) == ([30, 20], [1])


def test_nasas_times_are_utc_whatever_the_zone():
    assert first_start(read(COUNTS, timezone="America/Chicago")) == "2021-06-14 10:05:00"


@pytest.mark.parametrize(
    ("wet_only", "dry_within_s"), [(None, np.inf), (True, np.inf), (False, None)]
)
def test_nasas_absent_minutes_are_dry_unless_the_user_denies_it(wet_only, dry_within_s):
    log = read(COUNTS, wet_only=wet_only)
    assert log.rows.dry_within_s == dry_within_s
    assert not any("not used" in note for note in log.notes)


@pytest.mark.parametrize(
    ("content", "name", "advice"),
    [
        (COUNTS.replace(" 2021", ""), "parsivel3_dropcounts.c3vp", "the year is lacking"),
        (COUNTS, "apu01_rainDSD.txt", "whole numbers"),
        (nasa({5: {9: 1.5}}, form="10.4f"), "apu01_dropCounts.txt", "fractions"),
        (COUNTS, "apu01_flakeCounts.txt", "snow"),
    ],
)
def test_what_a_nasa_table_does_not_settle_is_refused(content, name, advice):
    with pytest.raises(Refusal, match=advice):
        read(content, name)


def test_a_weather_table_of_the_same_width_is_no_spectrum():
    with pytest.raises(Refusal, match="time"):
        read(nasa({minute: dict.fromkeys(range(1, 33), 12) for minute in range(9)}))


def test_arms_impact_disdrometer_is_an_rd80():
    log = read(arm_impact())
    assert (drops(log), first_start(log)) == ([(1.116, None, 30)], "2021-01-13 00:00:00")
    assert (log.place.lat_deg, log.place.altitude_km) == (36.6, 0.318)


@pytest.mark.parametrize("cell", [(20, 8), (8, 20)], ids=["speeds first", "sizes first"])
def test_arms_laser_table_is_turned_as_its_own_spectrum_shows(cell):
    assert drops(read(arm_laser(cell))) == [(1.0625, 4.4, 40)]


@pytest.mark.parametrize("write", [arm_impact, arm_video, arm_laser, disdrodb])
def test_bounds_place_a_disdrometers_records(write):
    bounds = ("time bound", 5.0 + np.array([[0, 1], [1, 2], [2, 3]]), {})
    log = read(write(time=minutes(3, 5.5), time_bounds=bounds), stamp="end")
    assert (first_start(log), set(log.rows.interval_s)) == ("2021-01-13 00:05:00", {60})


def test_arms_missing_minutes_are_not_dry_however_many():
    values = in_second_minute([20], {6: 30})
    values[[0, 2]] = -9999
    log = read(arm_impact(num_drop=("time drop_class", values, MISSING)))
    assert (log.rows.line.tolist(), list(log.rejected)) == ([2], [1, 3])


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (arm_laser(number_density_drops=None), "which axis"),
        (arm_video(drop_diameter=("drop_diameter", np.arange(50.0), {})), "50 size classes"),
        (arm_impact(num_drop=("time", np.zeros(3), {})), "by time and size"),
    ],
    ids=["axes", "classes", "shape"],
)
def test_what_an_arm_file_does_not_settle_is_refused(content, advice):
    with pytest.raises(Refusal, match=advice):
        read(content)


def test_products_made_from_the_counts_are_passed_over():
    one = ("time", np.ones(3), {})
    single = netcdf({"time": minutes(3), "equivolumetric_sphere_diameter": one, "fall_speed": one})
    for content in (single, disdrodb(attributes={"disdrodb_rolled_product": "True"})):
        with pytest.raises(Derived):
            read(content)


def test_disdrodb_has_the_counts_by_size_and_speed():
    log = read(disdrodb())
    assert (drops(log), first_start(log)) == ([(1.0625, 4.4, 40)], "2021-01-13 00:00:00")


def test_a_record_that_disdrodb_made_from_half_its_time_is_missing():
    log = read(disdrodb(qc_resampling=("time", [0, 0.5, 0], {})))
    assert (log.rows.line.tolist(), drops(log)) == ([1, 3], [])
