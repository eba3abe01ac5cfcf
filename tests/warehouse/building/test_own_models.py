"""What a user adds to a warehouse: models, tables and indexes."""

import shutil

import duckdb
import pytest

from tests.synthetic import gauge
from tests.workspace import Workspace

PYTHON_MODEL = """
def model(dbt, session):
    return dbt.ref("stations").select("station_id, drop_axis_ratio(0.1) as ratio")
"""
TABLES = "select table_name from information_schema.tables"
INDEXES = "select index_name from duckdb_indexes() order by all"


def change(folder, script):
    with duckdb.connect(folder.database) as connection:
        connection.execute(script)


@pytest.fixture(scope="module")
def built(made_once):
    def build(folder):
        folder.load("s", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1}))
        folder.write("models/site.sql", "select '{{ env_var('DBT_SITE', '') }}' as name, 1 as n")
        folder.write("models/serve.sql", "{{ config(materialized='view') }} select 1 as n")
        folder.write("models/in_python.py", PYTHON_MODEL)
        folder.write("models/notes.py", "print('not a model')")
        folder.write("snapshots/history.sql", "select 1")
        return folder.run("build").err

    return made_once("own_models", build)


@pytest.fixture
def copy(built, tmp_path):
    return Workspace(shutil.copytree(built.root, tmp_path / "copy"))


def test_a_python_model_is_built_with_our_functions(built):
    assert built.rows("from in_python") == [("s", 1)]  # drizzle is round


def test_files_that_are_passed_over_are_named(built):
    assert "notes.py: it has no function model" in built.shown
    assert "history.sql: rainfade builds no snapshots" in built.shown


def test_a_model_follows_its_variable_and_dbts_own_steer_nothing(copy, monkeypatch):
    for name, value in {"SITE": "roof", "TARGET": "prod", "ENGINE_EMPTY": "true"}.items():
        monkeypatch.setenv(f"DBT_{name}", value)
    copy.run("build")
    assert copy.value("select name from site") == "roof"
    assert copy.value("select count(*) from in_python") == 1


def test_a_deleted_models_table_goes_and_a_handmade_one_stays(copy):
    change(copy, "create table handmade as select 1")
    shutil.rmtree(copy.root / "models")
    assert "site: its model is gone" in copy.run("build").err
    left = {name for (name,) in copy.rows(TABLES)}
    assert left & {"site", "serve", "in_python", "handmade", "stations"} == {"handmade", "stations"}


def test_an_option_before_the_command_still_publishes_even_a_model_named_serve(copy):
    copy.write("models/serve.sql", "select 2 as n")
    copy.run("dbt", "--log-format", "text", "run", "-s", "serve")
    assert copy.value("from serve") == 2


def test_an_index_outlives_a_rebuild_or_its_loss_is_told(copy):
    change(
        copy,
        """create unique index by_station on stations (station_id);
        create index by_n on site (n); create index by_name on site (name)""",
    )
    copy.write("models/site.sql", "select 1 as n")
    assert "The index by_name no longer fits" in copy.run("build", "--full-refresh").err
    assert copy.rows(INDEXES) == [("by_n",), ("by_station",)]


def test_a_handmade_table_with_the_name_of_a_new_mart_is_not_replaced(here):
    here.load("s", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1}))
    change(here, "create table Rain_Events as select 'mine'")
    outcome = here.attempt("build")
    assert (outcome.code, "rename to my_Rain_Events" in outcome.err) == (1, True)
    assert here.value("from rain_events") == "mine"
