"""Keeps the import paths of earlier releases working, such as `from udfs import p618`."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each former module, and the one that now has its contents.
MOVED = {
    "udfs.arguments": "udfs.bridge.arguments",
    "udfs.attenuation": "udfs.drops.attenuation",
    "udfs.bulk": "udfs.drops.bulk",
    "udfs.conversion": "udfs.drops.conversion",
    "udfs.crossings": "udfs.links.crossings",
    "udfs.drops": "udfs.drops.raindrops",
    "udfs.estimators": "udfs.drops.estimators",
    "udfs.families": "udfs.drops.families",
    "udfs.fits": "udfs.drops.fits",
    "udfs.geometry": "udfs.links.geometry",
    "udfs.maps": "udfs.maps.rain",
    "udfs.mie": "udfs.drops.mie",
    "udfs.p1623": "udfs.links.p1623",
    "udfs.p530": "udfs.links.p530",
    "udfs.p618": "udfs.links.p618",
    "udfs.p618_effects": "udfs.links.p618_effects",
    "udfs.p838": "udfs.links.p838",
    "udfs.rain_cells": "udfs.links.rain_cells",
    "udfs.synthetic_storm": "udfs.links.synthetic_storm",
    "udfs.tmatrix": "udfs.drops.tmatrix",
}


class _Finder:
    """Asked last, so only for a path that has no file. It gives the moved module itself."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


def install() -> None:
    sys.meta_path.append(_Finder())


def names_once_in(package: str) -> Callable[[str], Any]:
    """The `__getattr__` of a package that has taken a former module's path."""

    def moved(name: str) -> Any:
        if not name.startswith("_") and hasattr(module := import_module(MOVED[package]), name):
            return getattr(module, name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return moved
