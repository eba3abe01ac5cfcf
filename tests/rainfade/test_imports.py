import subprocess
import sys
from importlib import import_module

import pytest

import rainfade
import warehouse
from udfs import aliases


def test_the_former_package_has_the_same_names():
    assert all(getattr(rainfade, name) is getattr(warehouse, name) for name in warehouse.__all__)


def test_importing_rainfade_imports_no_database_and_no_numerics():
    script = "import rainfade, sys; print({'duckdb', 'numpy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


@pytest.mark.parametrize(("former", "present"), aliases.MOVED.items())
def test_a_former_path_gives_the_very_same_objects(former, present):
    moved = {name: it for name, it in vars(import_module(present)).items() if name[0] != "_"}
    assert all(getattr(import_module(former), name) is it for name, it in moved.items())
