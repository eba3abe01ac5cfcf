import numpy as np
import pytest

from loaders.errors import Refusal
from loaders.gauge import weighing
from loaders.records import Readings, Tips
from tests.synthetic import read, read_all, stamps, table, tip_log, wet_rows

DAY = stamps("2021-01-01", "2021-01-02", 300)
SHOWER = np.zeros(len(DAY))
SHOWER[[50, 51, 52, 150, 151, 250]] = [1, 3, 2, 1, 4, 1]
TWELVE_HOURS = "".join(f"2021-01-13 {hour % 12 + 1}:00,0\n" for hour in range(23))
WET_MINUTES = np.datetime64("2021-01-01T00:00:00") + 60 * np.cumsum([1, 1, 1, 97] * 15)


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (
            "time,rain_a_mm,rain_b_mm\n2021-01-01 00:00,0,0\n",
            "'rain_a_mm' or 'rain_b_mm'.*--value-c",
        ),
        ("time,temperature,humidity\n2021-01-01 00:00,9,80\n", "no column is named for rain"),
        ("made,sent,rain_mm\n2021-01-01 00:00,2021-01-01 00:07,0\n", "--time-column"),
        ("name,rain_mm\nanne,4\nbob,5\n", "no column holds dates"),
        ("time,rain_mm\n", "no rows"),
        ("time,rain_mm\n2021-01-01 00:00,0\n", "--interval"),
        (" \n\n", "empty"),
        (table(DAY, SHOWER / 100, "time,rain"), "millimetres or inches.*--unit"),
        (table(DAY, SHOWER * 1.2, "time,value"), "--measure"),
        (table(DAY, SHOWER, "time,tips"), "--tip-mm"),
        (table(WET_MINUTES, [0.2, 0.6] * 30), "--wet-only"),
        (table(WET_MINUTES, [0.01, 0.03] * 30, "time,rain"), "--unit.*--wet-only"),
        (table(DAY[:8], [0, 1, 3, 3, 3, 4, 4, 4], "time,rain_mm"), "never fall.*--measure"),
        (table(DAY, SHOWER, "time,rain_last_hour_mm"), "rolling sum"),
        (table(DAY, SHOWER, "time,Rain 24h (mm)"), "rolling sum"),
        (table(DAY, SHOWER, "time,rain_10min_mm"), "rolling sum"),
        (table(DAY, SHOWER, "time,7-day rain (mm)"), "rolling sum"),
        (table(DAY, 900 + SHOWER.cumsum(), "time,Bucket weight (g)"), "no depth"),
        (table(DAY, SHOWER, "time,rain (mm/fortnight)"), "mm/fortnight is not known"),
        (table(DAY, SHOWER / 5).replace("0.0\n", "0\n").replace(".", ","), "decimal comma"),
        ("time,rain_mm\n" + TWELVE_HOURS, "without AM or PM"),
        ("percent,rain attenuation (dB)\n1,2\n0.01,9\n", "no column is named for rain rates"),
        ("% of worst month,rain rate (mm/h)\n1,2\n0.01,9\n", "worst-month"),
        ("percent,5-min rain (mm)\n1,0.2\n0.01,5\n", "--measure"),
        (table(DAY, "wet"), "288 of its 288 rows cannot be read; line 2 has no number"),
        (table(DAY, 0) + table(DAY, 0, "start,wind"), "columns change at line 290"),
    ],
    ids=lambda value: value[:30],
)
def test_what_a_file_cannot_settle_is_refused_with_the_remedy(content, advice):
    with pytest.raises(Refusal, match=advice):
        read(content)


def test_a_column_goes_by_name_or_by_number():
    content = "time,Gauge A (mm),Gauge B (mm)\n2021-01-01 00:01,1,2\n2021-01-01 00:02,0,0\n"
    for column in ("gauge b", "Gauge B (mm)", "3"):
        assert list(wet_rows(read(content, value_column=column)).values()) == [2]


def test_tips_in_each_interval_are_multiplied_by_their_size():
    assert read(table(DAY, SHOWER, "time,tips"), tip_mm=0.5).rows.value_mm.sum() == 6


def test_a_note_in_the_header_gives_the_tip_size():
    content = "Each tip = 0.01 in\n" + table(DAY, SHOWER, "time,tips")
    assert read(content).rows.value_mm.sum() == pytest.approx(12 * 0.254)


