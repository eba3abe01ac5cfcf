"""A sensor that cannot see is not dry, and no damaged line vanishes."""

import numpy as np
import pytest

from loaders.errors import Refusal
from tests.loaders.formats.test_disdrometers import (
    CELLS,
    FIELDS_90_91,
    PARSIVEL_FORMS,
    RAIN,
    drops,
    first_start,
    thies,
)
from tests.spectra_files import arm_laser, disdrodb
from tests.synthetic import rd80, read, stamps, table

TABLE = ";".join(CELLS)
# A header, a telegram, and the options that it needs.
WITH_STATUS = {
    "in the order of the fields": (
        "",
        "2021-01-13 {t};0001.500;2.11.6;2.00;23.7;{status};" + ";".join(FIELDS_90_91) + f";{TABLE}",
        {},
    ),
    "resaved": ("", "2021-01-13 {t};1.5;2.11.6;2;23.7;{status}.0;" + TABLE, {}),
    "factory": ("", "2021-01-13 {t};451221;0001.500;012;21922;00040;{status};" + TABLE, {}),
    "nasa": (
        "",
        "20210113{d};APU01,{status},021,00040,0001.500,61,62," + ",".join(CELLS) + ",",
        {},
    ),
    "ott's software": (
        "Date;Time;Snow intensity (mm/h);Optics status;Spectrum\n",
        "2021/01/13;{t};2;{status};<SPECTRUM>" + TABLE + ";</SPECTRUM>",
        {},
    ),
    "campbell": (
        "TIMESTAMP,sensorStatus," + ",".join(f"spectrum({i + 1})" for i in range(1024)) + "\n",
        '"2021-01-13 {t}",{status},' + ",".join(CELLS),
        {},
    ),
    "described": ("", "2021-01-13 {t};2;{status};" + TABLE, {"telegram": "time,23,18,93"}),
    "numbered lines": (
        "",
        "TYP OP4A\n01:1.5\n09:00060\n18:{status}\n20:{t}\n21:13.01.2021\n93:" + TABLE,
        {},
    ),
}


def parsivel_log(form, statuses):
    header, telegram, options = WITH_STATUS[form]
    rows = (
        telegram.format(t=f"00:0{minute}:00", d=f"000{minute}00", status=status)
        for minute, status in enumerate(statuses, 1)
    )
    return read(header + "\n".join(rows), **options)


