"""The general reader refuses what its result contradicts, and users can say what a file means."""

import shlex

import numpy as np
import pytest

from loaders.errors import Question, Refusal
from tests.loaders.formats.services.samples import BREAKPOINTS, SAMPLES
from tests.synthetic import read, stamps, table, wet_rows

HOURS = stamps("2021-06-14T01", "2021-06-14T13", 3600)
TIPS = np.array([0, 0, 2, 13, 21, 15, 1, 0, 0, 0, 7, 0])
MM = np.round(0.2 * TIPS, 1)
RAIN = {f"2021-06-14 {hour:02}:00:00": mm for hour, mm in enumerate(MM) if mm}
INCHES = np.round(TIPS / 100, 2)
MINUTES = stamps("2021-06-14", "2021-06-14T00:12")


def log(header, row):
    rows = (row.format(t=t.item(), h=h + 1, m=60 * h + 60, mm=MM[h]) for h, t in enumerate(HOURS))
    return "\n".join([header, *rows, ""])


STACKED = "what,time,value_mm\n" + "".join(
    f"{'' if hour else name},{HOURS[0] + 3600 * hour},{value}\n"
    for name, values in (("T", 15 + np.arange(14) % 4), ("RR", MM))
    for hour, value in enumerate(values)
)


@pytest.mark.parametrize(
    ("content", "flags"),
    [
        (log("date,slot,rain_mm", "{t:%F},{h},{mm}"), "--time-column DATE,HOUR"),
        (STACKED, "--station-column COLUMN"),
        (STACKED.replace("what", "element"), "--only COLUMN=VALUE"),
        (table(HOURS, np.where(MM, MM, -1), "time,rain_mm"), "--dry=-1"),
        (
            table(HOURS, MM, "time,hourly rain (mm)") + "2021-06-14 04:20:00,1.0",
            "--only COLUMN=VALUE",
        ),
        (table(MINUTES, 3.2, "time,rain_mm"), "--measure KIND"),
        (table(HOURS, MM, "time,cumulative rain (mm)"), "--measure KIND"),
        (table(HOURS, TIPS, "time,rain"), "--unit UNIT"),
        (table(HOURS, TIPS % 4 / 10, "time,rain"), "--unit UNIT"),
        (table(MINUTES, np.where(TIPS == 7, 0.78, INCHES), "time,rain"), "--unit UNIT"),
        (table(HOURS, np.where(TIPS == 7, 0.2, 0), "time,rain"), "--unit UNIT"),
        (table(HOURS, np.where(MM, MM, -9999), "time,rain_mm"), "--dry=-9999.0"),
        (table(HOURS, np.where(MM, MM.astype(str), ""), "time,rain_mm"), "--dry=''"),
        (table(MINUTES, INCHES, "time,HourlyPrecipIn"), "--measure KIND"),
        (BREAKPOINTS.replace("DT_1,PRECIP", "time,rain_mm"), "--measure breakpoints"),
        (log("time,tz,rain_mm", "{t},CST,{mm}"), "--timezone ZONE"),
        (log("date,time,rain_mm", "{t:%F},{m},{mm}"), "--time-parts date,minute"),
        (
            table(HOURS[0] + 3600 * np.cumsum([1, 2, 3, 3, 3, 12] * 2), MM, "time,rain_mm"),
            "--interval TIME",
        ),
    ],
    ids=lambda value: value[:25],
)
def test_a_reading_that_the_file_does_not_prove_is_a_question(content, flags):
    with pytest.raises(Question) as refusal:
        read(content)
    assert flags in refusal.value.flags


def test_a_refusal_asks_everything_at_once_as_a_command_and_lists_every_column(here):
    names = ",".join(f"x{number}" for number in range(40))
    rows = [f"03/04/2021 {hour}:00,{'7,' * 40}{n * 0.037:.3f}" for hour, n in enumerate(TIPS)]
    path = here.write("my log.csv", "\n".join([f"time,{names},z", *rows]))
    reason, command = here.attempt("load", path, "--station", "s").err.splitlines()
    assert "41 'x39', 42 'z'" in reason
    wanted = "--value-column COLUMN --date-order ORDER --measure KIND --unit UNIT"
    assert shlex.split(command) == [
        "rainfade",
        "load",
        str(path),
        "--station",
        "s",
        *wanted.split(),
    ]
    answers = {"COLUMN": "z", "ORDER": "dmy", "KIND": "depth", "UNIT": "mm"}
    here.run(*(answers.get(word, word) for word in shlex.split(command)[1:]))


def test_a_sibling_lends_its_unit_only_to_a_file_that_counts_in_the_same_steps(here):
    days = [HOURS + 86400 * day for day in range(3)]
    for day, values in enumerate([MM, np.where(TIPS == 7, 0.2, 0), INCHES]):
        here.write(f"logs/{day}.csv", table(days[day], values, "time,rain"))
    assert (
        "2.csv: it names no unit" in here.attempt("load", here.root / "logs", "--station", "s").err
    )
    assert here.value("select count(*) from raw.files") == 2


