"""dbt's statements, run again without dbt, give the warehouse that dbt gives."""

import shutil

import duckdb
import pytest

from tests.contents import contents
from tests.workspace import Workspace
from warehouse.building.dbt_runner import Dbt

LINK = "[links.a]\nlat_deg = 6\nlon_deg = 3\nfrequency_ghz = 20\npolarization = 'V'\n"
CATALOGUE = """
    select schema_name, table_name, sql, comment from duckdb_tables()
    union all select table_name, column_name, data_type, comment from duckdb_columns()
    union all select schema_name, function_name, macro_definition, comment from duckdb_functions()
        where database_name = 'warehouse'
    union all select schema_name, table_name, is_own::varchar, '' from meta.built_tables
    order by all"""
SUMS = "select count(*), coalesce(sum(try_cast(columns(*)::varchar as double)), 0) from {}.{}"


def forget_the_marts(folder):
    with duckdb.connect(folder.database) as connection:
        connection.execute("update meta.built_code set code_sha256 = null; drop table stations")


def forbid_dbt(monkeypatch):
    monkeypatch.setattr(Dbt, "invoke", lambda *_: pytest.fail("dbt was started"))


@pytest.fixture(scope="module")
def through_dbt(module_folder):
    """With no station, so that most models have no input and are passed over."""
    module_folder.write("rainfade.toml", LINK + "elevation_deg = 45")
    module_folder.run("build", "--full-refresh")
    return module_folder


def test_both_ways_give_the_same_rows_types_and_descriptions(through_dbt, here, monkeypatch):
    forbid_dbt(monkeypatch)
    shutil.copy(through_dbt.root / "rainfade.toml", here.root)
    here.run("build")
    assert contents(here) == contents(through_dbt)
    assert here.rows(CATALOGUE) == through_dbt.rows(CATALOGUE)


def test_they_agree_on_the_demo_too(demo, tmp_path, monkeypatch):
    one, other = (Workspace(shutil.copytree(demo.root, tmp_path / name)) for name in "ab")
    one.run("build", "--full-refresh")
    forbid_dbt(monkeypatch)
    forget_the_marts(other)
    other.run("build")
    with duckdb.connect() as connection:
        for name, folder in (("one", one), ("other", other)):
            connection.execute(f"attach '{folder.database}' as {name} (read_only)")
        for (table,) in one.rows(
            "select table_name from duckdb_tables() where schema_name = 'main'"
        ):
            # Sums in another order differ in their last digits.
            ours, theirs = (
                connection.sql(SUMS.format(n, table)).fetchall()[0] for n in ("one", "other")
            )
            assert ours == pytest.approx(theirs, rel=1e-7, abs=1e-6, nan_ok=True), table


@pytest.mark.parametrize(
    ("settings", "change", "message"),
    [
        ("satellite_lon_deg = -170", "select 1", "links.a: the satellite is"),
        (
            "elevation_deg = 45",
            "insert into raw.readings from raw.readings",
            "stg_readings_has_a_unique_key failed",
        ),
    ],
    ids=["a model", "a data test"],
)
def test_a_failure_is_named_and_publishes_nothing(
    through_dbt, here, monkeypatch, settings, change, message
):
    forbid_dbt(monkeypatch)
    here.load("s", "time,rain_mm\n2021-01-01 00:01,0\n2021-01-01 00:02,0.2\n2021-01-01 00:03,0")
    here.write("rainfade.toml", LINK + settings)
    with duckdb.connect(here.database) as connection:
        connection.execute(change)
    before, outcome = here.database.read_bytes(), here.attempt("build")
    assert (outcome.code, message in outcome.err) == (1, True)
    assert here.database.read_bytes() == before
