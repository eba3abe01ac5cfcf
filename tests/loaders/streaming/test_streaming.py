"""A log that is streamed gives just what it gives when it is read whole."""

import gzip
import re
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from loaders import limits
from tests import fuzz
from tests.loaders.gauge import test_round_trip as round_trip
from tests.loaders.streaming.both_ways import SKIMMED, STREAMED, WHOLE, compared, tiny_blocks

COUNT = 2400
STEP = timedelta(minutes=10)
BERLIN = ZoneInfo("Europe/Berlin")
ISO = "{t:%Y-%m-%d %H:%M:%S}"
LINK = {"link": "hop"}


def showers(seed=0):
    """Depths in millimetres: a shower of about an hour in every two days."""
    chance = np.random.default_rng(seed)
    is_wet = np.convolve(chance.random(COUNT) < 0.004, np.ones(7), "same") > 0
    is_wet[20:26] = True
    return np.round(0.2 * is_wet * chance.geometric(0.4, COUNT), 1)


def levels(seed=0):
    return np.round(np.random.default_rng(seed).normal(-45, 0.5, COUNT) - 5 * showers(seed), 1)


def log(head="time,rain_mm,temp", row=ISO + ",{v},{n}", values=None, **clock):
    """Its lines. The third column is different on each, as a thermometer's is."""
    begins, step = clock.get("begins", datetime(2021, 10, 24, tzinfo=UTC)), clock.get("step", STEP)
    lines = head.splitlines()
    for n, value in enumerate(showers() if values is None else values):
        t = (begins + n * step).astimezone(clock.get("zone", UTC))
        cells = {"t": t, "began": t - step, "s": t.timestamp(), "n": n, "v": value}
        lines.append(row.format(**cells, comma=str(value).replace(".", ",")))
    return lines


def signal(head="time,rsl,temp", row=ISO + ",{v},{n}", values=None, **clock):
    return log(head, row, levels() if values is None else values, **clock)


def text(lines, end="\n"):
    return end.join(lines) + end


