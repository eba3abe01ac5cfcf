"""Whatever goes wrong, the last good warehouse stays whole, and the message says what to do."""

import hashlib
import random
import resource
import shutil
import signal
import subprocess
import time

import pytest

import warehouse
from tests.synthetic import gauge
from tests.workspace import COMMAND, Workspace

DAY = gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1})
LANDED = "select count(distinct file_id), sum(value_mm) from raw.readings"
STATIONS = "select list(station_id order by station_id) from stations"


def digest(folder):
    with folder.database.open("rb") as file:
        return hashlib.file_digest(file, "sha1").digest()


def start(folder, *arguments, largest_file=resource.RLIM_INFINITY):
    return subprocess.Popen(
        [COMMAND, *arguments],
        cwd=folder.root,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file,) * 2),
    )


def finish(process):
    _, error = process.communicate()
    return process.returncode, error


def wait_for_draft(folder, process, name="warehouse.duckdb", since_ns=0):
    """Until the command has begun to write, so that no random moment is spent on its imports."""
    while process.poll() is None:
        try:
            if (folder.root / ".rainfade/draft" / name).stat().st_mtime_ns > since_ns:
                return
        except FileNotFoundError:
            pass
        time.sleep(0.002)


def kill_at(seconds, folder, *arguments, once_written="warehouse.duckdb"):
    began_ns, process = time.time_ns(), start(folder, *arguments)
    wait_for_draft(folder, process, once_written, began_ns)
    time.sleep(seconds)
    process.kill()
    return finish(process)[0]


@pytest.fixture
def loaded(here):
    """One file is loaded, and twenty of 1 mm each wait in logs/."""
    here.load("s", DAY)
    for day in range(2, 22):
        first, last = f"2021-01-{day:02}", f"2021-01-{day + 1:02}"
        here.write(f"logs/{day}.csv", gauge(first, last, {f"{first}T05:00": 1}))
    return here


@pytest.fixture
def built(demo, tmp_path):
    """The demo, with a new station that awaits a build."""
    folder = Workspace(tmp_path)
    for name in ("rainfade.toml", "warehouse.duckdb"):
        shutil.copy(demo.root / name, tmp_path)
    folder.load("zz", DAY)
    return folder


def test_a_load_killed_at_any_moment_lands_everything_or_nothing(loaded):
    load, before = ("load", "logs", "--station", "s"), loaded.database.read_bytes()
    process = start(loaded, *load)
    wait_for_draft(loaded, process)
    began = time.monotonic()
    assert finish(process)[0] == 0
    duration, chance, outcomes = time.monotonic() - began, random.Random(1), set()
    for part in reversed(range(4)):
        loaded.database.write_bytes(before)
        kill_at(duration * (part + chance.random()) / 4 * bool(part), loaded, *load)
        outcomes |= set(loaded.rows(LANDED))
    assert outcomes - {(21, 21)} == {(1, 1)}
    assert finish(start(loaded, *load))[0] == 0
    assert loaded.rows(LANDED) == [(21, 21)]


def test_a_build_killed_at_any_moment_leaves_the_last_marts_and_a_reader_reading(built):
    before, stations, chance = digest(built), built.value(STATIONS), random.Random(2)
    with warehouse.connect(built.root) as reader:
        for name in ("warehouse.duckdb", "warehouse.duckdb.wal"):
            assert (
                kill_at(2 * chance.random(), built, "build", once_written=name) == -signal.SIGKILL
            )
            assert digest(built) == before
        # A stopped process has left on disk what a killed one would, and can go on to be stopped
        # again: so one build gives dozens of moments.
        process, seen = start(built, "build"), {before: stations}
        while process.poll() is None:
            time.sleep(chance.random())
            process.send_signal(signal.SIGSTOP)
            try:
                if (now := digest(built)) not in seen:
                    seen[now] = built.value(STATIONS)
            finally:
                process.send_signal(signal.SIGCONT)
        assert finish(process)[0] == 0
        assert reader.execute(STATIONS).fetchall() == [(stations,)]
    seen[digest(built)] = built.value(STATIONS)
    assert list(seen.values()) == [stations, [*stations, "zz"]]
    assert built.depth("zz") == 1


@pytest.mark.parametrize("room", [0.5, 1], ids=["while copying", "while landing"])
def test_a_full_disk_stops_a_load(loaded, room):
    # To a program, a limit on the size of files is a disk that fills up at that size.
    before, limit = digest(loaded), int(room * loaded.database.stat().st_size)
    code, error = finish(start(loaded, "load", "logs", "--station", "s", largest_file=limit))
    assert (code, "free space" in error, "Traceback" in error) == (1, True, False), error
    assert digest(loaded) == before
    assert not (loaded.root / ".rainfade/draft").exists()


def test_a_full_disk_stops_a_build(loaded):
    before, limit = digest(loaded), loaded.database.stat().st_size + 2**19
    code, error = finish(start(loaded, "build", largest_file=limit))
    assert (code, "free space" in error, "Traceback" in error) == (1, True, False), error
    assert digest(loaded) == before


def test_of_writers_that_start_together_none_loses_its_work(loaded):
    writers = {name: start(loaded, "load", "logs", "--station", name) for name in "abc"}
    outcomes = {name: finish(process) for name, process in writers.items()}
    done = {name for name, (code, _) in outcomes.items() if code == 0}
    assert done
    assert all("Wait for it to end" in outcomes[name][1] for name in writers.keys() - done)
    files = dict(loaded.rows("select station_id, count(*) from raw.files group by all"))
    assert files == {"s": 1} | dict.fromkeys(done, 20)


@pytest.mark.parametrize("command", ["load", "build", "run"])
def test_a_mistyped_setting_changes_nothing_and_gets_its_right_name(loaded, command):
    loaded.write("rainfade.toml", "[stations.s]\nlat_dge = 5\n")
    before, outcome = digest(loaded), loaded.attempt(command)
    assert (outcome.code, digest(loaded)) == (1, before)
    assert all(words in outcome.err for words in ("rainfade.toml", "lat_dge", "lat_deg"))
