"""Received levels and measured fades, as receivers and papers write them."""

import netCDF4
import numpy as np
import pytest

from loaders.errors import Refusal
from loaders.records import Radio
from tests.synthetic import read, read_all, stamps, table, written

MINUTES = stamps("2021-06-01T12:00", "2021-06-01T12:30")
# Down by a decibel a minute, and up again.
LEVELS = -40.0 - np.minimum(np.arange(30), 29 - np.arange(30))
LOG = table(MINUTES, LEVELS, "time,rsl_dbm")
FADES = "frequency_ghz,percent_time,attenuation_db\n20,1,1.5\n20,0.1,4\n40,1,4\n40,0.1,14\n"


def levels(content, **options):
    return read(content, link="hop", **options).rows


def with_cells(cells, header="time,rsl_dbm"):
    values = LEVELS.astype(object)
    for row, cell in cells.items():
        values[row] = cell
    return table(MINUTES, values, header)


def opensense(path, axes=("cml_id", "sublink_id", "time")):
    """Two links, of which the second has one direction. Each channel is 1 dB under the last."""
    received = LEVELS - np.arange(4).reshape(2, 2, 1)
    received[1, 1] = np.nan
    order = [("cml_id", "sublink_id", "time").index(axis) for axis in axes]
    with netCDF4.Dataset(path, "w") as file:
        for name, ids in (("cml_id", ["7", "8"]), ("sublink_id", ["up", "down"])):
            file.createDimension(name, 2)
            file.createVariable(name, str, name)[:] = np.array(ids, dtype=object)
        file.createDimension("time", 30)
        time = file.createVariable("time", "i8", "time")
        time.units, time[:] = "minutes since 2021-06-01 12:00", np.arange(30)
        file.createVariable("rsl", "f4", axes)[:] = received.transpose(order)
        file.createVariable("tsl", "f4", axes)[:] = 10
        file.createVariable("length", "f8", "cml_id")[:] = [1500, 4000]
        both = ("cml_id", "sublink_id")
        file.createVariable("frequency", "f8", both)[:] = [[23e3, 24e3], [38e3, 39e3]]
        file.createVariable("polarization", str, both)[:] = np.full((2, 2), "vertical", object)
    return path.read_bytes()


@pytest.mark.parametrize(
    "name", ["rsl_dbm", "RSSI", "Es/No (dB)", "C/N0", "Rx Level [dBm]", "beacon", "Signal"]
)
def test_a_level_is_found_by_its_name(name):
    rows = levels(table(MINUTES, [f"21.5,{level}" for level in LEVELS], f"time,temp,{name}"))
    assert rows.received_db.tolist() == LEVELS.tolist()
    assert written(rows.start_s.astype("datetime64[s]")) == written(MINUTES)
    assert set(rows.interval_s) == {60}


@pytest.mark.parametrize("sign", [1, -1])
def test_a_column_of_attenuation_falls_in_a_fade_whatever_its_sign(sign):
    rows = levels(table(MINUTES, sign * (LEVELS + 40), "time,attenuation_db"))
    assert rows.received_db.tolist() == (LEVELS + 40).tolist()


def test_the_transmitted_level_is_kept_and_its_marker_is_not():
    cells = [f"{255 if row == 3 else 12},{level}" for row, level in enumerate(LEVELS)]
    sent = levels(table(MINUTES, cells, "time,tsl,rsl")).transmitted_db
    assert np.nan_to_num(sent, nan=-1).tolist() == [12] * 3 + [-1] + [12] * 26


@pytest.mark.parametrize(
    ("marker", "options"),
    [
        (-80, {}),
        (-99.9, {}),
        ("UNLOCKED", {}),
        ("x", {"no_lock": "X"}),
        ("", {"no_lock": ""}),
        (0, {"no_lock": "0"}),
        (-999, {"no_lock": "-999"}),
        (-55.5, {"no_lock": "-55"}),
    ],
)
def test_loss_of_lock_is_neither_a_level_nor_a_gap(marker, options):
    rows = levels(with_cells(dict.fromkeys((14, 15, 16), marker)), **options)
    assert np.flatnonzero(rows.is_unlocked).tolist() == [14, 15, 16]
    assert np.flatnonzero(np.isnan(rows.received_db)).tolist() == [14, 15, 16]


def test_an_unreadable_transmitted_level_rejects_its_line():
    cells = [f"{'x' if row == 3 else 12},{level}" for row, level in enumerate(LEVELS)]
    assert read(table(MINUTES, cells, "time,tsl,rsl"), link="a").rejected == {
        5: "no number in 'tsl'"
    }


def test_a_column_may_say_that_the_lock_was_lost():
    cells = [f"{level},{int(row != 9)}" for row, level in enumerate(LEVELS)]
    assert np.flatnonzero(levels(table(MINUTES, cells, "time,snr,lock")).is_unlocked) == [9]


@pytest.mark.parametrize(
    ("marker", "options"), [("", {}), (-999, {}), (0, {}), (-1, {"missing": "-1"})]
)
def test_a_missing_level_is_not_a_lost_lock(marker, options):
    rows = levels(with_cells(dict.fromkeys((4, 5, 6), marker)), **options)
    assert np.flatnonzero(np.isnan(rows.received_db)).tolist() == [4, 5, 6]
    assert not rows.is_unlocked.any()


