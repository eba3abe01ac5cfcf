"""Overlaps, flags and the ways in which gauges log rain."""

import math

import numpy as np
import pytest

from tests.synthetic import gauge, parsivel_counts, rd80, stamps, table, tip_log

ODD_ID = "o'neil\"; drop table stations; -- {{ 1/0 }} é"
SETTINGS = """
[stations.excluded]
timezone = "Asia/Tokyo"
exclude = [{ start = 2021-01-01T06:00:00, end = 2021-01-01T12:00:00, reason = "blocked" }]

[stations.calibrated]
exclude = [{ start = 2021-01-01T10:00:00, end = 2021-01-01T12:00:00 }]

[stations.replaced]
published = "ahuna_durban"

[stations.lenient.quality]
max_rain_rate_mm_h = 1000

[stations.counted.statistics]
tip_method = "count"
"""
DAY = stamps("2021-01-01", "2021-01-02", 300)
RAIN = {7: 30, 8: 20, 9: 10, 11: 6}
# By day and hour. Day 1 ends as wet as day 0; day 4 has a storm in its last hour; and the first
# hour of day 7 brings most of what day 6 did.
DAILY_RAIN = {(0, 10): 4, (1, 10): 4.4, (2, 5): 1, (2, 6): 7, (4, 23): 40, (6, 3): 5, (7, 0): 3}
HOBO = """"Plot Title: synthetic"
"#","Date Time, GMT+00:00","Event, mm (LGR S/N: 1)","Coupler Attached (LGR S/N: 1)"
1,2021-01-13 00:00:01,0.0,
2,2021-01-13 06:00:10,0.2,
3,2021-01-13 06:03:20,0.4,
4,2021-01-14 09:00:05,0.6,
5,2021-01-14 09:00:15,0.8,
6,2021-01-14 09:02:00,,Logged
7,2021-01-14 09:03:01,0.8,
"""


def totals(increments, start=0):
    values = np.zeros(len(DAY))
    values[list(increments)] = list(increments.values())
    return np.round(start + np.cumsum(values), 3)


def load_overlaps(folder):
    wet = {"2021-01-01T05:00": 1, "2021-01-01T15:00": 2}
    for station, other_mm in (("agree", 2), ("differ", 0.5)):
        early = gauge("2021-01-01", "2021-01-01T18", wet | {"2021-01-01T15:00": other_mm})
        folder.load(station, gauge("2021-01-01T12", "2021-01-02", {"2021-01-01T15:00": 2}))
        folder.load(station, early, name=f"{station}_early.csv")
    folder.load("two_steps", gauge("2021-01-01T03:02", "2021-01-01T12", {"2021-01-01T05:02": 1}))
    coarse = gauge("2021-01-01", "2021-01-02", wet, step_s=300)
    folder.load("two_steps", coarse, name="coarse.csv")
    folder.load("patched", gauge("2021-01-01", "2021-01-02", wet).replace(",2.0", ",NA"))
    folder.load(
        "patched", gauge("2021-01-01T14", "2021-01-01T16", {"2021-01-01T15": 2}), name="p.csv"
    )
    folder.load("corrected", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 5}))
    folder.load("corrected", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 0.5}))


def load_faults(folder):
    wet = {"2021-01-01T05:00": 1, "2021-01-01T08:00": 12, "2021-01-01T09:00": -0.4}
    for station in ("impossible", "lenient", "excluded", ODD_ID):
        folder.load(station, gauge("2021-01-01", "2021-01-02", wet), name="faulty.csv")
    folder.load("stuck", table(DAY, [0.4] * 100 + [0] * 100 + [0.4] * 30 + [0] * 58))
    for station, year in (("back", "2001"), ("forward", "2024"), ("far", "2999")):
        lines = gauge("2021-01-01", "2021-01-02", {"2021-01-01T10:30": 3}).splitlines()
        lines[601:661] = [year + line[4:] for line in lines[601:661]]
        folder.load(station, "\n".join(lines))
    campaigns = (
        gauge("2015-01-01", "2015-01-02") + gauge("2021-01-01", "2021-01-02").split("\n", 1)[1]
    )
    folder.load("campaigns", campaigns)
    spikes = [{6: 26, 20: 40}, RAIN | {20: 38}, {7: 556}, {2: 300}, RAIN | {19: 4, 20: 8}, RAIN]
    folder.load("rd80", rd80("2021-01-01", [*spikes, RAIN, {}, {}, {}]))
    # Rain, snow, hail and a splash.
    cells = parsivel_counts({(9, 21): 40, (18, 10): 5, (25, 30): 1, (4, 25): 9})
    rows = [f"2021-01-13 00:0{minute}:00;0001.500;" + ";".join(cells) for minute in (1, 2, 3)]
    folder.load("laser", "\n".join(rows))


