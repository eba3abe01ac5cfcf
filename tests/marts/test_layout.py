"""The dbt project reads in one direction, and each of its models says what it is for."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from tests.workspace import COMMAND
from warehouse.folder import PROJECT

SUBJECTS = ("record", "rates", "drops", "links", "notes")


@pytest.fixture(scope="module")
def models(module_folder):
    """Each model as dbt sees it, and so with the tables that it reads through macros."""
    module_folder.write("rainfade.toml", "[stations.any]\n")
    listing = ["dbt", "ls", "--quiet", "--resource-type", "model", "--output", "json"]
    done = subprocess.run(
        [COMMAND, "--dir", module_folder.root, *listing], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    found = {model["unique_id"]: model for model in map(json.loads, done.stdout.splitlines())}
    assert len(found) == len(list((PROJECT / "models").rglob("*.sql")))
    return found


def folders(model):
    return Path(model["original_file_path"]).parent.parts[1:]


def reads(models):
    """Each pair of a model and one that it reads."""
    return [
        (model, models[node])
        for model in models.values()
        for node in model["depends_on"]["nodes"]
        if node in models
    ]


def test_every_model_has_a_subject(models):
    assert {folders(model)[0] for model in models.values()} == set(SUBJECTS)


def test_no_subject_reads_a_later_one(models):
    assert [
        f"{reader['name']} reads {read['name']}"
        for reader, read in reads(models)
        if SUBJECTS.index(folders(read)[0]) > SUBJECTS.index(folders(reader)[0])
    ] == []


def test_staging_reads_no_step_and_no_mart(models):
    assert [
        f"{reader['name']} reads {read['name']}"
        for reader, read in reads(models)
        if "staging" in folders(reader) and "staging" not in folders(read)
    ] == []


@pytest.mark.parametrize(
    ("folder", "prefix", "schema"),
    [("staging", "stg_", "staging"), ("steps", "int_", "intermediate")],
)
def test_a_models_folder_name_and_schema_agree(models, folder, prefix, schema):
    in_folder = {model["name"] for model in models.values() if folder in folders(model)}
    named = {model["name"] for model in models.values() if model["name"].startswith(prefix)}
    in_schema = {model["name"] for model in models.values() if model["config"]["schema"] == schema}
    assert in_folder == named
    assert in_folder == in_schema, "a topic with steps needs its line in dbt_project.yml"


def test_every_model_opens_with_a_comment_on_its_purpose():
    opening = re.compile(r"-- [A-Z].*\n(-- .*\n)*(?<=\.\n)")
    assert [
        path.name
        for path in (PROJECT / "models").rglob("*.sql")
        if not opening.match(path.read_text(encoding="utf-8"))
    ] == []
