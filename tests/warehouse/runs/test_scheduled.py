"""`rainfade run` from cron, plain dbt, and a user's own models."""

import shutil
from datetime import UTC, datetime, timedelta

import duckdb
import pytest

from tests.contents import contents
from tests.synthetic import gauge, rd80, stamps, table, tip_log
from tests.workspace import Workspace
from warehouse.runs import staleness
from warehouse.settings import file as settings_file

SETTINGS = """
[stations.gauge]
lat_deg = 50
lon_deg = 5

[stations.coarse]
donor = "gauge"

[links.up]
station = "gauge"
frequency_ghz = 20
polarization = "V"
elevation_deg = 30

[links.alone]
lat_deg = 10
lon_deg = 10
frequency_ghz = 30
polarization = "H"
length_km = 5
"""
# Each of these sites has the next one for its second site.
for station, second in (("twin", "tips"), ("tips", "big"), ("big", None)):
    SETTINGS += f"""
[links.at_{station}]
station = "{station}"
lat_deg = 50
lon_deg = 5
frequency_ghz = 30
polarization = 45
elevation_deg = 30
{f'diversity_link = "at_{second}"' if second else ""}
"""
SETTINGS += "".join(
    f'[[sources]]\nstation = "{name}"\npath = "logs/{name}"\n'
    for name in ("gauge", "coarse", "drops", "tips", "twin", "big")
)
OWN_MODEL = """
select station_id, observed_days, p838_specific_attenuation(r001_mm_h, 20, 0, 0) as db_km
from {{ ref('stations') }}"""


def showers(day):
    return {f"{day}T{hour:02}:{5 * n:02}": (hour + n) / 9 for hour in range(9) for n in range(12)}


@pytest.fixture(scope="module")
def built(module_folder):
    folder = module_folder
    folder.write("rainfade.toml", SETTINGS)
    folder.write("logs/gauge/1.csv", gauge("2021-01-05", "2021-01-15", showers("2021-01-06")))
    folder.write("logs/coarse/1.csv", gauge("2021-01", "2021-03", showers("2021-01-06"), 300))
    folder.write("logs/drops/1.txt", rd80("2021-01-01", [{7: 45, 8: 30, 9: 12}] * 4))
    folder.write("logs/drops/2.txt", rd80("2021-01-02", [{6: 40, 8: 29, 9: 15}] * 4))
    folder.write("logs/tips/1.csv", tip_log("2021-01-01", [60, 100, 500], until_s=9000))
    folder.write("logs/twin/1.csv", gauge("2021-01-01", "2021-01-02", showers("2021-01-01")))
    folder.write("logs/big/1.csv", gauge("2021-01", "2021-03", showers("2021-02-06")))
    folder.write("models/fades.sql", OWN_MODEL)
    folder.first = folder.run("run")
    return folder


@pytest.fixture
def copy(built, tmp_path):
    return Workspace(shutil.copytree(built.root, tmp_path / "copy"))


def last_rebuilt(folder):
    return folder.value("select arg_max(rebuilt, started_utc) from meta.runs")


def test_incremental_equals_full_after_late_data_an_unload_and_new_settings(built, copy):
    late = gauge("2021-01-01", "2021-01-03", showers("2021-01-02"))
    copy.load("gauge", late, name="late.csv")
    copy.run("unload", built.root / "logs/drops/2.txt")
    levels = table(stamps("2021-01-06", "2021-01-07"), -40, "time,rsl_dbm")
    for link in ("up", "stray"):
        copy.run("load", copy.write(f"{link}.csv", levels), "--link", link)
    alone = SETTINGS[SETTINGS.index("[links.alone]") : SETTINGS.index("[links.at_twin]")]
    changed = SETTINGS.replace(alone, "[stations.tips.statistics]\ntip_method = 'count'\n")
    copy.write("rainfade.toml", changed)
    before = contents(copy)
    copy.run("build")
    # Of coarse only the donor has changed, and of twin only the second site.
    stations = [f"station {name}" for name in ("coarse", "drops", "gauge", "tips", "twin")]
    assert last_rebuilt(copy) == ["link alone", "link stray", *stations]
    incremental = contents(copy)
    copy.run("build", "--full-refresh")
    assert last_rebuilt(copy) == ["everything"]
    for name, rows in contents(copy).items():
        assert incremental[name] == rows, name
    for mart in ("rain_series", "rain_curves", "drop_fits", "link_attenuation", "fades"):
        assert incremental[f"main.{mart}"] != before[f"main.{mart}"]
    joint = [row for row in incremental["main.link_diversity"] if row[0] == "at_twin"]
    assert any(row not in before["main.link_diversity"] for row in joint if "effective_path" in row)


