"""`rainfade link` and `rainfade.link`."""

import csv
import io
import json
import re
import shlex
import shutil
import tomllib

import duckdb
import numpy as np
import openpyxl
import pandas as pd
import pytest

import rainfade
from tests.workspace import ROOT
from warehouse.planning import scratch

# London's row of ITU's validation examples for P.618, whose R0.01 is that of P.837-7's map.
LONDON = {"lat_deg": 51.5, "lon_deg": -0.14, "altitude_km": 0.031382984, "frequency_ghz": 14.25}
LONDON |= {"polarization": 0, "elevation_deg": 31.07699124}
OPTIONS = [f"--{name.replace('_', '-')}={value}" for name, value in LONDON.items()]
SHEET = """\
Link_ID,Owner,lat_deg,lon_deg,frequency_ghz,polarization,length_km,satellite_lon_deg,station,note
good,007,51.5,-0.14,23,V,8,,,=1+1
typo,008,51.5,-0.14,23000,V,8,,,
hidden,009,51.5,-0.14,20,V,,170,,
last,010,-29.87,30.97,12.6,V,,68.5,,
"""


def test_one_line_gives_itus_rain_fade_and_leaves_nothing_behind(here):
    (plan,) = json.loads(here.run("link", *OPTIONS, "--format", "json").out)
    assert plan["rain_db"] == pytest.approx(6.7980723, rel=1e-3)
    assert list(here.root.iterdir()) == []


def test_the_readmes_first_example_prints_what_it_shows(here):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    command, shown = re.search(r"\$ rainfade (link .*?[^\\])\n(.*?)```", readme, re.DOTALL).groups()
    assert here.run(*shlex.split(command.replace("\\\n", ""))).out.split() == shown.split()


def test_it_gives_what_a_build_gives_for_every_link_of_the_demo(demo, tmp_path):
    links = tomllib.loads((demo.root / "rainfade.toml").read_text())["links"]
    with (tmp_path / "links.csv").open("w", newline="") as file:
        sheet = csv.DictWriter(file, ["link_id", *{key for link in links.values() for key in link}])
        sheet.writeheader()
        for id_, link in links.items():
            cells = {
                k: ";".join(map(str, v)) if isinstance(v, list) else v for k, v in link.items()
            }
            sheet.writerow({"link_id": id_} | cells)
    plans = rainfade.link(tmp_path / "links.csv", folder=demo.root).set_index("link_id")
    with rainfade.connect(demo.root) as connection:
        built = connection.sql("from link_plans").df().set_index("link_id").loc[plans.index]
        notes = dict(
            connection.sql("select link_id, list(note) from link_notes group by 1").fetchall()
        )
    assert built.r001_origin.nunique() > 1
    for name in built.select_dtypes("number"):
        assert list(plans[name].astype(float)) == pytest.approx(list(built[name]), nan_ok=True), (
            name
        )
    assert list(plans.verdict.fillna("")) == list(built.verdict.fillna(""))
    assert all(note in plans.warnings[id_] for id_ in notes for note in notes[id_])


def test_a_bad_row_gets_an_empty_plan_and_the_users_columns_go_along(here):
    path = here.root / "plan.xlsx"
    outcome = here.attempt("link", here.write("sites.csv", SHEET), "-o", path)
    assert outcome.code == 1
    assert re.findall(r"line (\d): .*?(GHz|horizon)", outcome.err) == [
        ("3", "GHz"),
        ("4", "horizon"),
    ]
    names, *rows = openpyxl.load_workbook(path).active.values
    columns = dict(zip(names, zip(*rows, strict=True), strict=True))
    assert columns["link_id"] == ("good", "typo", "hidden", "last")
    assert (columns["Owner"], columns["note_given"][0]) == (("007", "008", "009", "010"), "=1+1")
    assert [margin is None for margin in columns["margin_db"]] == [False, True, True, False]
    assert [error is None for error in columns["error"]] == [True, False, False, True]


def test_a_row_that_fails_in_sql_stops_no_other(here, monkeypatch):
    monkeypatch.setattr(scratch.screening, "faults", lambda *_: {})
    with pytest.warns(UserWarning, match="line [34]"):
        plans = rainfade.link(here.write("sites.csv", SHEET)).set_index("link_id")
    assert "below the horizon" in plans.error["hidden"]
    assert list(plans.margin_db.dropna().index) == ["good", "last"]


@pytest.mark.parametrize("name", ["links.xlsx", "links.csv"])
def test_the_sheet_that_init_writes_is_planned_as_it_is(here, name):
    here.run("init", "--links", name)
    shown = here.run("link", here.root / name, "--format", "csv").out
    assert [bool(row["margin_db"]) for row in csv.DictReader(io.StringIO(shown))] == [True] * 3
    assert here.attempt("init", "--links", name).code == 1


