"""Opens warehouse files."""

import re
from os import PathLike
from pathlib import Path
from typing import Any

import duckdb

from warehouse import migrations
from warehouse.errors import RainfadeError
from warehouse.folder import Folder

# The oldest DuckDB that must be able to read a warehouse: BI tools bundle old drivers.
_STORAGE_VERSION = "v1.4.0"


def in_memory() -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    connection.execute("set global TimeZone = 'UTC'")
    return connection


def attach(path: Path, read_only: bool) -> duckdb.DuckDBPyConnection:
    """Open or create a file, in a DuckDB instance of its own.

    `duckdb.connect(path)` would share the instance of any connection still open on that path,
    and so go on showing a file that a build has since replaced.
    """
    connection = in_memory()
    mode = "read_only" if read_only else f"storage_version '{_STORAGE_VERSION}'"
    try:
        connection.execute(f"attach {literal(path.absolute())} as warehouse (type duckdb, {mode})")
        connection.execute("use warehouse; detach memory")
    except duckdb.Error as error:
        connection.close()
        raise RainfadeError(f"{path}: {_why_not(str(error))}") from None
    return connection


def file_of(where: str | PathLike[str]) -> Path:
    """The warehouse file, given it or its folder."""
    path = Path(where).expanduser()
    return Folder(path).database if path.is_dir() else path


def existing(where: str | PathLike[str], read_only: bool = True) -> duckdb.DuckDBPyConnection:
    """Open a warehouse that this version understands."""
    path = file_of(where)
    if not path.is_file():
        raise RainfadeError(
            f"{path}: there is no warehouse here. Run rainfade load, or check the folder."
        )
    connection = attach(path, read_only)
    try:
        migrations.version(connection, path)
    except RainfadeError:
        connection.close()
        raise
    return connection


def identity(path: Path) -> tuple[int, int] | None:
    """A value that changes when a writing command replaces the file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def records(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = connection.sql(query).to_arrow_table().to_pylist()
    return rows


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _why_not(error: str) -> str:
    if holder := re.search(
        r"Conflicting lock is held in (.*?\(PID \d+\)( by user [^.\s]+)?)", error
    ):
        return (
            f"it is held open by {holder[1]}. Close it there, or have that program open it"
            " read-only, and try again."
        )
    if "file handle conflict" in error:
        return "this program already holds it open. Close that connection, and try again."
    return (
        f"it cannot be opened ({error}). Restore it from a backup, or move it away and load again."
    )