def load_sparse_logs(folder):
    steady = [10_015 + 120 * tip for tip in range(20)]
    for station in ("spread", "counted"):
        folder.load(station, tip_log("2021-01-01", steady, until_s=86400))
    folder.load("calibrated", tip_log("2021-01-01", [3601, 3707, 36_301, 36_367], until_s=86400))
    folder.load("replaced", gauge("2021-01-01", "2021-01-02"))
    folder.load("bounce", tip_log("2021-01-01", [4007, 4007, 4008, 4100, 9001], until_s=86400))
    folder.load(
        "by_minute", tip_log("2021-01-01", [6000, 6000, 6060], until_s=86400), "--measure", "tips"
    )
    gap = tip_log("2021-01-01", [4007, 7200, 50_400, 60_011], until_s=86400)
    folder.load(
        "tip_gap", gap.replace("02:00:00,0.2", "02:00:00,").replace("14:00:00,0.2", "14:00:00,0")
    )
    folder.load(
        "tip_garble", gap.replace("02:00:00,0.2", "02:0#").replace("14:00:00,0.2", "14:00:00,0")
    )
    folder.load("hobo", HOBO)
    folder.load("hobo", "\n".join(HOBO.splitlines()[:5]), name="earlier_download.csv")
    folder.load("resaved", tip_log("2021-01-01", steady, until_s=86400))
    whole_minutes = tip_log("2021-01-01", [tip // 60 * 60 for tip in steady], until_s=80400)
    folder.load("resaved", whole_minutes, "--measure", "tips", name="resaved_copy.csv")

    wet_only = "start,rain_mm\n2021-01-01 00:00,0.2\n2021-01-01 00:01,0.4\n2021-01-01 23:59,0.2\n"
    folder.load("wet_only", wet_only, "--wet-only", "--interval", "1min")
    folder.load("not_wet_only", wet_only, "--interval", "1min")
    strayed = wet_only + "2099-01-01 00:00,0.2\n" + "2021-01-02 23:59,0.2\n"
    folder.load("stray", strayed, "--wet-only", "--interval", "1min")
    moments = np.datetime64("2021-01-01T00:00:00") + np.cumsum([0, *[190, 410, 275, 530, 95] * 20])
    folder.load("irregular", table(moments, [0] * 50 + [1, 2] + [0] * 49, "time,rain_mm"))


def load_counters(folder):
    level = totals({10: 1, 11: 2, 100: 0.4, 200: 3}, start=50)
    level[150:] -= level[150]
    for name, rows in (("first", slice(0, 100)), ("second", slice(100, None))):
        content = table(DAY[rows], np.round(level[rows], 3), "time,total_mm")
        folder.load("counter", content, "--measure", "cumulative", name=f"{name}.csv")
    level = totals({10: 1, 11: 2, 100: 4})
    level[50], level[99:101] = 0, np.nan
    folder.load("dropout", table(DAY, level, "time,total_mm"), "--measure", "cumulative")
    for station, error in (("dip", -20), ("leap", 25)):
        level = totals({10: 1, 11: 2, 100: 4}, start=50)
        level[50] += error
        folder.load(station, table(DAY, level, "time,total_mm"), "--measure", "cumulative")
    hours, depths = stamps("2021-01-01T01", "2021-01-09T01", 3600), np.zeros((8, 24))
    for moment, depth in DAILY_RAIN.items():
        depths[moment] = depth
    content = table(hours, depths.cumsum(axis=1).ravel().round(1), "time,rain_today_mm")
    folder.load("daily", content, "--measure", "cumulative")
    level = np.where(np.arange(len(hours)) % 24 == 23, 0, 300 + (np.arange(len(hours)) > 50))
    folder.load("nightly_dip", table(hours, level, "time,total_mm"), "--measure", "cumulative")
    changes = [0, 10, 11, 100]
    content = table(DAY[changes], totals({10: 1, 11: 2, 100: 4})[changes], "time,total_mm")
    folder.load("changes", content, "--measure", "cumulative", "--wet-only", "--interval", "5min")


@pytest.fixture(scope="module")
def built(module_folder):
    module_folder.write("rainfade.toml", SETTINGS)
    for load in (load_overlaps, load_faults, load_sparse_logs, load_counters):
        load(module_folder)
    module_folder.run("build")
    return module_folder


def conflicts(built, station):
    query = "select start_utc::varchar, kept_mm, other_mm from rain_conflicts where station_id = ?"
    return built.rows(query, station)


@pytest.mark.parametrize("station", ["agree", "differ", "two_steps", "patched"])
def test_overlapping_files_count_each_interval_once(built, station):
    assert built.depth(station) == 3
    # Two minutes of the fine log share a five-minute row with nothing else that is whole.
    assert built.observed_s(station) == 86400 - (120 if station == "two_steps" else 0)


def test_only_a_real_disagreement_is_recorded(built):
    assert conflicts(built, "differ") == [("2021-01-01 15:00:00", 2, 0.5)]
    assert not any(conflicts(built, station) for station in ("agree", "two_steps", "patched"))


def test_a_corrected_file_wins_over_its_earlier_version(built):
    assert built.depth("corrected") == 0.5
    assert conflicts(built, "corrected") == [("2021-01-01 05:00:00", 0.5, 5)]


def test_an_impossible_rate_is_missing_time_at_a_threshold_that_can_be_set(built):
    assert (built.flags("impossible"), built.depth("impossible")) == ({"impossible_rate": 2}, 1)
    assert built.observed_s("impossible") == 86400 - 120
    assert built.depth("lenient") == 13


def test_an_excluded_period_is_in_station_time_and_is_missing(built):
    assert (built.depth("excluded"), built.observed_s("excluded")) == (1, 18 * 3600)
    query = "select start_utc::varchar, duration_s from rain_gaps where station_id = 'excluded'"
    assert built.rows(query) == [("2020-12-31 21:00:00", 6 * 3600)]


def test_a_value_stuck_for_hours_is_flagged_and_steady_rain_is_not(built):
    assert built.flags("stuck") == {"stuck_value": 100}
    assert built.depth("stuck") == pytest.approx(12)


@pytest.mark.parametrize("station", ["back", "forward", "far"])
def test_a_clock_that_jumps_adds_no_years(built, station):
    assert built.rows("select year, rain_mm from monthly_rain where station_id = ?", station) == [
        (2021, 0)
    ]
    assert built.observed_s(station) == 23 * 3600


def test_two_campaigns_years_apart_are_no_clock_jump(built):
    assert built.observed_s("campaigns") == 2 * 86400


def test_electrical_spikes_are_flagged_and_drizzle_and_big_drops_are_not(built):
    query = "select line from rain_flags where quality_flag = 'electrical_spike'"
    assert built.rows(query) == [(2,), (3,), (4,)]


def test_a_spectrum_is_counts_over_the_volume_swept(built):
    query = """select rain_rate_mm_h, spectrum from drop_spectra where station_id = 'rd80'
        and integration_s = 60 and interval_start_utc = '2021-01-01 00:03'"""
    ((rate, spectrum),) = built.rows(query)
    volume = 30 * 1.116**3 + 20 * 1.331**3 + 10 * 1.506**3 + 6 * 1.912**3
    assert rate == pytest.approx(6 * math.pi * 1e-4 * volume / (0.005 * 60))
    concentrations = spectrum["concentration_per_m3_mm"]
    assert concentrations[6] == pytest.approx(30 / (0.005 * 60 * 4.382 * 0.233))
    assert (len(concentrations), concentrations[9]) == (20, 0)


def test_snow_hail_and_splashes_are_removed_and_recorded(built):
    one_minute_mm = 40 * math.pi / 6 * 1.0625**3 / (180 * (30 - 1.0625 / 2))
    assert built.depth("laser") == pytest.approx(3 * one_minute_mm)
    query = "select sum(removed_particles) from rain_flags where station_id = 'laser'"
    assert built.value(query) == 3 * (5 + 1 + 9)


def test_spread_tips_give_the_steady_rate_and_counted_tips_its_multiples(built):
    spread = list(built.series("spread").values())
    assert spread.count(6) == 37
    assert max(spread) == 6
    assert set(built.series("counted").values()) == {12}
    assert built.depth("spread") == built.depth("counted") == 4
    assert built.observed_s("spread") == built.observed_s("counted") == 86400


def test_a_first_tip_is_spread_over_at_most_half_an_hour(built):
    assert min(built.series("spread", 30)) == "2021-01-01 02:16:30"


def test_tips_within_a_second_are_bounce_unless_stamps_are_whole_minutes(built):
    assert (built.flags("bounce"), built.depth("bounce")) == ({"bounce": 2}, 0.6)
    assert (built.flags("by_minute"), built.depth("by_minute")) == ({}, 0.6)


def test_an_empty_value_or_a_garbled_line_opens_a_gap_in_a_tip_log(built):
    assert built.observed_s("tip_gap") == 86400 - 12 * 3600
    assert built.observed_s("tip_garble") == 86400 - (50_400 - 4020)


def test_service_tips_are_flagged_and_overlapping_downloads_count_once(built):
    assert (built.flags("hobo"), built.depth("hobo")) == ({"service_tip": 2}, 0.4)
    assert not conflicts(built, "hobo")


def test_a_copy_that_lost_its_seconds_does_not_double_the_tips(built):
    assert built.depth("resaved") == 4


def test_absent_rows_are_dry_only_when_the_user_says_so(built):
    assert (built.observed_s("wet_only"), built.observed_s("not_wet_only")) == (86400, 180)


def test_a_stray_stamp_makes_no_dry_years_nor_a_dry_day_where_it_belonged(built):
    assert built.flags("stray") == {"clock_jump": 1}
    assert built.observed_s("stray") == 86400 + 60


def test_irregular_rows_keep_their_depth_and_are_no_finer_than_their_steps(built):
    assert built.depth("irregular") == 3
    assert (
        built.value("select finest_interval_s from stations where station_id = 'irregular'") == 600
    )


def test_a_counter_runs_on_across_files_and_resets(built):
    assert built.series("counter", 300) == {
        "2021-01-01 00:45:00": 12,
        "2021-01-01 00:50:00": 24,
        "2021-01-01 08:15:00": pytest.approx(4.8),
        "2021-01-01 16:35:00": 36,
    }
    assert built.observed_s("counter") == 86400 - 300


def test_a_counter_that_drops_out_or_skips_makes_no_cloudburst(built):
    assert max(built.series("dropout", 300).values()) == 24
    # The first row, the steps into the drop-out and out of it, and the row after the gap.
    assert built.flags("dropout")["unknown_increment"] == 4


@pytest.mark.parametrize("station", ["dip", "leap", "changes"])
def test_a_false_total_invents_no_rain_and_a_wet_only_total_loses_none(built, station):
    assert built.depth(station) == 7


def test_a_fall_at_a_counters_usual_time_is_a_reset_whatever_rain_surrounds_it(built):
    assert built.depth("daily") == pytest.approx(sum(DAILY_RAIN.values()))


def test_a_counter_that_dips_every_night_is_never_taken_to_reset(built):
    assert built.depth("nightly_dip") == 1


def test_an_excluded_tip_leaves_no_rain_before_the_exclusion(built):
    assert built.depth("calibrated") == pytest.approx(0.4)


def test_a_record_that_replaces_a_published_table_is_warned_of(built):
    query = "select station_id from station_notes where subject = 'published_table' and is_warning"
    assert built.rows(query) == [("replaced",)]


def test_a_station_id_is_only_ever_data(built):
    assert built.depth(ODD_ID) == 1
    assert ODD_ID in built.run("status", "--station", ODD_ID).out


def test_status_shows_flags_gaps_and_completeness(built):
    shown = built.run("status", "--station", "impossible").out
    assert "The rate is negative or above max_rain_rate_mm_h" in shown
    assert "2021-01-01 08:00:00  2021-01-01 08:01:00" in shown
    assert ["2021", "3", "1"] in [line.split() for line in shown.splitlines()]  # 3 % of January
