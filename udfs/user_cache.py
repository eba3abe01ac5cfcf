"""Keeps what is slow to make in the user's cache folder. Nothing there is ever needed.

An entry ends in its checksum, so a damaged one counts as absent. It appears by a rename, so a
reader or a second writer never sees half of one. Where nothing can be written, nothing is kept.
"""

import mmap
import os
import zlib
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile

import platformdirs

_CHECKSUM_BYTES = 4


def folder() -> Path:
    return Path(os.environ.get("RAINFADE_CACHE") or platformdirs.user_cache_dir("rainfade", False))


def read(name: str) -> memoryview | None:
    try:
        with (folder() / name).open("rb") as file:
            entry = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError):  # the second is for an empty file
        return None
    content = entry[:-_CHECKSUM_BYTES]
    return content if entry[-_CHECKSUM_BYTES:] == _checksum(content) else None


def write(name: str, content: bytes) -> None:
    with suppress(OSError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        with NamedTemporaryFile(dir=folder(), prefix=".", delete=False) as file:
            try:
                file.writelines((content, _checksum(content)))
                file.close()
                Path(file.name).replace(folder() / name)
            finally:
                Path(file.name).unlink(missing_ok=True)


def keep_newest(pattern: str, count: int) -> None:
    with suppress(OSError):
        for path in sorted(folder().glob(pattern), key=os.path.getmtime)[:-count]:
            path.unlink()


def _checksum(content: bytes | memoryview) -> bytes:
    return zlib.crc32(content).to_bytes(_CHECKSUM_BYTES)