def test_a_column_that_could_change_the_meaning_is_named():
    content = log("time,rain_mm,qc,duration,dst,hour", "{t},{mm},3,60,1,{h}")
    notes = " ".join(read(content).notes)
    assert all(f"'{name}' changes nothing" in notes for name in ("qc", "duration", "dst", "hour"))


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (table(HOURS, 2 * TIPS, "time,rain"), {"unit": "0.1 mm"}),
        (table(HOURS, MM / 10, "time,rain"), {"unit": "cm"}),
        (table(HOURS, MM / 1000, "time,rain"), {"unit": "m"}),
        ("RR = rain (in 0.1 mm)\n" + table(HOURS, 2 * TIPS, "time,RR"), {}),
        ("RR = regen in tiende millimeters\n" + table(HOURS, 2 * TIPS, "time,RR"), {}),
        ("Rain in tenths of a mm\n" + table(HOURS, 2 * TIPS, "time,rain"), {}),
        ("Rain, read to tenths of a mm\n" + table(HOURS, MM, "time,rain"), {}),
        (table(HOURS, np.where(MM, MM.astype(str), "--"), "time,rain_mm"), {"dry": "--"}),
        (table(HOURS, np.where(MM, MM, -9999), "time,rain_mm"), {"dry": "-9999"}),
        (table(HOURS - 1800, MM, "time,rain_mm"), {"stamp": "middle"}),
        (table(HOURS, MM, "time,rain_mm").translate({48 + n: 0xFF10 + n for n in range(10)}), {}),
        (log("Время,Осадки (mm)", "{t},{mm}").encode("cp1251"), {"encoding": "cp1251"}),
        (log("date,hour,rain_mm", "{t:%F},{t:%H%M} UTC,{mm}"), {}),
        (log("date,Hour (GMT),rain_mm", "{t:%F},{h},{mm}"), {}),
        (log("year,doy,hhmm,rain_mm", "{t:%Y,%j},{h}00,{mm}"), {}),
        (log("y,m,d,minute,rain_mm", "{t:%Y,%m,%d},{m},{mm}"), {}),
        (
            log("", "{m},{t:%j,%Y},{mm}"),
            {"time_column": "1,2,3", "time_parts": "minute,doy,year", "unit": "mm"},
        ),
        (log("rain_mm", "{mm}"), {"start": "2021-06-14T02:00+02:00", "interval": "1h"}),
        (table(HOURS - 4 * 3600, [f"EDT,{mm}" for mm in MM], "time,tz_cd,rain_mm"), {}),
        (
            table(HOURS + 8 * 3600, [f"CST,{mm}" for mm in MM], "time,where,rain_mm"),
            {"zone_column": "where", "zone_name": "CST=+08:00"},
        ),
        (
            table(HOURS + 3600, MM, "time,rain_mm"),
            {"timezone": "Europe/Paris", "standard_time": True},
        ),
        (log("time,n,rain_mm", "{t},60,{mm}"), {"duration_column": "n", "duration_unit": "min"}),
        (table(HOURS + 3600, MM, "Date/Time (LST),rain_mm"), {"timezone": "Europe/Paris"}),
        (log("Date(UTC),Amount(mm)", "{t:%Y%m%d:%H%M},{mm}"), {}),
        (log("Vuosi,Kuukausi,Päivä,Aika,Sademäärä [mm]", "{t:%Y,%m,%d,%H:%M},{mm}"), {}),
        (log("Tid,Nedbør (mm),Vind (mm)", "{t},{mm},1"), {}),
        (log("time,rain_mm,temp", "{t},{mm},9\n{t:%F %H}:30,,9"), {}),
        (
            log("7 2021\nSTID STNM TIME RAIN", "ACME 89 {m} {mm}"),
            {"start": "2021-06-14", "interval": "1h", "unit": "mm"},
        ),
        (STACKED, {"only": "what=RR"}),
    ],
)
def test_a_file_reads_as_it_says_or_as_the_user_does(content, options):
    log = read(content, **options)
    assert (wet_rows(log), np.sum(log.rows.value_mm == 0)) == (RAIN, 6)


def test_a_days_least_temperature_is_not_its_minute():
    days = [f"2021-06-{day},{day},25,{day % 2}" for day in range(13, 19)]
    assert set(read("\n".join(["date,min,max,rain_mm", *days])).rows.start_s % 86400) == {0}


def test_a_row_soon_after_another_does_not_overlap_it():
    minutes = np.cumsum([15] * 9 + [5] * 9 + [15] * 5 + [10, 5] + [15] * 9)
    rows = read(table(HOURS[0] + 60 * minutes, 0, "time,rain_mm")).rows
    assert (rows.start_s[1:] >= rows.end_s[:-1]).all()


@pytest.mark.parametrize(
    "line",
    [
        "2021-0#-14 01:00:00,0.2",
        "x021-06-14 01:00:00,0.2",
        "2021-0#-14 01:00:00,NA",
        ":00:00,0.2",
        "2021-06-1",
        "2021-06-14 01:00:00;0.2",
        ",0.2",
    ],
)
def test_a_damaged_first_line_without_a_header_is_a_bad_line(line):
    log = read(table(HOURS[1:], MM[1:], line))
    assert (list(log.rejected), wet_rows(log)) == ([1], RAIN)