@pytest.mark.parametrize(
    ("values", "is_counter"),
    [
        (SHOWER * 0.2, False),
        (np.cumsum(SHOWER) * 0.2, True),
        (np.where(np.arange(len(DAY)) < 20, 0.5, 0), False),
        (np.concatenate([np.arange(1, 51) / 10, np.zeros(len(DAY) - 50)]), False),
    ],
    ids=["showers", "running total", "steady rain", "rain that grows and stops"],
)
def test_a_running_total_is_told_from_depths(values, is_counter):
    assert read(table(DAY, values, "time,rain_mm")).rows.is_counter is is_counter


@pytest.mark.parametrize(
    ("name", "values", "is_counter"),
    [
        ("Storm Rain (mm)", [0, 1, 3, 3, 3, 4, 4, 4], True),
        ("Total (mm)", [0, 1, 3, 3, 3, 4, 4, 4], True),
        ("Total (mm)", [0, 0.2, 0.2, 0.2, 0, 0, 0, 0], False),
        ("Daily rainfall (mm)", [0, 0, 2, 5.5, 0, 0, 0, 0], False),
    ],
)
def test_in_a_short_file_the_name_and_the_values_must_agree_on_a_total(name, values, is_counter):
    assert read(table(DAY[:8], values, f"time,{name}")).rows.is_counter is is_counter


def test_a_running_total_may_pass_through_999_but_not_leap_to_it():
    def totals(values):
        return read(table(DAY[:3], values, "time,total_mm"), measure="cumulative").rows.value_mm

    assert totals([998.8, 999, 999.4])[1] == 999
    assert np.isnan(totals([10, 999, 10.4])[1])


def test_rows_last_as_long_as_the_file_says_and_not_until_the_next():
    content = table(DAY[::12], "10,0", "time,interval_min,rain_mm")
    assert set(read(content).rows.interval_s) == {600}


@pytest.mark.parametrize("options", [{}, {"wet_only": True}, {"measure": "tips", "interval": 60}])
def test_tips_that_share_a_minute_all_count(options):
    moments = np.datetime64("2021-01-01T00:00:00") + 60 * np.array([1, 2, 2, 2, 3, 90, 91, 300])
    assert isinstance(read(table(moments, 0.2, "time,rain_mm"), **options).rows, Tips)


def test_tips_that_come_almost_on_the_minute_are_still_tips():
    moments = np.datetime64("2021-01-01T00:00:00") + np.cumsum([48, 72, 55, 66, 70, 51] * 5)
    assert isinstance(read(table(moments, 0.2, "time,rain_mm")).rows, Tips)


def test_a_download_pasted_twice_is_marked():
    once = tip_log("2021-01-01", [60, 60, 120, 600, 4200, 9000])
    rows = read(once + once, measure="tips").rows
    assert rows.value_mm[rows.remark != "repeated"].sum() == pytest.approx(1.2)


def test_one_stray_date_in_a_tip_log_is_a_bad_line():
    content = tip_log("2021-03-14", [17, 95, 4000, 4011]) + "2021-01-01 00:00:03,0.2\n"
    assert list(read(content).rejected) == [7]


def test_a_wet_only_log_that_changes_its_interval_is_refused():
    minutes = np.cumsum([5, 10, 5, 600] * 6 + [1, 2, 1, 307] * 6)
    content = table(np.datetime64("2021-01-01T00:00:00") + 60 * minutes, [0.2, 0.6] * 24)
    with pytest.raises(Refusal, match="changes from 5 min to 1 min"):
        read(content, wet_only=True)


def test_a_bucket_that_reads_zero_for_a_while_has_not_been_refilled_by_rain():
    level = np.array([100, 100, 101, *[0] * 12, 101, 103, 103])
    assert np.nansum(weighing.increments(3600.0 * np.arange(len(level)), level)) == 3


def test_irregular_wet_rows_are_tips():
    assert isinstance(read(tip_log("2021-01-01", [17, 95, 4000, 4011])).rows, Tips)


def test_a_list_of_bare_times_is_tips():
    content = "2021-01-13 00:00:17\n2021-01-13 00:03:05\n2021-01-14 10:00:41\n"
    assert read(content, measure="tips", tip_mm=0.2).rows.value_mm.tolist() == [0.2] * 3


def test_a_logger_that_reports_hourly_while_dry_keeps_its_wet_interval():
    minutes = np.cumsum([60, 60, 60, 20, 10, 10, 10, 10, 60, 60, 60, 60, 40, 10, 10] * 3)
    depths = [0, 0, 0, 0.2, 1, 3, 0.4, 0, 0, 0, 0, 0, 0.2, 0.2, 0] * 3
    rows = read(table(np.datetime64("2021-01-01T00:00:00") + 60 * minutes, depths, "time,mm")).rows
    assert isinstance(rows, Readings)
    assert (set(rows.interval_s), rows.dry_within_s) == ({600}, 3600)