def test_a_deep_level_is_a_level():
    assert levels(with_cells({15: -80})).received_db[15] == -80
    assert levels(with_cells({14: -80, 15: -80, 16: -80}), no_lock="none").received_db[15] == -80
    assert levels(table(MINUTES, LEVELS + 30.1, "time,esno")).received_db[0] == -9.9


def test_a_sample_lasts_until_the_next_but_not_across_a_gap():
    seconds = np.cumsum([0] + [60] * 20 + [10] * 30 + [60] * 15 + [900] + [60] * 15)
    rows = levels(table(MINUTES[0] + seconds, -40, "time,rsl"))
    assert rows.interval_s.sum() == seconds[-1] + 60 - (900 - 60)


def test_a_stamp_may_mark_the_end_of_its_sample():
    assert (levels(LOG).start_s - levels(LOG, stamp="end").start_s == 60).all()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (table(MINUTES, "1,2", "time,rsl_min,rsl_max"), "'rsl_min' or 'rsl_max'.*--value-column"),
        (table(MINUTES, 0.2, "time,rain_mm"), "no column is named for received levels"),
        (table(MINUTES, 0.2, "time,power (mW)"), "not in decibels"),
        (table(MINUTES, "NaN", "time,rsl"), "no signal level"),
        (table(np.repeat(MINUTES[:15], 2), LEVELS, "time,rsl"), "several links"),
        (table(MINUTES[:1], -40, "time,rsl"), "--interval"),
        ("percent,attenuation_db\n1,5\n0.1,3\n", "line 2 .* higher attenuation"),
        ("percent of worst month,attenuation_db\n1,5\n0.1,9\n", "worst-month"),
    ],
)
def test_what_cannot_be_settled_is_refused(content, message):
    with pytest.raises(Refusal, match=message):
        levels(content)


def test_a_table_of_several_links_gives_the_one_asked_for():
    cells = [f"{name},{level - below}" for level in LEVELS for name, below in (("a", 0), ("b", 5))]
    content = table(np.repeat(MINUTES, 2), cells, "time,link_id,rsl")
    assert levels(content, channel="b").received_db[0] == -45
    with pytest.raises(Refusal, match="--channel with one of 'a', 'b'"):
        levels(content)


@pytest.mark.parametrize(
    "axes", [("cml_id", "sublink_id", "time"), ("time", "sublink_id", "cml_id")]
)
def test_an_opensense_file_names_its_links(tmp_path, axes):
    logs = read_all(opensense(tmp_path / "a.nc", axes), station=None)
    assert [(log.owner.link_id, log.rows.received_db[0], log.rows.radio) for log in logs] == [
        ("7_up", -40, Radio(23, 90, 1.5)),
        ("7_down", -41, Radio(24, 90, 1.5)),
        ("8_up", -42, Radio(38, 90, 4)),
    ]


@pytest.mark.parametrize("whole_cells", [0, 1000], ids=["by channel", "at once"])
def test_one_channel_of_an_opensense_file_can_be_chosen(tmp_path, monkeypatch, whole_cells):
    monkeypatch.setattr("loaders.formats.links.opensense._WHOLE_CELLS", whole_cells)
    content = opensense(tmp_path / "a.nc")
    assert levels(content, channel="7/down").received_db[0] == -41
    assert read(content, link="8").rows.received_db[0] == -42
    with pytest.raises(Refusal, match="'7/up', '7/down'"):
        read(content, link="7")
    with pytest.raises(Refusal, match="--link ID, not --station"):
        read(content, station="7")


def test_a_table_of_fades_keeps_each_frequency():
    rows = levels(FADES.replace("\n20,", "\n20000,"))
    assert sorted(zip(rows.frequency_ghz, rows.percent_time, rows.attenuation_db, strict=True)) == [
        (20, 0.1, 4),
        (20, 1, 1.5),
        (40, 0.1, 14),
        (40, 1, 4),
    ]


def test_a_links_files_load_once_and_unload_without_its_stations(here):
    path = here.write("both.csv", table(MINUTES, [f"0.2,{x}" for x in LEVELS], "time,rain_mm,rsl"))
    here.run("load", path, "--station", "hop")
    assert "link hop: 30 rows" in here.run("load", path, "--link", "hop").out
    assert "1 file already" in here.run("load", path, "--link", "hop").out
    assert "Signal of links" in here.run("status").out
    here.run("unload", "--link", "hop")
    assert here.rows("select station_id, link_id from raw.files") == [("hop", None)]
    assert here.value("select count(*) from raw.levels") == 0


def test_a_link_keeps_its_stations_clock(here):
    here.write("hop.csv", LOG)
    here.write(
        "rainfade.toml",
        "[stations.s]\ntimezone = 'Asia/Tokyo'\n[[sources]]\nlink = 'hop'\npath = 'hop.csv'\n"
        "[links.hop]\nstation = 's'\nfrequency_ghz = 20\npolarization = 'H'\nlength_km = 2",
    )
    here.run("load", "--link", "hop")
    assert here.value("select hour(min(start_utc)) from raw.levels") == 3


@pytest.mark.parametrize(
    "options",
    [["--station", "s", "--link", "a"], ["--channel", "7"], ["--link", "a", "--format", "gauge"]],
)
def test_options_for_rain_and_for_signal_do_not_mix(here, options):
    assert here.attempt("load", here.write("hop.csv", LOG), *options).code == 2