def showers(seed, rows=600):
    """Tips in each row: short showers, and lone tips between them."""
    random = np.random.default_rng(seed)
    strength = np.repeat(random.choice([0.01, 0.3, 3], rows // 6, p=[0.9, 0.05, 0.05]), 6)
    return np.append(0, random.poisson(strength)[1:])


FIVES = stamps("2021-06-14", "2021-06-16T02", 300)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("rows", "window"), [(3, "15 min"), (12, "1 h"), (36, "3 h")])
def test_a_rolling_sum_under_a_plain_name_is_refused(seed, rows, window):
    sums = np.convolve(showers(seed), np.ones(rows))[: len(FIVES)]
    with pytest.raises(Question, match=f"rolling sum over {window}"):
        read(table(FIVES, np.round(0.2 * sums, 1), "time,rain_mm"))


@pytest.mark.parametrize("seed", range(3))
def test_depths_are_taken_neither_for_rolling_sums_nor_for_rates(seed):
    depths = np.round(0.2 * showers(seed), 1)
    shared_out = np.repeat(depths.reshape(-1, 12).mean(axis=1), 12)
    for values in (depths, shared_out):
        log = read(table(FIVES, values, "time,precipitation"), unit="mm")
        assert log.rows.value_mm.sum() == pytest.approx(depths.sum())


@pytest.mark.parametrize("step_s", [300, 3600])
@pytest.mark.parametrize(
    "storm",
    [
        [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1],
        [3] * 12,
        [3, 4] * 30,
        [1, 2, 5, 9, 11, 12, 11, 9, 5, 2, 1],
    ],
    ids=["a triangle", "a block", "a pattern", "a bell"],
)
def test_design_storms_are_depths(storm, step_s):
    depths = np.tile([0] * 17 + storm, 6)
    moments = HOURS[0] + step_s * np.arange(len(depths))
    assert read(table(moments, depths, "time,rainMM")).rows.value_mm.sum() == 6 * sum(storm)


@pytest.mark.parametrize(
    ("moments", "rates"),
    [
        (FIVES, np.round(2.4 * showers(1), 1)),
        (MINUTES, [0, 0.31, 4.7, 22.13, 41.9, 35.02, 18.4, 6.66, 0.9, 0, 1.3, 0]),
    ],
)
def test_rates_under_a_plain_name_are_refused_where_their_values_show_it(moments, rates):
    content = table(moments, rates, "time,precipitation")
    with pytest.raises(Question, match="look like rates"):
        read(content, unit="mm")
    rows = read(content, unit="mm", measure="rate").rows
    assert rows.value_mm * 3600 / rows.interval_s == pytest.approx(rates)


def test_a_value_with_a_rejected_code_is_kept_and_named():
    def rejected(codes, **options):
        log = read(table(HOURS[2:5], codes, "time,rain_mm,quality"), **options)
        return log.rows.value_mm[log.rows.set_aside > 0].tolist(), " ".join(log.notes)

    values, notes = rejected(["1,Good", "38.4,Suspect", "0,Good"])
    assert (values, "'Suspect' in 'quality' are not used" in notes) == ([38.4], True)
    assert rejected(["1,2.0", "38.4,1", "0,1"], reject="2")[0] == [1]
    assert rejected(["1,Good", "38.4,Suspect", "0,Good"], quality_column="none")[0] == []


def test_a_row_longer_than_the_interval_has_no_rates():
    content = table(HOURS[[0, 1, 5]], ["1,0", "1,0.4", "4,9"], "time,hours,rain_mm")
    rows = read(content, duration_column="hours", interval="1h").rows
    assert (rows.set_aside.tolist(), rows.start_s[2]) == ([0, 0, 2], rows.end_s[1])


def test_a_blank_line_among_values_without_times_is_not_passed_over():
    with pytest.raises(Refusal, match="line 4 holds no row"):
        read("rain_mm\n0\n1\n\n2\n0\n", start="2021-06-14", interval="1h")


@pytest.mark.parametrize("header", ["", "rain_mm\n"])
def test_leading_markers_among_values_without_times_are_rows(header):
    options = {"start": "2021-06-14", "interval": "1h", "unit": "mm", "measure": "depth"}
    log = read(header + "NA\n--\n1.5\n0\n", **options)
    assert wet_rows(log) == {"2021-06-14 02:00:00": 1.5}


# Only its declaration can say that IMERG's bare numbers are rates.
@pytest.mark.parametrize("name", [name for name in SAMPLES if SAMPLES[name].format != "imerg"])
def test_the_general_reader_gives_a_services_depths_or_refuses(name):
    sample = SAMPLES[name]
    try:
        log = read(sample.content, format="gauge")
    except Refusal:
        return
    assert list(wet_rows(log).values()) == list(sample.rain.values())
