import json
import lzma
import re
import shutil
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from tests.promises.keep import RELEASES
from tests.synthetic import gauge
from tests.workspace import ROOT, Workspace


@dataclass
class Kept:
    """What a release wrote. Its logs are gone."""

    folder: Path

    @property
    def surface(self):
        return json.loads((self.folder / "surface.json").read_text(encoding="utf-8"))

    def unpack(self, root):
        site = Workspace(shutil.copytree(self.folder, root, dirs_exist_ok=True))
        site.database.write_bytes(lzma.decompress((root / "warehouse.duckdb.xz").read_bytes()))
        return site


@pytest.fixture(scope="session", params=sorted(RELEASES.iterdir()), ids=lambda path: path.name)
def release(request):
    return Kept(request.param)


@pytest.fixture(scope="session")
def stored(release, tmp_path_factory):
    """The release's folder, as it left it."""
    return release.unpack(tmp_path_factory.mktemp("stored"))


@pytest.fixture(scope="session")
def upgraded(release, made_once):
    """The same, after today's code has loaded a new station into it and built it."""

    def upgrade(site):
        release.unpack(site.root)
        site.load("new", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1.5}))
        site.run("build")

    return made_once(f"upgraded-{release.folder.name}", upgrade)


@pytest.fixture(scope="session")
def is_corrected():
    """Whether the manual's upgrade steps say that a function's or a table's results change."""
    page = (ROOT / "docs/upgrading.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (.*?) \|", page.partition("## Corrected results")[2], re.MULTILINE)
    patterns = re.findall(r"`(.*?)`", " ".join(rows))
    return lambda *names: any(fnmatchcase(name, each) for name in names for each in patterns)