TOA5 = '"TOA5","here","CR1000"\n"TIMESTAMP","RECORD","Rain_Tot"\n"TS","RN","mm"\n"","","Tot"'
DWD_1 = "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;  QN;RS_01;eor"
DWD_10 = "STATIONS_ID;MESS_DATUM;  QN;RWS_DAU_10;RWS_10;RWS_IND_10;eor"
FRANCE = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJHHMN;RR;QRR"
COMPACT = "{t:%Y%m%d%H%M}"
MINUTES = {"step": timedelta(minutes=1)}
SPRING = {"begins": datetime(2021, 3, 20, tzinfo=UTC), "zone": BERLIN}
TOTALS = np.round(50 + showers().cumsum(), 1)
FORMS = {
    "iso": (log(), {}),
    "offsets": (log(row="{t:%Y-%m-%dT%H:%M%z},{v},{n}", zone=BERLIN), {}),
    "epoch": (log(row="{s:.0f},{v},{n}"), {}),
    "day first": (log("Datum;Regen (mm);T", "{t:%d.%m.%Y %H:%M};{comma};{n}"), {}),
    "month first": (log(row="{t.month}/{t.day}/{t.year} {t:%I:%M %p},{v},{n}"), {}),
    "two-digit years": (log(row="{t:%d/%m/%y %H:%M},{v},{n}"), {}),
    "date and hhmm": (log("date,hour,rain_mm", "{t:%Y-%m-%d,%H%M},{v}"), {}),
    "five columns": (log("year,month,day,hour,minute,rain_mm", "{t:%Y,%m,%d,%H,%M},{v}"), {}),
    "start and end": (log("start,end,rain_mm", "{began:%Y-%m-%d %H:%M}," + ISO + ",{v}"), {}),
    "spaces": (log("time rain_mm temp", ISO + " {v} {n}"), {}),
    "no header": (log("", ISO + ",{v}"), {"unit": "mm"}),
    "toa5": (log(TOA5, '"' + ISO + '",{n},{v}'), {}),
    "quoted commas": (log("time,rain_mm,note", ISO + ',"{v}","a, {n}"'), {}),
    "dwd 1 min": (log(DWD_1, f"   3;{COMPACT};{COMPACT};  1;  {{v}};eor", **MINUTES), {}),
    "dwd 10 min": (log(DWD_10, f"   3;{COMPACT};  3;  0;  {{v}};  0;eor"), {}),
    "meteo-france": (
        log(FRANCE, f"01014002;A;46.2;5.6;534;{COMPACT};{{v}};9", step=timedelta(minutes=6)),
        {},
    ),
    "clocks go back": (log(zone=BERLIN), {"timezone": "Europe/Berlin"}),
    "clocks go forward": (log(**SPRING), {"timezone": "Europe/Berlin"}),
    "clocks go back unheeded": (log(zone=BERLIN), {}),
    "rates": (log("time,rain mm/h,temp"), {}),
    "running total": (log("time,total_mm,temp", values=TOTALS), {}),
    "two stations": (
        log("station,time,rain_mm", "a," + ISO + ",{v}") + log("", "b," + ISO + ",{v}", showers(1)),
        {},
    ),
    "signal": (signal(), LINK),
    "signal by epoch": (signal(row="{s:.1f},{v},{n}", step=timedelta(seconds=0.5)), LINK),
    "signal, day first": (signal("time;rsl", "{t:%d.%m.%Y %H:%M};{comma}"), LINK),
    "signal from new year": (
        signal(
            row="{t:%d/%m/%Y %H:%M},{v},{n}", begins=datetime(2021, 1, 1, tzinfo=UTC), **MINUTES
        ),
        LINK,
    ),
    "signal and power": (signal("date,time,rsl,tsl", "{t:%Y-%m-%d,%H:%M},{v},10"), LINK),
    "signal as clocks go back": (signal(zone=BERLIN), LINK | {"timezone": "Europe/Berlin"}),
    "signal of two channels": (
        signal("time,channel,rsl", f"{ISO},a,{{v}}\n{ISO},b,-60"),
        LINK | {"channel": "a", "stamp": "end"},
    ),
}


@pytest.mark.parametrize("name", FORMS)
def test_a_usual_form_is_streamed(name):
    lines, options = FORMS[name]
    way, logs = compared(text(lines, "\r\n"), 15_000, 3000, **options)
    assert way == STREAMED
    assert {each["file"]["row_count"] for each in logs} == {COUNT}


def cell(column, word, count=1):
    """A fault that rewrites a column of so many lines."""

    def fault(lines, at):
        rows = [line.split(",") for line in lines[at : at + count]]
        changed = [",".join([*row[:column], word, *row[column + 1 :]]) for row in rows]
        return [*lines[:at], *changed, *lines[at + count :]]

    return fault


def put(*new):
    return lambda lines, at: [*lines[:at], *new, *lines[at:]]


def from_there(change):
    return lambda lines, at: [*lines[:at], *map(change, lines[at:])]


