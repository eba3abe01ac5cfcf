import csv
import json
import zipfile

import openpyxl
import pyarrow.parquet as pq
import pytest

from tests.warehouse.export.awkward import FORMULAS, MOMENT, TEXTS, change, marts


def csv_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def test_every_mart_goes_to_parquet_whole(demo, tmp_path):
    demo.run("export", "--to", tmp_path)
    assert {path.stem: pq.read_table(path).shape for path in tmp_path.iterdir()} == marts(demo)


def test_parquet_keeps_values_and_descriptions_as_they_are(own):
    own.run("export")
    notes, kinds = (own.root / "export" / f"{name}.parquet" for name in ("notes", "kinds"))
    assert pq.read_table(notes)["note"].to_pylist() == [*TEXTS, None]
    row = (-1 / 3, float("inf"), True, MOMENT, {"d": [1.5]}, None, 2**53 + 1)
    assert tuple(pq.read_table(kinds).to_pylist()[0].values()) == row
    assert pq.read_metadata(kinds).metadata[b"description"] == b"It's 100 % mine."


def test_csv_disarms_formulas_and_nothing_else(own):
    own.run("export", "--format", "csv")
    notes = [note for _, note in csv_rows(own.root / "export/notes.csv")[1:]]
    assert notes == [*("'" * (text in FORMULAS) + text for text in TEXTS), ""]
    row = dict(zip(*csv_rows(own.root / "export/kinds.csv"), strict=True))
    assert (float(row["third"]), row["'=none"]) == (-1 / 3, "")
    assert json.loads(row["nested"]) == {"d": [1.5]}


def test_in_a_workbook_text_stays_text_and_numbers_and_times_are_typed(own):
    path = own.root / "all.xlsx"
    own.run("export", "--to", path)
    book = openpyxl.load_workbook(path)
    cells = [row[1] for row in book["notes"].iter_rows(min_row=2)][:-1]
    assert [(cell.value or "", cell.data_type) for cell in cells] == [(t, "s") for t in TEXTS]
    assert list(book["kinds"].values)[1] == (
        *(-1 / 3, "inf", True, MOMENT, '{"d":[1.5]}', None, "9007199254740993"),
    )
    assert ("kinds", "yes", "Yes :no?") in book["contents"].values
    with zipfile.ZipFile(path) as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


def test_a_table_too_long_for_a_sheet_is_never_cut_short(own):
    change(own, "create view long as from range(1048576)")
    named = own.attempt("export", "long", "--format", "xlsx")
    assert (named.code, "1,048,576 rows" in named.err) == (1, True)
    assert "long has 1,048,576 rows" in own.run("export", "--format", "xlsx").err
    assert "long" not in openpyxl.load_workbook(own.root / "export/rainfade.xlsx").sheetnames


def test_awkward_table_names_stay_apart_and_within_the_folder(own):
    names = ["../up", "Contents", "x" * 31 + "1", "x" * 31 + "2"]
    for name in names:
        change(own, f'create table "{name}" as select 1')
    own.run("export", *names)
    assert len(list((own.root / "export").iterdir())) == 4
    own.run("export", *names, "--format", "xlsx")
    assert len(openpyxl.load_workbook(own.root / "export/rainfade.xlsx").sheetnames) == 5


def test_a_station_brings_its_links(own):
    own.run("export", "fades", "--station", "b", "--to", own.root / "fades.csv")
    assert csv_rows(own.root / "fades.csv") == [["link_id", "db"], ["b_link", "1"]]


def test_a_failed_export_leaves_the_last_file(own):
    own.run("export", "fades")
    before = (own.root / "export/fades.parquet").read_bytes()
    change(
        own, "create or replace view fades as select if(range = 8, error('no'), 1) from range(9)"
    )
    assert own.attempt("export", "fades").code == 1
    assert [path.read_bytes() for path in (own.root / "export").iterdir()] == [before]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["note"], "Did you mean notes?"),
        (["--station", "c"], "no such station"),
        (["--to", "all.csv"], "holds one table"),
        (["--to", "all.xlsx", "--format", "csv"], "Leave out --format"),
    ],
)
def test_wrong_usage_says_what_to_do(own, arguments, message):
    outcome = own.attempt("export", *arguments)
    assert (outcome.code, message in outcome.err) == (2, True)
