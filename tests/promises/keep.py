"""Adds a release to the tests of both promises: `make release COMMIT=a66f3bb`.

That commit's own code loads and builds a synthetic folder, and describes its public surface.
"""

import io
import json
import lzma
import os
import shlex
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from tests.promises import folder
from tests.workspace import ROOT, Workspace

RELEASES = Path(__file__).with_name("releases")
# What a script might run on the built folder, rightly and wrongly. The exit codes are kept.
CALLS = (
    "--version",
    "--help",
    "nonsense",
    "init",
    "status",
    "status --station gauge",
    "status --station absent",
    "sql .tables",
    "sql '.describe rain_exceedance'",
    "sql 'from my_rain' --format csv",
    "sql 'from link_margins' --format json",
    "sql \"from rain_series_filled('gauge', 60, '2021-01-06', '2021-01-07')\"",
    "sql 'from published_spectra(10)'",
    "sql 'from absent'",
    "sql 'select 1' --format absent",
    "export",
    "export stations raw.files --format csv --to tables --station gauge",
    "export link_margins --to plan.xlsx",
    "export absent",
    "export --station absent",
    "report --station gauge --title Synthetic -o page.html",
    "report --station absent",
    "report -o page.txt",
    "load",
    "load absent.csv --station gauge",
    "load absent.csv --station gauge --unit absent",
    "unload",
    "unload absent.csv",
    "unload --station absent",
    "unload --station tips",
    "unload --link slant",
)


class Release:
    """The code of one commit, run with today's dependencies."""

    def __init__(self, commit, tree):
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(tree, filter="data")
        self._environment = os.environ | {"PYTHONPATH": str(tree)}

    def python(self, where, *arguments, check=True):
        command = [sys.executable, "-P", *arguments]
        return subprocess.run(
            command, cwd=where, env=self._environment, check=check, stdout=subprocess.PIPE
        )

    def rainfade(self, where, line, check=True):
        start = "from warehouse.cli import main; main()"
        return self.python(where, "-c", start, *shlex.split(line), check=check).returncode


def keep(commit):
    with TemporaryDirectory(prefix="synthetic") as scratch:
        release, site = Release(commit, Path(scratch, "code")), Workspace(Path(scratch, "site"))
        site.write("rainfade.toml", folder.SETTINGS)
        site.write("models/my_fades.sql", folder.OWN_MODEL)
        kept = shutil.copytree(site.root, Path(scratch, "kept"))
        for name, content, options in folder.loads():
            site.write(f"logs/{name}", content)
            release.rainfade(site.root, f"load logs/{name} {options}")
        release.rainfade(site.root, "build")
        with duckdb.connect(site.database) as connection:
            connection.execute(folder.OWN_TABLE_AND_VIEW)
        (kept / "warehouse.duckdb.xz").write_bytes(lzma.compress(site.database.read_bytes()))

        script = Path(__file__).with_name("surface.py")
        surface = json.loads(release.python(site.root, script, site.database).stdout)
        surface["exit_codes"] = {call: release.rainfade(site.root, call, False) for call in CALLS}
        (kept / "surface.json").write_text(_one_entry_to_a_line(surface), encoding="utf-8")
        shutil.copytree(kept, RELEASES / commit)


def _one_entry_to_a_line(surface):
    def section(name):
        entries = (
            f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in surface[name].items()
        )
        return f'"{name}": {{\n' + ",\n".join(entries) + "\n}"

    return "{\n" + ",\n".join(map(section, surface)) + "\n}\n"


if __name__ == "__main__":
    (given,) = sys.argv[1:] or sys.exit("Name the release: make release COMMIT=...")
    short = subprocess.check_output(["git", "rev-parse", "--short", given], cwd=ROOT, text=True)
    if (RELEASES / short.strip()).exists():
        sys.exit(f"{short.strip()} is kept already, and what a release wrote is never changed.")
    keep(short.strip())