def observed_minutes(log):
    return (log.rows.start_s // 60 % 60).tolist()


@pytest.mark.parametrize("form", WITH_STATUS)
def test_a_parsivel_is_blind_at_status_2_and_3_and_only_dirty_at_1(form):
    log = parsivel_log(form, [0, 2, 3, 1, 3, 3])
    assert (observed_minutes(log), len(log.rejected)) == ([0, 3], 4)
    assert drops(log) == [(1.0625, 4.4, 40)] * 2


def test_a_file_that_is_blind_throughout_lands_as_missing_time():
    rows = parsivel_log("factory", [3, 3, 3]).rows
    assert (np.isnan(rows.value_mm).tolist(), rows.drops) == ([True] * 3, None)


def test_snow_intensity_is_not_taken_for_the_status():
    line = "13.01.2021;00:0{}:00;0,750;22890;60;14;0,95;23,9;2;<SPECTRUM>" + TABLE + ";</SPECTRUM>"
    log = read("\n".join(map(line.format, (1, 2, 3))))
    assert observed_minutes(log) == [0, 1, 2]
    assert any("no sensor status" in note for note in log.notes)


def with_thies_field(number, value, row, content=None):
    """Thies counts the first byte as field 1."""
    rows = [line.split(";") for line in (content or thies()).split("\n")]
    rows[row][number - 2] = value
    return "\n".join(map(";".join, rows))


def test_a_thies_is_blind_while_its_laser_is_off():
    assert observed_minutes(read(with_thies_field(22, "1", 1))) == [0, 2]
    assert observed_minutes(read(with_thies_field(29, "1", 1))) == [0, 1, 2]  # only its heating


def test_a_parsivels_status_counts_in_a_log_without_the_counts():
    rows = [f"2021-01-13 00:0{n}:00;0;{status};0" for n, status in enumerate("0231", 1)]
    header = "Time;Rain intensity (mm/h);Optics status;Number of detected particles"
    log = read("\n".join([header, *rows]))
    assert (log.rows.set_aside > 0).tolist() == [False, True, True, False]


def test_the_advice_for_a_thies_without_counts_leaves_out_a_dead_laser(here):
    rows = (";".join(line.split(";")[:22]) for line in with_thies_field(22, "1", 1).split("\n"))
    content = "\n".join(rows)
    with pytest.raises(Refusal) as refusal:
        read(content)
    advice = str(refusal.value).split(", pass ")[1].rstrip(".").split()
    assert (
        "'1' in column 21 are not used"
        in here.load("s", content, *advice, "--date-order", "dmy").out
    )


@pytest.mark.parametrize(
    ("content", "lines"),
    [
        (disdrodb(sensor_status=("time", [2, 1, 3], {})), [2]),
        (disdrodb("LPM", laser_status=("time", [1, 0, 0], {})), [2, 3]),
        (arm_laser(laserband_amplitude=("time", [0, 9000, 9000], {})), [2, 3]),
    ],
    ids=["disdrodb parsivel", "disdrodb thies", "arm"],
)
def test_archives_leave_out_a_dead_laser_too(content, lines):
    assert read(content).rows.line.tolist() == lines


@pytest.mark.parametrize("fault", ["7999", "-7999", "6999", "NAN", "INF"])
def test_a_loggers_fault_is_no_count(fault):
    log = read(PARSIVEL_FORMS["named columns"].replace(",40,", f",{fault},", 1))
    assert (list(log.rejected), drops(log)) == ([2], [(1.0625, 4.4, 40)] * 2)


@pytest.mark.parametrize("name", ["rain_mm", "rain_mm_h"])
@pytest.mark.parametrize(
    "fault", ["7999", "+7999", "-7999", "6999", "-6999", "NAN", "+INF", "-INF"]
)
def test_a_loggers_fault_is_no_rain(fault, name):
    values = np.array(["0", "0.2", fault, "0.4", "0", "0"])
    log = read(table(stamps("2021-01-13T00", "2021-01-13T06", 3600), values, f"time,{name}"))
    assert log.rows.value_mm == pytest.approx([0, 0.2, np.nan, 0.4, 0, 0], nan_ok=True)
    assert log.rejected == {}


@pytest.mark.parametrize(("last", "missing"), [(7999, 3), (8001, 0)], ids=["stands", "passes"])
def test_a_total_that_stands_at_a_loggers_limit_is_not_dry(last, missing):
    totals = np.array([7995, 7996, 7998, 7999, 7999, last])
    content = table(stamps("2021-01-13T00", "2021-01-13T06", 3600), totals, "time,total_mm")
    assert np.isnan(read(content, measure="cumulative").rows.value_mm).sum() == missing


@pytest.mark.parametrize("row", range(3))
def test_a_thies_line_with_a_bad_version_is_rejected_wherever_it_stands(row):
    log = read(with_thies_field(4, "2.x3", row))
    assert (list(log.rejected), len(log.rows.line)) == ([row + 1], 2)


@pytest.mark.parametrize(
    "content",
    [thies(), *(PARSIVEL_FORMS[form] for form in ("stamp first", "slashes", "tags"))],
    ids=["thies", "parsivel", "slashes", "tags"],
)
def test_a_log_that_begins_inside_a_line_has_that_line_rejected(content):
    log = read("A title\n" + content.split("\n")[0][-60:] + "\n" + content)
    assert (list(log.rejected), len(log.rows.line)) == ([2], 3)


def test_a_stray_line_among_numbered_ones_is_recorded():
    log = read(PARSIVEL_FORMS["numbered lines"].replace("09:00060", "09:00060\n1?:x", 1))
    assert (list(log.rejected), len(log.rows.line)) == ([4], 3)


def test_rd80_rows_above_a_header_are_read():
    first, second = rd80("2021-01-13", RAIN, 60), rd80("2021-01-13T00:03", RAIN, 60)
    log = read(first.split("\n", 1)[1] + second + rd80("2021-01-14", []))
    assert (observed_minutes(log), log.rejected) == ([0, 1, 2, 3, 4, 5], {})


@pytest.mark.parametrize(
    ("version", "date", "mark"),
    [
        ("2.03", "13/01/2021", ","),
        ("2.03E+00", "13.01.21", ";"),
        ("2", "1/13/2021", ","),
        ("02. Mrz", "13.01.2021", ";"),
        ("2,5", "2021-01-13", "\t"),
        ('"2,5"', "13-Jan-21", ","),
    ],
)
def test_a_thies_log_that_a_spreadsheet_has_saved_gives_the_same_counts(version, date, mark):
    counts = ["40" if cell == 111 else "0" for cell in range(440)]
    rows = (
        ["0", "436", version, date, f"0:0{n}:00", *["0"] * 74, *counts, "8A"] for n in (1, 2, 3)
    )
    log = read("\n".join(map(mark.join, rows)))
    assert (drops(log), first_start(log)) == ([(1.125, 3.8, 40)] * 3, "2021-01-13 00:00:00")