NETWORK = "station,time,rain_mm,lat,lon\n" + "".join(
    f"{station},2021-01-01 00:0{minute},{minute * depth},{lat},7\n"
    for minute in range(4)
    for station, depth, lat in (("A", 0, 50), ("B", 1, 51))
)


@pytest.mark.parametrize(
    ("given", "ids"), [(None, ["A", "B"]), ("B", ["B"]), ("net", ["net_A", "net_B"])]
)
def test_stations_in_one_file_are_kept_apart(given, ids):
    logs = read_all(NETWORK, station=given)
    assert [log.owner.station_id for log in logs] == ids
    assert (logs[-1].rows.value_mm.sum(), logs[-1].place.lat_deg) == (6, 51)


def test_a_garbled_station_id_is_a_bad_line():
    content = table(DAY, "A,0", "time,station,rain_mm").replace("A", "A#", 1)
    (log,) = read_all(content, station=None)
    assert (log.owner.station_id, log.rejected) == ("A", {2: "no station"})


def test_names_with_spaces_never_stand_over_the_wrong_column():
    content = "Date Time Wind Speed Rain Temp Hum\n" + "\n".join(
        f"2021-01-13 00:0{minute} 3 0.2 21 80" for minute in range(5)
    )
    with pytest.raises(Refusal, match="--value-column"):
        read(content)


HOBO = """"Plot Title: synthetic"
"#","Date Time, GMT+02:00","Temp, C (LGR S/N: 1)","Rain, in (LGR S/N: 1)","Coupler Attached"
1,01/13/21 10:00:00 AM,20.1,5.00,,Details
2,01/13/21 11:00:00 AM,20.4,,
3,01/13/21 01:07:12.5 PM,,5.01,
4,01/14/21 09:00:03 AM,,,Logged
"""


def test_a_hobo_export_is_a_running_total_with_visits():
    rows = read(HOBO).rows
    assert rows.is_counter
    assert rows.value_mm[1] - rows.value_mm[0] == pytest.approx(0.254)
    assert rows.stamp_s[1] == np.datetime64("2021-01-13T11:07:12").astype(int) + 0.5
    assert rows.remark.tolist() == ["", "", "visit"]


def test_an_older_hobo_notes_no_visit_but_begins_and_ends_with_one():
    head = '"Plot Title: synthetic"\n"#","Date Time, GMT+02:00","Events (LGR S/N: 1)"\n'
    tips = "1,01/13/21 10:00:00 AM,0\n2,01/13/21 01:07:12 PM,1\n3,01/14/21 09:00:03 AM,2\n"
    assert read(head + tips, tip_mm=0.2).rows.remark.tolist() == ["visit", "", "visit"]


DAVIS = """                  Temp                Rain   Arc.
  Date    Time     Out   Bar    Rain  Rate   Int.
-------------------------------------------------
 5/28/24 11:30p   14.0  1000.9  0.00   0.0   30
 5/29/24 12:00a    ---  1000.5  1.20  48.0   30
 5/29/24 12:30a   14.2  1000.3  0.20   2.0   30
"""
DAVIS_RAIN = {"2024-05-28 23:30:00": 1.2, "2024-05-29 00:00:00": 0.2}


@pytest.mark.parametrize(
    "content", [DAVIS, DAVIS.replace("  Date", "# Date"), DAVIS.replace("  Out", "Wet 1")]
)
def test_weatherlink_gives_the_depth_and_not_the_peak_rate(content):
    assert wet_rows(read(content)) == DAVIS_RAIN


def test_weatherlink_names_that_miss_their_columns_are_refused_with_a_remedy():
    shifted = DAVIS.replace("    Out", " Hi Out")
    with pytest.raises(Refusal, match="7 names for 6 cells"):
        read(shifted)
    assert wet_rows(read(shifted, format="gauge", value_column="4", unit="mm")) == DAVIS_RAIN


def test_a_blank_among_spaces_does_not_turn_the_next_column_into_rain():
    rows = [f"2021-01-13 {hour:02}:00 14.0 0.0 80 1000" for hour in range(1, 13)]
    rows[5] = rows[5].replace("14.0", "    ")
    log = read("\n".join(["time temp rain_mm rh pressure", *rows]))
    assert (wet_rows(log), log.rejected) == ({}, {7: "too few cells"})


