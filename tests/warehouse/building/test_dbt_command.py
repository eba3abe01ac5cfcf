import socket
from importlib.metadata import version

import pytest

from warehouse.building.dbt_command import DbtCommand


@pytest.mark.parametrize(
    ("line", "name", "writes", "builds_everything"),
    [
        ("--log-format text run -s x", "run", True, False),
        ("--log-level debug build --threads 2", "build", True, True),
        ("build --exclude x", "build", True, False),
        ("run -s docs serve", "run", True, False),
        ("run --no-empty", "run", True, False),
        ("run --empty", "run", False, False),
        ("run --sample=3days", "run", False, False),
        ("run-operation mine --args {}", "run-operation", True, False),
        ("--log-path run ls -s build", "ls", False, False),
        ("docs --log-format text serve", "docs serve", False, False),
    ],
)
def test_the_command_is_the_one_that_dbt_would_run(line, name, writes, builds_everything):
    command = DbtCommand.parse(line.split())
    assert (command.name, command.writes) == (name, writes)
    assert command.builds_everything == builds_everything
    assert command.opens_the_warehouse == (name != "docs serve")


@pytest.mark.parametrize(
    "line", ["run -tprod", "--profile=x run", "run --project-dir x", "rnu", "run --nonsense"]
)
def test_what_dbt_would_refuse_or_rainfade_must_set_is_wrong_usage(here, line):
    assert here.attempt("dbt", *line.split()).code == 2


@pytest.mark.parametrize("flag", ["--version", "-V", "run -v"])
def test_the_version_is_given_without_the_network(here, monkeypatch, flag):
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("it asked for a host"))
    assert f"dbt-core {version('dbt-core')}" in here.run("dbt", *flag.split()).out