FAULTS = {
    "bad value": cell(1, "x7"),
    "bad values": cell(1, "x7", 90),
    "bad date": cell(0, "2021-13-45 00:00:00"),
    "stray date": cell(0, "2022-02-01 00:00:00"),
    "marker": cell(1, "-999", 300),
    "dashes": cell(1, "--", 1500),
    "nines": cell(1, "9999", 100),
    "negative": cell(1, "-99", 50),
    "stuck": cell(1, "0.2", 400),
    "lost lock": cell(1, "LOS", 30),
    "thousands": cell(1, '"1,234"'),
    "open quote": cell(1, '"0'),
    "cell too many": cell(2, "1,2"),
    "cut line": lambda lines, at: put(lines[at][:21])(lines, at),
    "blank lines": put("", ",,"),
    "power cut": put("\0" * 40),
    "comment": put("# serviced"),
    "header again": lambda lines, at: put(lines[0])(lines, at),
    "other header": put("time,temp,rain_in"),
    "gap": lambda lines, at: lines[:at] + lines[at + 200 :],
    "longer step": lambda lines, at: lines[:at] + lines[at::3],
    "repeated row": lambda lines, at: lines[: at + 1] + lines[at:],
    "repeated download": lambda lines, at: lines[:at] + lines[at - 300 :],
    "clash": lambda lines, at: put(lines[at][:20] + "4.4,1")(lines, at),
    "swapped rows": lambda lines, at: [*lines[:at], lines[at + 1], lines[at], *lines[at + 2 :]],
    "halves swapped": lambda lines, at: [lines[0], *lines[at:], *lines[1:at]],
    "newest first": lambda lines, at: [lines[0], *lines[:0:-1]],
    "jitter": lambda lines, at: cell(0, lines[at][:17] + "02")(lines, at),
    "briefly a longer step": lambda lines, at: (
        lines[:at] + lines[at : at + 40 : 2] + lines[at + 40 :]
    ),
    "clock set": from_there(lambda line: line.replace(":00,", ":07,")),
    "semicolons": from_there(lambda line: line.replace(",", ";")),
    "day first": from_there(lambda line: f"{line[8:10]}/{line[5:7]}/{line[:4]}{line[10:]}"),
    "new column": from_there(lambda line: line + ",1"),
    "lost column": from_there(lambda line: line.rpartition(",")[0]),
}
RECORDS = {"depths": (log(), {}), "totals": FORMS["running total"], "signal": (signal(), LINK)}


@pytest.mark.parametrize("record", RECORDS)
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_at_the_edge_of_a_block_changes_nothing(fault, record):
    lines, options = RECORDS[record]
    at = 1500
    edge = len(text(lines[:at])) + len(fault) % 2 * len(text(lines[at : at + 1]))
    compared(
        text(FAULTS[fault](lines, at)),
        edge - len(text(lines[:100])),
        len(text(lines[:100])),
        **options,
    )


@pytest.mark.parametrize("record", RECORDS)
def test_the_usual_faults_do_not_stop_the_stream(record):
    lines, options = RECORDS[record]
    usual = ["marker", "bad value", "blank lines", "header again", "gap", "repeated row", "comment"]
    for index, fault in enumerate(usual):
        lines = FAULTS[fault](lines, 2100 - 290 * index)
    way, (rows,) = compared(text(lines), 15_000, 3000, **options)
    assert (way, len(rows["rejected_lines"]["line"])) == (STREAMED, 1)


@pytest.mark.parametrize(("fault", "at"), [("longer step", 2200), ("jitter", 1000)])
def test_uneven_steps_do_not_stop_the_stream(fault, at):
    assert compared(text(FAULTS[fault](log(), at)), 15_000, 3000)[0] == STREAMED


