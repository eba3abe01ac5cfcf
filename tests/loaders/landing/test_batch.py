import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest

from loaders import limits, version
from tests.synthetic import gauge

HOUR = gauge("2021-01-01T00", "2021-01-01T01", {"2021-01-01T00:10": 0.4})
NEXT_HOUR = gauge("2021-01-01T01", "2021-01-01T02", {"2021-01-01T01:10": 0.6})
TWO_HOURS = HOUR + NEXT_HOUR.split("\n", 1)[1]


def landed(here):
    return here.rows("select sum(row_count), count(*) from raw.files")[0]


def zipped(**members):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return saved.getvalue()


def tarred(content):
    saved, member = io.BytesIO(), tarfile.TarInfo("log.csv")
    member.size = len(content)
    with tarfile.open(fileobj=saved, mode="w:gz") as archive:
        archive.addfile(member, io.BytesIO(content))
    return saved.getvalue()


def test_raw_keeps_each_wet_line_and_folds_the_dry_ones(here):
    here.load("s", HOUR)
    rows = here.rows("select line, last_line, value_mm from raw.readings order by line")
    assert rows == [(2, 11, 0), (12, 12, 0.4), (13, 61, 0)]


def test_loading_twice_changes_not_a_byte(here):
    here.load("s", HOUR)
    before = here.database.read_bytes()
    assert "unchanged" in here.load("s", HOUR).out
    assert "unchanged" in here.load("s", gzip.compress(HOUR.encode()), name="copy.gz").out
    assert here.database.read_bytes() == before


def test_a_grown_file_adds_its_new_rows(here):
    here.load("s", HOUR[:-9])
    assert "s: 61 rows" in here.load("s", TWO_HOURS).out
    assert landed(here) == (120, 1)
    assert here.value("select count(*) from raw.rejected_lines") == 0


def test_a_file_that_its_logger_overwrote_keeps_its_earlier_rain(here):
    here.load("s", HOUR)
    here.load("s", NEXT_HOUR)
    assert here.value("select sum(value_mm) from raw.readings") == 1


def test_corrected_options_replace_the_earlier_reading(here):
    here.load("s", HOUR)
    here.load("s", HOUR, "--unit", "in")
    assert here.value("select sum(value_mm) from raw.readings") == pytest.approx(0.4 * 25.4)


def test_options_that_fail_leave_the_earlier_reading(here):
    here.load("s", HOUR)
    outcome = here.attempt("load", here.root / "s.csv", "--station", "s", "--value-column", "x")
    assert (outcome.code, landed(here)) == (1, (60, 1))


def test_an_upgrade_reads_a_file_again_and_only_once(here, monkeypatch):
    here.load("s", HOUR)
    monkeypatch.setattr(version, "reader_sha256", lambda: "a later one")
    assert "read again" in here.load("s", HOUR).out
    assert "unchanged" in here.load("s", HOUR).out
    assert landed(here) == (60, 1)


def test_a_moved_file_is_followed(here):
    here.load("s", HOUR)
    (here.root / "s.csv").unlink()
    here.load("s", HOUR, name="archive/s.csv")
    assert here.value("select path from raw.files") == str(here.root / "archive/s.csv")


def test_a_bad_line_is_kept_and_counted(here):
    outcome = here.load("s", HOUR.replace("00:20:00,0.0", "00:20:00,oops"))
    assert "1 bad line" in outcome.out
    kept = here.rows("select line, text from raw.rejected_lines")
    assert kept == [(22, "2021-01-01 00:20:00,oops")]


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(NEXT_HOUR.encode())[:-20],
        zipped(log=NEXT_HOUR)[:-30],
        bytes(range(256)) * 20,
        b"",
        b"PAR1 not really",
        b"CDF\x01 not really",
        zipped(**{"xl/workbook.xml": "<"}),
    ],
    ids=["cut gzip", "cut zip", "binary", "empty", "parquet", "netcdf", "workbook"],
)
def test_an_unreadable_file_is_named_and_the_others_land(here, content):
    here.write("logs/bad.dat", content)
    here.write("logs/good.csv", HOUR)
    here.write("logs/README.md", "Not a log")
    outcome = here.attempt("load", here.root / "logs", "--station", "s")
    assert (outcome.code, landed(here)) == (1, (60, 1))
    assert [line.split(": ")[0] for line in outcome.err.splitlines()] == [
        str(here.root / "logs/bad.dat")
    ]


