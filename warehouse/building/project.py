"""The dbt project that is run: a copy of rainfade's own, with the user's models added."""

import hashlib
import shutil
from collections.abc import Iterable
from pathlib import Path

from warehouse.errors import RainfadeError
from warehouse.folder import PROJECT, Folder

# dbt's selector for the user's nodes.
OWN = "path:*/own"
_OWN_SUFFIXES = {
    "models": (".sql", ".yml", ".yaml", ".md"),
    "macros": (".sql",),
    "seeds": (".csv", ".yml", ".yaml"),
    "tests": (".sql",),
}


def own_files(folder: Folder) -> list[Path]:
    """The user's dbt files. Without a model among them, the folders are taken for other work."""
    files = {
        kind: sorted(
            path
            for path in (folder.root / kind).rglob("[!.]*")
            if path.suffix in suffixes and path.is_file()
        )
        for kind, suffixes in _OWN_SUFFIXES.items()
    }
    has_model = any(path.suffix == ".sql" for path in files["models"])
    return [path for paths in files.values() for path in paths] if has_model else []


def assemble(folder: Folder) -> Path:
    """dbt then writes neither into the install nor among the user's files."""
    project = folder.work.resolve() / "dbt" / "project"
    shutil.rmtree(project, ignore_errors=True)
    copies = {path: project / path.relative_to(PROJECT) for path in _our_files()}
    for path in own_files(folder):
        kind, *rest = path.relative_to(folder.root).parts
        copies[path] = project.joinpath(kind, "own", *rest)
    for source, target in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    return project


def our_digest() -> str:
    """Changes with any formula or model, and so whenever the same `raw` could give other marts."""
    return _digest(
        [*_our_files(), *sorted((PROJECT.parent / "udfs").rglob("*.py"))], PROJECT.parent
    )


def own_digest(folder: Folder) -> str:
    return _digest(own_files(folder), folder.root)


def _our_files() -> list[Path]:
    folders = (path for kind in _OWN_SUFFIXES for path in (PROJECT / kind).rglob("*.*"))
    return sorted([*PROJECT.glob("[!.]*.yml"), *folders])


def _digest(files: Iterable[Path], base: Path) -> str:
    digest = hashlib.sha256()
    for path in files:
        try:
            digest.update(bytes(path.relative_to(base)) + b"\0" + path.read_bytes() + b"\0")
        except OSError as error:
            raise RainfadeError(f"{path}: {error.strerror}. Check the file's owner.") from None
    return digest.hexdigest()