@settings(max_examples=60, phases=[Phase.generate])
@given(st.sampled_from(list(FORMS)), st.integers(0, 2**32))
def test_any_faults_anywhere_change_nothing(name, seed):
    chance, (lines, options) = np.random.default_rng(seed), FORMS[name]
    for fault in chance.choice(list(FAULTS), chance.integers(4)):
        lines = FAULTS[fault](lines, chance.integers(len(lines) // 4, len(lines) - 2))
    compared(text(lines), chance.integers(4000, 30_000), chance.integers(500, 5000), **options)


@pytest.mark.parametrize("name", ["clocks go back", "signal as clocks go back"])
def test_a_block_may_end_anywhere_in_the_repeated_hour(name):
    lines, options = FORMS[name]
    first = next(at for at, line in enumerate(lines) if line.startswith("2021-10-31 02:00"))
    for at in range(first, first + 13, 2):
        way, _ = compared(text(lines), len(text(lines[100:at])), len(text(lines[:100])), **options)
        assert way == STREAMED


@pytest.mark.parametrize(
    ("head", "usual", "late", "said"),
    [
        ("time,rain,unit", "mm", "in", "changes along the file"),
        ("time,rain_mm,quality", "good", "suspect", "'suspect' in 'quality' are not used"),
        ("time,rain_mm,station", "a", "b", "its stations are in"),
        ("time,rain_mm,tz", "UTC", "CET", "times are in UTC+01:00"),
    ],
)
def test_a_column_that_changes_late_is_heeded(head, usual, late, said):
    lines = cell(2, late, 100)(log(head, f"{ISO},{{v}},{usual}"), 2000)
    way, outcome = compared(text(lines), 15_000, 3000)
    assert way != WHOLE
    assert said in str(outcome)


def test_stated_lengths_count_though_most_kept_lines_have_none():
    lines = cell(1, "x", 400)(FORMS["start and end"][0], 1000)
    assert "rows last" not in str(compared(text(lines), 15_000, 3000)[1])


def test_a_question_is_asked_without_reading_the_whole_file():
    lines = log("time,rain,rain 2", ISO + ",{v},{v}", (5 * showers()).astype(int))
    way, refusal = compared(text(lines), 15_000, 3000)
    assert way == SKIMMED
    assert refusal.endswith("--value-column COLUMN --unit UNIT")


def test_a_rolling_sum_is_still_seen_through():
    hourly = np.round(np.convolve(showers(), np.ones(6))[:COUNT], 1)
    assert "rolling sum" in compared(text(log(values=hourly)), 15_000, 3000)[1]


def test_times_that_the_zone_skips_are_rejected_even_in_a_dry_spell():
    lines = log(begins=SPRING["begins"])
    _, (rows,) = compared(text(lines), 15_000, 3000, timezone="Europe/Berlin")
    assert rows["file"]["rejected_count"] == 5  # 02:10 to 02:50


def test_one_stray_byte_settles_the_encoding_of_the_header_too():
    content = text(log("time,rain_mm,°C")).encode()
    assert compared(content + b"\xb0\n", 15_000, 3000)[0] == WHOLE


def test_every_sample_reads_the_same_in_blocks():
    for content in dict.fromkeys(fuzz.samples()):
        options = LINK if re.search(b"(?i)rsl|_db", content[:200]) else {}
        compared(content, len(content) // 4 + 1, len(content) // 2 + 1, **options)


@settings(max_examples=60, phases=[Phase.generate])
@given(round_trip.forms)
def test_a_record_in_any_form_reads_the_same_in_blocks(form):
    begins, tips = round_trip.record(form)
    tips = np.insert(tips, len(tips) // 2, np.zeros(300))
    written, options, told = round_trip.written(form, begins, tips, 0.2)
    options |= {"encoding": form["encoding"]} | (told if form["is_told"] else {})
    compared(written.encode(form["encoding"]), 5000, 800, **options)


def raw_of(here, table):
    return here.rows(f"select * exclude (file_id) from raw.{table} order by line")


@pytest.mark.parametrize(
    ("record", "owner", "table"),
    [("depths", "--station", "readings"), ("signal", "--link", "levels")],
)
def test_a_packed_log_that_grows_replaces_itself(here, monkeypatch, record, owner, table):
    lines = FAULTS["bad value"](RECORDS[record][0], 2000)
    here.run("load", here.write("whole.csv", text(lines)), owner, "a")
    expected = raw_of(here, table), raw_of(here, "rejected_lines")
    here.run("unload", owner, "a")
    monkeypatch.setattr(limits, "FILE_BYTES", 30_000)  # so it cannot be read whole
    with tiny_blocks(15_000, 3000):
        for count in (1400, len(lines), len(lines)):
            path = here.write("log.csv.gz", gzip.compress(text(lines[:count]).encode()))
            here.run("load", path, owner, "a")
    assert (raw_of(here, table), raw_of(here, "rejected_lines")) == expected
    assert here.rows("select row_count, is_superseded from raw.files") == [(COUNT - 1, False)]