def test_a_run_is_silent_without_a_terminal_and_does_nothing_when_nothing_changed(built):
    assert (built.first.out, built.first.err) == ("", "")
    before = built.database.stat()
    assert "R0.01 = " in built.run("run", "--verbose").out
    (built.root / "logs/tips/1.csv").touch()
    built.run("run")
    assert built.database.stat().st_mtime_ns == before.st_mtime_ns


def test_a_quiet_run_tells_of_a_new_warning_once(copy):
    copy.write("rainfade.toml", SETTINGS.replace("lon_deg = 5", "lon_deg = 5\naltitude_km = 8", 1))
    assert copy.run("run").err.splitlines() == [
        "Link up: It stands above the rain height, and so has no fade. Check altitude_km."
    ]
    assert copy.run("run").err == ""


def test_the_history_has_the_runs_that_published_nothing_too(copy):
    shutil.rmtree(copy.root / ".rainfade/runs", ignore_errors=True)
    copy.run("build")
    copy.write("rainfade.toml", "mistake = 1")
    assert copy.attempt("run").code == 1
    copy.write("rainfade.toml", SETTINGS + "# as it was")
    copy.run("build")
    query = "select command, outcome, files_landed, rebuilt, messages[1] from meta.runs"
    first, idle, failed, last = copy.rows(query + " order by started_utc")
    assert first == ("run", "published", 7, ["everything"], None)
    assert (idle[1], failed[1], last[1], last[3]) == ("unchanged", "failed", "published", [])
    assert "mistake" in failed[4]


def test_a_users_model_refs_ours_and_calls_our_functions(built, ask):
    r001 = built.value("select r001_mm_h from stations where station_id = 'big'")
    expected = ask("select p838_specific_attenuation(?, 20, 0, 0)", r001)
    assert built.value("select db_km from fades where station_id = 'big'") == expected


def test_a_users_broken_model_is_named_and_publishes_nothing(copy):
    copy.write("models/fades.sql", "select nothing from {{ ref('stations') }}")
    before, outcome = copy.database.read_bytes(), copy.attempt("build")
    assert (outcome.code, "While building fades" in outcome.err) == (1, True)
    assert copy.database.read_bytes() == before


def test_plain_dbt_builds_a_selection_and_writes_its_docs(copy):
    copy.write("models/fades.sql", "select count(*) as stations from {{ ref('stations') }}")
    copy.run("dbt", "build", "-s", "fades")
    assert copy.value("from fades") == 6
    assert "docs serve" in copy.run("dbt", "docs", "generate", "--no-compile").out
    (catalog,) = (copy.root / ".rainfade").rglob("catalog.json")
    assert "rain_exceedance" in catalog.read_text()
    assert copy.attempt("dbt", "build", "--nonsense").code == 2


@pytest.mark.parametrize(
    ("loaded_days_later", "setting", "warns"),
    [
        (1, "", True),
        (900, "", False),
        (900, "stale_after_days = 30", True),
        (1, "stale_after_days = 0", False),
    ],
    ids=["a feed", "an archive", "asked for", "switched off"],
)
def test_a_source_that_has_gone_stale_is_warned_of(copy, loaded_days_later, setting, warns):
    loaded = datetime(2021, 1, 15, tzinfo=UTC) + timedelta(loaded_days_later)
    copy.write("rainfade.toml", SETTINGS.replace("lat_deg = 50", f"lat_deg = 50\n{setting}"))
    with duckdb.connect(copy.database) as connection:
        connection.execute("update staging.stg_files set loaded_at_utc = ?", [loaded.date()])
        found = staleness.warnings(connection, settings_file.read(copy.root / "rainfade.toml"))
    assert any(text.startswith("Station gauge has had no new reading") for text in found) == warns


@pytest.mark.parametrize(("source", "warns"), [("link", True), ("station", False)])
def test_a_signal_that_has_gone_stale_is_warned_of(copy, source, warns):
    levels = table(stamps("2021-01-06", "2021-01-07"), -40, "time,rsl_dbm")
    copy.run("load", copy.write("up.csv", levels), "--link", "up")
    copy.write("rainfade.toml", f'{SETTINGS}[[sources]]\n{source} = "up"\npath = "up.csv"')
    with duckdb.connect(copy.database) as connection:
        connection.execute("""
            update raw.files set loaded_at_utc = '2021-01-08';
            insert into link_signals (link_id, last_utc) values ('up', '2021-01-07')""")
        found = staleness.warnings(connection, settings_file.read(copy.root / "rainfade.toml"))
    assert any(text.startswith("Link up has had no new reading") for text in found) == warns
