import os
import subprocess
import sys
from contextlib import contextmanager

import duckdb
import pytest

import warehouse
from tests.synthetic import gauge
from tests.workspace import COMMAND
from warehouse.folder import Folder
from warehouse.storage import database, drafts

FIRST = gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1})
SECOND = gauge("2021-01-02", "2021-01-03", {"2021-01-02T05:00": 2})
LANDED = "select sum(value_mm) from raw.readings"


@contextmanager
def other_process(script, *arguments):
    """Runs a script until it prints a line, and kills it afterwards."""
    command = [sys.executable, "-c", f"import sys; {script}; print(flush=True); input()"]
    with subprocess.Popen(
        [*command, *map(str, arguments)], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as process:
        assert process.stdout.readline() == b"\n"
        yield process
        process.kill()


def load_second(here):
    return here.attempt("load", here.write("second.csv", SECOND), "--station", "s")


@pytest.fixture
def loaded(here):
    here.load("s", FIRST)
    return here


def test_a_reader_does_not_block_a_writer(loaded):
    with other_process("import duckdb; c = duckdb.connect(sys.argv[1], True)", loaded.database):
        assert load_second(loaded).code == 0
    assert loaded.value(LANDED) == 3


def test_an_open_connection_keeps_its_view_and_a_new_one_sees_the_change(loaded):
    with warehouse.connect(loaded.root) as before:
        subprocess.run(
            [COMMAND, "load", loaded.write("second.csv", SECOND), "--station", "s"],
            cwd=loaded.root,
            check=True,
            capture_output=True,
        )
        assert (before.execute(LANDED).fetchall(), loaded.value(LANDED)) == ([(1,)], 3)


def test_someone_who_holds_the_file_for_writing_is_named(loaded):
    with other_process("import duckdb; c = duckdb.connect(sys.argv[1])", loaded.database) as holder:
        outcome = load_second(loaded)
    assert outcome.code == 1
    assert f"(PID {holder.pid})" in outcome.err


def test_nobody_can_write_to_the_file_while_its_copy_is_worked_on(loaded):
    script = "import duckdb, sys; duckdb.connect(sys.argv[1])"
    with drafts.draft(Folder(loaded.root)):
        intruder = subprocess.run(
            [sys.executable, "-c", script, loaded.database], capture_output=True
        )
    assert b"Conflicting lock" in intruder.stderr


def test_two_writers_never_overlap_and_a_killed_one_leaves_no_trace(loaded):
    script = (
        "from pathlib import Path; from warehouse import folder;"
        " from warehouse.storage import drafts;"
        " block = drafts.draft(folder.Folder(Path(sys.argv[1]))); draft = block.__enter__();"
        " inner = draft.connect(); inner.__enter__().execute('delete from raw.readings')"
    )
    with other_process(script, loaded.root) as writer:
        outcome = load_second(loaded)
        assert (outcome.code, f"(PID {writer.pid}) is writing" in outcome.err) == (1, True)
    assert loaded.value(LANDED) == 1
    assert load_second(loaded).code == 0
    assert loaded.value(LANDED) == 3


def test_an_analysts_table_survives_even_from_a_session_that_died(loaded):
    script = (
        "import duckdb; c = duckdb.connect(sys.argv[1]); c.execute('create table n as select 7')"
    )
    with other_process(script, loaded.database):
        pass
    assert load_second(loaded).code == 0
    assert loaded.value("from n") == 7


def test_a_file_from_a_newer_version_is_refused_and_untouched(loaded):
    with duckdb.connect(loaded.database) as connection:
        connection.execute("update meta.warehouse set format_version = 999")
    before = loaded.database.read_bytes()
    commands = [
        ["sql", "select 1"],
        ["build"],
        ["status"],
        ["export"],
        ["unload", "--station", "s"],
    ]
    for outcome in (load_second(loaded), *(loaded.attempt(*command) for command in commands)):
        assert (outcome.code, "Upgrade rainfade" in outcome.err) == (1, True)
    assert loaded.database.read_bytes() == before


def test_a_file_that_is_no_warehouse_is_refused_and_untouched(here):
    here.write("warehouse.duckdb", "my notes")
    outcome = load_second(here)
    assert (outcome.code, "cannot be opened" in outcome.err) == (1, True)
    assert here.database.read_text() == "my notes"


def compact(folder, also=""):
    """As DuckDB's manual advises. The copy is in DuckDB's newest storage format."""
    smaller = folder.root / "smaller.duckdb"
    with duckdb.connect() as connection:
        connection.execute(
            f"attach '{folder.database}' as old; attach '{smaller}' as new"
            f" (storage_version 'latest'); copy from database old to new; {also}"
        )
    smaller.replace(folder.database)


def test_a_compacted_warehouse_is_loaded_into_and_opens_in_duckdb_1_4_again(loaded):
    compact(loaded, "create table new.mine as select 7")
    assert load_second(loaded).code == 0
    assert (loaded.value(LANDED), loaded.value("from mine")) == (3, 7)
    version = "select tags['storage_version'] from duckdb_databases() where path is not null"
    assert loaded.value(version) == "v1.4.0+"


def test_a_warehouse_with_a_type_that_duckdb_1_4_lacks_is_still_loaded_into(loaded):
    compact(loaded, "create table new.mine as select 7::variant as v")
    outcome = load_second(loaded)
    assert (outcome.code, "DuckDB 1.4 cannot read it" in outcome.err) == (0, True)
    assert (loaded.value(LANDED), loaded.value("select v::integer from mine")) == (3, 7)


@pytest.mark.parametrize(
    ("error", "advice"),
    [
        (
            'Cannot open file "w.duckdb": The process cannot access the file because it is being'
            " used by another process.\r\n\nFile is already open in \nC:\\BI\\tool.exe (PID 97)",
            "held open by C:\\BI\\tool.exe (PID 97). Close it",
        ),
        ('Could not set lock on file "w.duckdb": Resource unavailable', "by another program"),
        ('Cannot open file "w.duckdb": Permission denied', "its permissions"),
        ("Trying to read a database file with version number 99", "Upgrade"),
    ],
    ids=["a lock on Windows", "a lock without a holder", "no permission", "a later DuckDB"],
)
def test_only_damage_calls_for_a_backup(error, advice):
    said = database.why_not_opened(error)
    assert (advice in said, "backup" in said) == (True, False)


def test_a_replaced_file_keeps_its_owner_its_group_and_its_mode(loaded):
    is_root = os.geteuid() == 0
    groups = {4321} if is_root else set(os.getgroups()) - {os.getegid()}
    if not groups:
        pytest.skip("needs a second group")
    wanted, exported = (
        (1234 if is_root else os.geteuid(), min(groups), 0o640),
        loaded.root / "f.csv",
    )
    exported.touch()
    for path in (loaded.database, exported):
        os.chown(path, *wanted[:2])
        path.chmod(wanted[2])
    assert load_second(loaded).code == 0
    loaded.run("export", "raw.files", "--to", exported)
    for status in (loaded.database.stat(), exported.stat()):
        assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == wanted


def test_plain_duckdb_sees_a_new_file_only_once_its_older_connections_are_closed(loaded):
    """The manual says so, for BI tools that are written in Python."""
    command = [COMMAND, "load", loaded.write("second.csv", SECOND), "--station", "s"]
    with duckdb.connect(loaded.database, read_only=True):
        subprocess.run(command, cwd=loaded.root, check=True, capture_output=True)
        with duckdb.connect(loaded.database, read_only=True) as second:
            assert second.execute(LANDED).fetchall() == [(1,)]
    with duckdb.connect(loaded.database, read_only=True) as third:
        assert third.execute(LANDED).fetchall() == [(3,)]
