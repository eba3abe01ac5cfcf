"""The SQLAlchemy URL."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pandas as pd
import pytest
import sqlalchemy as sa

from tests.synthetic import gauge
from warehouse import RainfadeError

# A 2 mm sphere at 30 GHz and 20 C, by miepython.
MIE, MIE_MM2 = "select mie_extinction(2, frequency_ghz := 30) as mm2", 4.779128884


def value(engine, query):
    with engine.connect() as connection:
        return connection.exec_driver_sql(query).scalar()


def test_pandas_reads_functions_and_whole_tables(demo):
    url = f"rainfade:///{demo.database}"
    assert pd.read_sql(MIE, url).mm2[0] == pytest.approx(MIE_MM2)
    assert list(pd.read_sql_table("links", url).frequency_ghz).count(12.6) == 1
    spectrum = pd.read_sql_table("drop_mean_spectra", url).spectrum[0]
    assert len(spectrum["diameter_mm"]) == 20


def test_every_table_reflects_with_its_types_and_descriptions(demo):
    engine, metadata = sa.create_engine(f"rainfade:///{demo.root}"), sa.MetaData()
    metadata.reflect(engine)
    stored = demo.rows("select table_name from duckdb_tables() where schema_name = 'main'")
    assert set(metadata.tables) == {name for (name,) in stored}
    for table in metadata.tables.values():
        assert all([table.comment, *(column.comment for column in table.columns)])
    assert metadata.tables["rain_series"].c.rain_rate_mm_h.type.python_type is float
    assert "files" in sa.inspect(engine).get_table_names("raw")


def test_every_pooled_connection_has_the_functions(demo):
    engine, together = sa.create_engine(f"rainfade:///{demo.database}"), Barrier(3)

    def ask(_):
        with engine.connect() as connection:
            together.wait(120)
            return connection.exec_driver_sql(MIE).scalar()

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(ask, range(6))) == pytest.approx([MIE_MM2] * 6)


def test_a_pool_blocks_no_writer_and_then_shows_the_new_file(here):
    here.load("a", gauge("2021-01-01", "2021-01-02"))
    engine = sa.create_engine(f"rainfade:///{here.database}")
    assert value(engine, "select count(*) from raw.files") == 1
    here.load("b", gauge("2021-01-01", "2021-01-02"))
    assert value(engine, "select count(*) from raw.files") == 2


def test_it_writes_only_when_asked_to(here):
    here.load("a", gauge("2021-01-01", "2021-01-02"))
    reader = sa.create_engine(f"rainfade:///{here.database}")
    with pytest.raises(sa.exc.DBAPIError, match="read-only"):
        value(reader, "create table notes as select 1")
    reader.dispose()
    writer = sa.create_engine(f"rainfade:///{here.database}?read_only=false")
    pd.DataFrame({"note": ["mine"]}).to_sql("notes", writer, index=False)
    writer.dispose()
    assert here.value("from notes") == "mine"


def test_a_path_may_be_relative_or_absolute_or_absent(demo, monkeypatch):
    monkeypatch.chdir(demo.root)
    for url in ("rainfade:///warehouse.duckdb", f"rainfade://{demo.database}"):
        assert value(sa.create_engine(url), "select count(*) > 0 from stations")
    assert value(sa.create_engine("rainfade://"), MIE) == pytest.approx(MIE_MM2)


def test_a_wrong_path_is_an_error_and_creates_no_file(here):
    with pytest.raises(RainfadeError, match="no warehouse here"):
        sa.create_engine(f"rainfade:///{here.database}").connect()
    assert not here.database.exists()
