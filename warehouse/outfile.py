"""Writes a file for the user whole, or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from warehouse import permissions
from warehouse.errors import RainfadeError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` if the block ends well."""
    partial = path.with_name(f".{os.getpid()}.{path.name}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        permissions.inherit(partial, path)
        partial.replace(path)
    except (OSError, duckdb.IOException) as error:
        reason = getattr(error, "strerror", None) or error
        raise RainfadeError(
            f"{path}: it could not be written ({reason}). Check the path, the permissions and the"
            " free space."
        ) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def file_name(name: str) -> str:
    """A user's name for something, as one that every system takes for a file."""
    return "".join(
        c if c.isalnum() or c in "_- " or (c == "." and i) else f"%{ord(c):02X}"
        for i, c in enumerate(name)
    )