def test_a_reason_that_several_files_share_is_given_once(here):
    for name, content in ("a", ""), ("b", b"\x1f\x8b"), ("c", ""):
        here.write(f"logs/{name}.csv", content)
    lines = here.attempt("load", here.root / "logs", "--station", "s").err.splitlines()
    assert [line.removeprefix(f"{here.root}/logs/") for line in lines[:2]] == [
        "a.csv: it is empty. Copy it again, or remove it.",
        "c.csv: likewise.",
    ]
    assert "b.csv: " in lines[2]
    assert "likewise" not in lines[2]


@pytest.mark.parametrize(
    "pack",
    [gzip.compress, bz2.compress, lzma.compress, tarred, lambda b: zipped(a=gzip.compress(b))],
)
def test_a_packed_log_loads_whatever_its_name(here, pack):
    here.load("s", pack(HOUR.encode()), name="log.bin")
    assert landed(here) == (60, 1)


def test_globs_and_awkward_names_work(here):
    here.write("données [2021]/o'clock a.csv", HOUR)
    here.write("données [2021]/deep/b.csv", NEXT_HOUR)
    here.run("load", here.root / "donn*/**/*.csv", "--station", "s")
    assert "2 files already" in here.run("load", here.root / "données [2021]", "--station", "s").out


def test_a_path_with_nothing_there_fails_and_makes_no_warehouse(here):
    outcome = here.attempt("load", here.root / "nowhere", "--station", "s")
    assert (outcome.code, here.database.exists()) == (1, False)
    assert "nowhere: no log file is there" in outcome.err


def test_a_dry_run_shows_the_reading_and_stores_nothing(here):
    outcome = here.load("s", HOUR, "--dry-run")
    assert "rows last 1 min" in outcome.out
    assert "12  2021-01-01 00:10:00  0.4" in outcome.out
    assert not here.database.exists()


@pytest.mark.parametrize("what", ["a.zip", "a.zip/*", "*.zip"])
def test_unload_takes_back_a_file_that_no_longer_exists(here, what):
    here.load("s", zipped(one=HOUR + "bad line"), name="a.zip")
    here.load("s", NEXT_HOUR)
    (here.root / "a.zip").unlink()
    here.run("unload", here.root / what)
    assert here.value("select sum(value_mm) from raw.readings") == 0.6
    assert here.value("select count(*) from raw.rejected_lines") == 0


def test_unload_takes_back_one_station_and_refuses_what_is_not_loaded(here):
    here.load("a", HOUR)
    here.load("b", HOUR)
    here.run("unload", "--station", "a")
    assert here.attempt("unload", here.root / "a.csv").code == 1
    assert here.attempt("unload").code == 2
    for command in ("unload", "status"):
        assert here.attempt(command, "--station", "a").code == 2
    assert here.rows("select station_id from raw.files") == [("b",)]


def nested(content, depth):
    return nested(gzip.compress(content), depth - 1) if depth else content


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (gzip.compress(b"0" * 2**26), "expands beyond the limit"),
        (zipped(log=b"0" * 2**26), "expands beyond the limit"),
        (nested(HOUR.encode(), 5), "nest over 3 deep"),
        (HOUR + "7" * 200_000, "line 62 is over the limit"),
    ],
    ids=["gzip bomb", "zip bomb", "nesting", "long line"],
)
def test_input_beyond_a_limit_is_refused(here, content, reason):
    assert reason in here.attempt("load", here.write("log", content), "--station", "s").err


def test_a_file_over_the_size_limit_is_refused(here, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    assert "over the limit" in here.attempt("load", here.write("log", HOUR), "--station", "s").err


def test_names_and_cells_cannot_steer_the_terminal(here):
    path = here.write("\x1b[2Jlog.csv", "time,rain_mm\n2021-01-01 00:00,\x1b[31m\n")
    outcome = here.attempt("load", path, "--station", "s")
    assert "\\x1b[2Jlog.csv" in outcome.err
    assert "\x1b" not in outcome.out + outcome.err
