import csv
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from subprocess import run

import duckdb
import openpyxl
import pyarrow.parquet as pq
import pytest

from tests import postgres
from tests.workspace import COMMAND

FORMULAS = ["=1+1", "+1", "-2+3", "@SUM(A1)", " =1", "\t=1", '=HYPERLINK("x","y")']
TEXTS = [
    *FORMULAS,
    "{=1}",
    "01",
    "1e5",
    "a;=1",
    'é,"\n雨',
    "\\.",
    "<r><t>x</t></r>",
    "http://x",
    "",
]
MOMENT = datetime(2021, 3, 4, 5, 6, 7)


def change(folder, script, *values):
    with duckdb.connect(folder.database) as connection:
        connection.execute(script, values)


@pytest.fixture
def own(here):
    """A warehouse of tables that rainfade has never heard of."""
    change(
        here,
        """create table stations as select unnest(['a', 'b']) as station_id;
        create table links as select station_id || '_link' as link_id, station_id from stations;
        create view fades as select link_id, 1 as db from links;
        create table kinds as select -1 / 3 as third, 'infinity'::double as endless, true as yes,
            timestamp '2021-03-04 05:06:07' as at_utc, {d: [1.5]} as nested, null::int as "=none",
            9007199254740993 as huge;
        comment on table kinds is 'It''s 100 % mine.'; comment on column kinds.yes is 'Yes :no?';
        create table notes as select unnest(range(len($1))) as n, unnest($1) as note""",
        [*TEXTS, None],
    )
    return here


def csv_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def marts(folder):
    names = folder.rows("select table_name from duckdb_tables() where schema_name = 'main'")
    with duckdb.connect(folder.database, read_only=True) as connection:
        return {name: connection.table(name).shape for (name,) in names}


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


@pytest.fixture(scope="module")
def started():
    with postgres.running() as server:
        yield server


@pytest.fixture
def server(started):
    started.rows("drop schema if exists rainfade cascade")
    return started


def test_every_mart_reaches_postgresql(demo, here, server):
    # The first rows of each, to be quick.
    copies = (f"create table {name} as from demo.{name} limit 2000" for name in marts(demo))
    change(here, f"attach '{demo.database}' as demo (read_only); {'; '.join(copies)}")
    here.run("export", "--to", server.url())
    with server.connect() as connection:
        for name, shape in marts(here).items():
            result = connection.execute(f"table rainfade.{name}")
            assert (result.rowcount, len(result.description)) == shape
    curve = "select rain_rate_mm_h from {}rain_exceedance order by 1"
    assert server.rows(curve.format("rainfade.")) == here.rows(curve.format(""))


def test_postgresql_gets_exact_values_types_and_descriptions(own, server):
    for _ in range(2):
        own.run("export", "--to", server.url())
        notes = server.rows("select note from rainfade.notes order by n")
        assert notes == [(text,) for text in [*TEXTS, None]]
        row = (-1 / 3, float("inf"), True, MOMENT, {"d": [1.5]}, None, 2**53 + 1)
        assert server.rows("table rainfade.kinds") == [row]
        about = (
            "select obj_description(t), col_description(t, 3) from to_regclass('rainfade.kinds') t"
        )
        assert server.rows(about) == [("It's 100 % mine.", "Yes :no?")]


def test_a_failure_at_the_last_table_undoes_the_first(own, server):
    own.run("export", "--to", server.url())
    change(own, "delete from links; insert into stations values (chr(0))")
    outcome = own.attempt("export", "--to", server.url())
    assert (outcome.code, "Nothing there was changed" in outcome.err) == (1, True)
    assert server.rows("select count(*) from rainfade.links") == [(2,)]


def test_a_dashboards_view_and_open_query_survive_new_rows_and_columns(own, server):
    own.run("export", "--to", server.url())
    server.rows("create view rainfade.mine as select count(station_id) from rainfade.stations")
    change(own, "insert into stations values ('c')")
    with server.connect() as dashboard:
        dashboard.execute("set transaction isolation level repeatable read")
        assert dashboard.execute("table rainfade.mine").fetchall() == [(2,)]
        own.run("export", "--to", server.url())
        assert dashboard.execute("table rainfade.mine").fetchall() == [(2,)]
    change(own, "alter table stations add lat_deg double default 5")
    own.run("export", "--to", server.url())
    assert server.rows("table rainfade.mine") == [(3,)]
    assert server.rows("select sum(lat_deg) from rainfade.stations") == [(15,)]


def test_somebody_elses_table_is_never_replaced(own, server):
    server.rows("create schema rainfade; create table rainfade.notes as select 7")
    outcome = own.attempt("export", "--to", server.url())
    assert (outcome.code, "rainfade did not write it" in outcome.err) == (1, True)
    assert server.rows("table rainfade.notes") == [(7,)]


def test_two_exports_at_once_leave_one_copy(own, server):
    change(own, "create view long as from range(100000)")
    own.run("export", "--to", server.url())
    command = [COMMAND, "export", "--dir", own.root, "--to", server.url()]
    with ThreadPoolExecutor(2) as threads:
        assert [done.returncode for done in threads.map(run, [command] * 2)] == [0, 0]
    assert server.rows("select count(*) from rainfade.long") == [(100000,)]


def test_the_address_and_the_password_may_come_from_the_environment(own, server, monkeypatch):
    monkeypatch.setenv("RAINFADE_EXPORT_TO", server.url(password=None))
    monkeypatch.setenv("PGPASSWORD", postgres.PASSWORD)
    assert "Published 5 tables" in own.run("export").out


def test_no_password_is_ever_printed_or_stored(own, server, monkeypatch):
    monkeypatch.chdir(own.root)
    secret, place = postgres.PASSWORD, f"127.0.0.1:{server.port}/postgres"
    attempts = [
        (0, "--to", server.url()),
        (0, "--to", f"{server.url(None)}?password={secret}"),
        (1, "--to", server.url(f"wrong-{secret}")),
        (1, "--to", f"{server.url()}_absent"),
        (2, server.url()),
        (2, "--to", server.url(f"x@{secret}")),
        (2, "--to", f"postgresql://analyst:{secret}"),
        (2, "--to", f"postgresql:/analyst:{secret}@{place}"),
        (2, "--to", f"analyst:{secret}@{place}"),
        (2, "--to", f"mysql://analyst:{secret}@{place}"),
        (2, "--to", f"host=127.0.0.1 password={secret}"),
    ]
    for code, *arguments in attempts:
        outcome = own.attempt("export", *arguments)
        assert (outcome.code, secret in outcome.out + outcome.err) == (code, False), arguments
    assert list(own.root.iterdir()) == [own.database]
    assert secret.encode() not in own.database.read_bytes()