def test_a_spreadsheet_error_in_place_of_a_time_is_a_bad_line_and_no_comment():
    content = table(DAY, SHOWER).replace("2021-01-01 04:15:00", "#VALUE!") + "# the end\n"
    assert list(read(content).rejected) == [53]


@pytest.mark.parametrize("noise_mm", [0, 0.01])
def test_a_weighed_bucket_gives_its_rain_despite_evaporation_emptying_and_noise(noise_mm):
    minutes = np.arange(10 * 1440)
    rain = np.zeros(len(minutes))
    for start in (1000, 4000, 9000, 12000):
        rain[start : start + 40] = 0.25
    level = 200 + np.cumsum(rain) - minutes * 3 / 1440 - 170 * (minutes >= 7000)
    level += 8 * (minutes >= 7005)  # antifreeze
    level = np.round(level + np.random.default_rng(3).normal(0, noise_mm, len(level)), 2)
    found = weighing.increments(60.0 * minutes, level)
    # While it rains, 0.002 mm a minute also evaporates, and no scale can tell.
    assert np.nansum(found) == pytest.approx(40, rel=0.02)
    assert np.nansum(found[rain == 0]) < 0.2
    assert np.isnan(found[[0, 7000, 7005]]).all()


def test_a_level_that_sinks_gently_is_read_as_a_weighed_bucket():
    level = 150 + np.cumsum(SHOWER) - 0.005 * np.arange(len(DAY))
    rows = read(table(DAY, np.round(level, 2), "time,precipitation_mm")).rows
    assert np.nansum(rows.value_mm) == pytest.approx(12, abs=0.1)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("percent_time,rain_rate_mm_h\n1,5.8\n0.01,59.5\n", {"interval": "1min"}),
        ("One-minute rates\n% of time;R (mm/h)\n0,01;59,5\n1;5,8\n", {}),
        ("availability %,1-min rain rate (mm/h)\n99.99%,59.5\n99%,5.8\n", {}),
    ],
)
def test_a_published_table_is_a_curve_at_its_integration_time(content, options):
    curve = read(content, **options).rows
    assert curve.percent_time.tolist() == [0.01, 1]
    assert (curve.rain_rate_mm_h.tolist(), curve.interval_s) == ([59.5, 5.8], 60)


@pytest.mark.parametrize(
    ("rows", "advice"), [("1,5.8\n0.01,59.5", "--interval"), ("1,59.5\n0.01,5.8", "line 2")]
)
def test_a_published_table_needs_its_integration_time_and_must_fall(rows, advice):
    with pytest.raises(Refusal, match=advice):
        read(f"percent_time,rain_rate_mm_h\n{rows}\n")


def test_rain_that_fades_smoothly_is_not_taken_for_the_level_in_a_bucket():
    storm = np.round(0.97 ** np.arange(60), 4)
    minutes = np.concatenate([stamps(f"2021-01-0{day}T05", f"2021-01-0{day}T06") for day in (1, 3)])
    log = table(minutes, np.tile(storm, 2))
    assert sum(wet_rows(read(log, wet_only=True)).values()) == pytest.approx(2 * storm.sum())
    with pytest.raises(Refusal, match="--measure depth or --measure cumulative"):
        read(log)


@pytest.mark.parametrize(
    ("name", "seconds"),
    [
        ("rain_rate_mm_h", 3600),
        ("rain_rate_mm_min", 60),
        ("rain_rate_mm_5min", 300),
        ("rain_rate_mm_day", 86400),
        ("precip_rate_kg_m2_s", 1),
        ("precip (kg m-2 h-1)", 3600),
        ("Intensity (mm min)", 60),
        ("rain (mm per 10 min)", 600),
        ("rain_5min_mm", 300),
        ("rain_mm_min", 300),  # nothing calls it a rate
    ],
)
def test_a_rate_is_per_the_time_in_its_name(name, seconds):
    rows = read(table(DAY, SHOWER * seconds / 300, f"time,{name}")).rows
    assert rows.value_mm.sum() == pytest.approx(SHOWER.sum())


def test_a_unit_that_overrules_the_header_is_said_to():
    log = read(table(DAY, SHOWER.astype(int), "time,rain (0.1 mm)"), unit="mm")
    assert log.rows.value_mm.sum() == SHOWER.sum()
    assert "values are in mm (--unit), though by the header each 1 is 0.1 mm" in log.notes
