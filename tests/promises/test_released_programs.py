"""A program written against a release keeps working in today's rainfade."""

import pkgutil
import shlex

import pytest

from tests.promises import surface


@pytest.fixture(scope="module")
def today(upgraded):
    return surface.describe(upgraded.database)


def test_every_command_keeps_its_flags(release):
    commands = surface.commands()
    for command, flags in release.surface["commands"].items():
        assert flags.items() <= commands[command].items(), command


def test_every_call_keeps_its_exit_code_even_before_the_first_build(release, tmp_path, monkeypatch):
    site, codes = release.unpack(tmp_path), release.surface["exit_codes"]
    monkeypatch.chdir(tmp_path)
    assert {call: site.attempt(*shlex.split(call)).code for call in codes} == codes


def test_every_setting_keeps_its_values_and_its_default(release, is_corrected):
    before, now = release.surface["settings"], surface.settings()
    assert before.keys() <= now.keys()
    for key, new in now.items():
        if (old := before.get(key)) is None:
            assert not (new.get("required") and key.rpartition(".")[0] in before), key
            continue
        assert old.get("required") or not new.get("required"), key
        assert "enum" not in new or set(old["enum"]) <= set(new["enum"]), key
        assert all(new[limit] <= old[limit] for limit in new if limit.endswith("inimum")), key
        assert all(new[limit] >= old[limit] for limit in new if limit.endswith("aximum")), key
        assert old.get("default") == new.get("default") or is_corrected(key.split(".")[-1]), key


def test_every_sql_function_keeps_its_arguments_and_its_answer(release, today, ask, is_corrected):
    for name, old in release.surface["functions"].items():
        parameters, count = today["functions"][name]["parameters"], len(old["parameters"])
        assert all(":=" in added for added in parameters[count:]), name
        for was, now in zip(old["parameters"], parameters[:count], strict=True):
            assert was in (now, now.split()[0]) or is_corrected(name), name
            assert was.split()[0] == now.split()[0], name
        answer, expected = ask(old["example"]), old["answer"]
        if isinstance(expected, dict):
            answer, expected = [answer[field] for field in expected], list(expected.values())
        else:
            answer, expected = [answer], [expected]
        assert is_corrected(name) or answer == [pytest.approx(part) for part in expected], name


def test_every_table_keeps_its_columns_in_their_order(release, today):
    for table, columns in release.surface["tables"].items():
        assert today["tables"][table][: len(columns)] == columns, table


def test_every_python_name_keeps_its_parameters(release):
    for name, before in release.surface["python"].items():
        found = pkgutil.resolve_name(name)
        now = surface.parameters(found)
        assert all(new in (old, f"{old}=") for old, new in zip(before, now, strict=False)), name
        assert len(now) >= len(before), name
        assert all(added.endswith("=") for added in now[len(before) :]), name
