"""The dbt project that is run: a copy of rainfade's own, with the user's models added."""

import hashlib
import os
import re
import shutil
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from warehouse.errors import RainfadeError
from warehouse.folder import PROJECT, Folder

# dbt's selector for the user's nodes.
OWN = "path:*/own"
_OWN_SUFFIXES = {
    "models": (".sql", ".py", ".yml", ".yaml", ".md"),
    "macros": (".sql",),
    "seeds": (".csv", ".yml", ".yaml"),
    "tests": (".sql",),
}
_PYTHON_MODEL = re.compile(rb"^def model\(\s*dbt\b", re.MULTILINE)
_VARIABLE = re.compile(rb"""env_var\(\s*\\?['"](\w+)""")


def own_files(folder: Folder) -> list[Path]:
    """The user's dbt files. Without a model among them, the folders are taken for other work."""
    files = {
        kind: [path for path in _files(folder, kind, *suffixes) if not _is_plain_python(path)]
        for kind, suffixes in _OWN_SUFFIXES.items()
    }
    has_model = any(path.suffix in (".sql", ".py") for path in files["models"])
    return [path for paths in files.values() for path in paths] if has_model else []


def passed_over(folder: Folder) -> Iterator[tuple[Path, str]]:
    """The files that a user of dbt would expect to be built, each with the reason why it is not."""
    if own_files(folder):
        for path in filter(_is_plain_python, _files(folder, "models", ".py")):
            yield path, "it has no function model(dbt, session), so it is not built. Move it."
        for path in _files(folder, "snapshots", ".sql", ".yml", ".yaml"):
            yield path, "rainfade builds no snapshots. Keep them in a dbt project of your own."


def is_own(path_in_project: str) -> bool:
    return Path(path_in_project).parts[1:2] == ("own",)


def our_models() -> set[str]:
    return {path.stem for path in (PROJECT / "models").rglob("*.sql")}


def assembled(folder: Folder) -> Path:
    return folder.work.resolve() / "dbt" / "project"


def has_own_macros(folder: Folder) -> bool:
    """A macro can take the place of one of dbt's, and so change the SQL of our models."""
    return any(path.is_relative_to(folder.root / "macros") for path in own_files(folder))


def assemble(folder: Folder) -> Path:
    """dbt then writes neither into the install nor among the user's files."""
    project = assembled(folder)
    shutil.rmtree(project, ignore_errors=True)
    copies = {path: project / path.relative_to(PROJECT) for path in _our_files()}
    for path in own_files(folder):
        kind, *rest = path.relative_to(folder.root).parts
        copies[path] = project.joinpath(kind, "own", *rest)
    for source, target in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    return project


@cache
def our_digest() -> str:
    """Changes with any formula or model, and so whenever the same `raw` could give other marts."""
    return _digest(
        [*_our_files(), *sorted((PROJECT.parent / "udfs").rglob("*.py"))], PROJECT.parent
    )


def own_digest(folder: Folder) -> str:
    """Changes with the user's files, and with the environment variables that they read."""
    files = own_files(folder)
    names = {name.decode() for path in files for name in _VARIABLE.findall(_read(path))}
    values = "".join(f"{name}={os.environ.get(name)!a}" for name in sorted(names))
    return _digest(files, folder.root, values.encode())


def _files(folder: Folder, kind: str, *suffixes: str) -> list[Path]:
    found = (folder.root / kind).rglob("[!.]*")
    return sorted(path for path in found if path.suffix in suffixes and path.is_file())


def _is_plain_python(path: Path) -> bool:
    return path.suffix == ".py" and not _PYTHON_MODEL.search(_read(path))


def _our_files() -> list[Path]:
    folders = (path for kind in _OWN_SUFFIXES for path in (PROJECT / kind).rglob("*.*"))
    return sorted([*PROJECT.glob("[!.]*.yml"), *folders])


def _digest(files: Iterable[Path], base: Path, more: bytes = b"") -> str:
    digest = hashlib.sha256(more)
    for path in files:
        digest.update(bytes(path.relative_to(base)) + b"\0" + _read(path) + b"\0")
    return digest.hexdigest()


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise RainfadeError(f"{path}: {error.strerror}. Check the file's owner.") from None
