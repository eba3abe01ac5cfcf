"""The code stays easy to find. `make lint` checks the direction of its imports."""

from collections import Counter

from tests.workspace import ROOT

PACKAGES = ("rainfade", "loaders", "udfs", "warehouse", "dbt_project", "benchmarks", "tests")
SOURCES = (".py", ".sql", ".yml")


def test_no_folder_holds_more_than_twenty_source_files():
    files = (path for name in PACKAGES for path in (ROOT / name).rglob("*"))
    counts = Counter(path.parent.relative_to(ROOT) for path in files if path.suffix in SOURCES)
    assert {str(folder): count for folder, count in counts.items() if count > 20} == {}