@pytest.mark.parametrize(
    ("more", "code", "message"),
    [
        (["--frequency-ghz", "20000"], 2, "--frequency-ghz: 20000"),
        (["--length-km", "5"], 2, "exactly one of"),
        (["--station", "home"], 1, "there is no warehouse here"),
        (["-o", "plan.txt"], 2, "ends in .xlsx"),
    ],
)
def test_wrong_options_say_what_to_do(here, more, code, message):
    outcome = here.attempt("link", *OPTIONS, *more)
    assert (outcome.code, message in outcome.err) == (code, True)


def test_an_unknown_station_is_wrong_usage(demo):
    outcome = demo.attempt("link", *OPTIONS, "--station", "absent")
    assert (outcome.code, "no station 'absent'" in outcome.err) == (2, True)


def test_a_stations_doubts_about_its_files_reach_the_plan(demo, tmp_path):
    for name in ("warehouse.duckdb", "rainfade.toml"):
        shutil.copy(demo.root / name, tmp_path)
    with duckdb.connect(tmp_path / "warehouse.duckdb") as connection:
        ((station,),) = connection.sql(
            "select min(station_id) from design_rain where is_fit"
        ).fetchall()
        doubt = "Its rain is the mean over an area."
        connection.execute(
            "insert into station_notes by name select ? as station_id, 'area_mean' as subject,"
            " true as is_warning, ? as note",
            [station, doubt],
        )
    hop = {"frequency_ghz": 23, "polarization": "V", "length_km": 5}
    assert doubt in rainfade.link(folder=tmp_path, station=station, **hop).warnings[0]


def test_a_sheet_keeps_its_order_gives_joint_outages_and_names_what_it_did_not_use(here):
    # ITU-R Study Group 3's example of two sites. Without other causes, 9 dB gives 0.00099 %.
    sheet = """\
link_id,Position,lat_deg,lon_deg,elevation_deg,fade_margin_db,diversity_link,diversity_km,scale_to_ghz
miami,roof,25.768,-80.205,52.409986,9,homestead,,
homestead,mast,25.463,-80.486,52.485264,9,,,30
bare,field,25.463,-80.486,52.485264,,,10,
"""
    clear = {"frequency_ghz": 14.5, "polarization": 0, "vapour_kg_m2": 0, "liquid_kg_m2": 0}
    with pytest.warns(UserWarning, match="not use scale_to_ghz|no joint outage for 'bare'") as said:
        plans = rainfade.link(here.write("sites.csv", sheet), nwet=0, **clear)
    assert (list(plans.link_id), len(said)) == (["miami", "homestead", "bare"], 2)
    assert plans.joint_outage_pct[0] == pytest.approx(0.00099008, rel=0.02)


def test_a_row_of_a_data_frame_is_a_link():
    row = pd.Series(LONDON | {"length_km": np.nan, "fade_margin_db": pd.NA, "polarization": "0"})
    assert rainfade.link(**row).rain_db[0] == pytest.approx(6.7980723, rel=1e-3)
    with pytest.raises(rainfade.RainfadeError, match="Did you mean fade_margin_db"):
        rainfade.link(**row, fade_margin=3)
    with pytest.raises(rainfade.RainfadeError, match="to_csv"):
        rainfade.link(row.to_frame())


def test_an_adaptive_link_prints_the_time_in_each_mode(here):
    # With no other cause to speak of, ITU's 6.798 dB of rain is passed for 0.01 % of the year.
    clear = ["--nwet=0", "--vapour-kg-m2=0", "--liquid-kg-m2=0", "--fade-margin-db=106.8"]
    modes = ["--mode-names=slow,fast", "--mode-rates-mbit-s=1,2", "--mode-cn-db=-40,60"]
    shown = here.run("link", *OPTIONS, *clear, *modes).out
    assert re.search(r"fast +2\.00 +99\.9900\n +slow +1\.00 +0\.0090\n", shown)


def test_a_link_that_meets_its_target_only_as_an_uplink_is_told_so(here):
    # London needs about 7 dB for ITU's 6.8 dB of rain, and a downlink over 3 dB more.
    rows = "fade_margin_db,direction\n8,\n8,downlink\n8,uplink\n12,"
    plans = rainfade.link(here.write("sites.csv", rows), **LONDON)
    assert list(plans.verdict) == ["meets", "fails", "meets", "meets"]
    assert ["Set direction" in text for text in plans.warnings] == [True, False, False, False]
