"""Opens gzip, bzip2, xz, zip and tar, by content and within the limits."""

import bz2
import gzip
import hashlib
import lzma
import mmap
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from loaders import limits
from loaders.errors import Refusal
from loaders.files import logfile, spool
from loaders.files.logfile import LogFile
from loaders.files.paths import could_be_log, storable

_COMPRESSORS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
# zipfile raises RuntimeError for a password or an unknown method.
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError)
_ARCHIVE_DAMAGE = (*_DAMAGE, zipfile.BadZipFile, tarfile.TarError)


@dataclass(frozen=True)
class Unreadable:
    path: str
    reason: str


def unpack(path: Path) -> Iterator[LogFile | Unreadable]:
    """The logs in a file: itself, or its members, named `archive/member`."""
    try:
        with path.open("rb") as stream:
            yield from _Unpacker(path.stat().st_size).walk(storable(path), stream, depth=0)
    except OSError as error:
        yield Unreadable(storable(path), f"{error.strerror}. Check the file and its owner.")


def check_zip(archive: zipfile.ZipFile, most_bytes: int) -> None:
    """Refuse a zip, or a workbook, by its table of contents."""
    members = archive.infolist()
    size = sum(member.file_size for member in members)
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise Refusal(f"it has over {limits.ARCHIVE_MEMBERS:,} members. Split it.")
    if size > most_bytes:
        raise Refusal(f"it unpacks to over the limit of {most_bytes >> 30} GiB. Split it.")
    _check_expansion(size, sum(member.compress_size for member in members))


def _check_expansion(unpacked: int, packed: int) -> None:
    if unpacked > max(limits.EXPANSION_FREE_BYTES, limits.EXPANSION * packed):
        raise Refusal(
            f"it expands beyond the limit of {limits.EXPANSION} times its size, as no log does."
            " If it is one, unpack it first."
        )


class _Unpacker:
    """Walks one file on disk, counting all that comes out of it."""

    def __init__(self, packed_bytes: int) -> None:
        self.packed_bytes = packed_bytes
        self.unpacked_bytes = 0

    def walk(self, name: str, stream: IO[bytes], depth: int) -> Iterator[LogFile | Unreadable]:
        try:
            yield from self._contents(name, stream, depth)
        except Refusal as refusal:
            yield Unreadable(name, str(refusal))
        except _ARCHIVE_DAMAGE as error:
            yield Unreadable(name, f"it cannot be unpacked ({error}). Copy or pack it again.")

    def _contents(self, name: str, stream: IO[bytes], depth: int) -> Iterator[LogFile | Unreadable]:
        if depth > limits.ARCHIVE_DEPTH:
            raise Refusal(f"archives nest over {limits.ARCHIVE_DEPTH} deep here. Unpack it first.")
        head = stream.read(262)
        stream.seek(0)
        for magic, decompress in _COMPRESSORS.items():
            if head.startswith(magic):
                yield from self._contents(name, decompress(stream), depth + 1)
                return
        if head[257:] == b"ustar" or (head.startswith(b"PK\x03\x04") and not _is_workbook(stream)):
            stream.seek(0)
            members = _zip_members(stream) if head.startswith(b"PK") else _tar_members(stream)
            logs = [(member, open_) for member, open_ in members if could_be_log(Path(member))]
            if not logs:
                raise Refusal("the archive holds no log. Check it.")
            for member, open_member in logs:
                yield from self.walk(f"{name}/{storable(member)}", open_member(), depth + 1)
        else:
            stream.seek(0)
            yield self._log(name, stream, on_disk=depth == 0)

    def _log(self, name: str, stream: IO[bytes], on_disk: bool) -> LogFile:
        """A long log is copied to a temporary file, so that its logger cannot change it midway."""
        digest = hashlib.sha256()
        with SpooledTemporaryFile(logfile.LONG_BYTES) as copy:
            while chunk := stream.read(2**20):
                self.unpacked_bytes += len(chunk)
                self._check_size(self.packed_bytes if on_disk else copy.tell() + len(chunk))
                digest.update(chunk)
                spool.write(copy, chunk)
            is_long = copy.tell() > logfile.LONG_BYTES
            copy.seek(0)
            file = LogFile(name, _mapped(copy) if is_long else copy.read())
        file.sha256 = digest.hexdigest()
        return file

    def _check_size(self, log_bytes: int) -> None:
        if log_bytes > limits.STREAMED_BYTES:
            raise Refusal(f"it is over the limit of {limits.STREAMED_BYTES >> 30} GiB. Split it.")
        if self.unpacked_bytes > limits.ARCHIVE_BYTES:
            raise Refusal(f"its archive is over {limits.ARCHIVE_BYTES >> 30} GiB. Split it.")
        _check_expansion(self.unpacked_bytes, self.packed_bytes)


def _mapped(file: IO[bytes]) -> mmap.mmap:
    return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def _is_workbook(stream: IO[bytes]) -> bool:
    return "xl/workbook.xml" in zipfile.ZipFile(stream).namelist()


def _zip_members(stream: IO[bytes]) -> Iterator[tuple[str, Callable[[], Any]]]:
    archive = zipfile.ZipFile(stream)
    check_zip(archive, limits.ARCHIVE_BYTES)
    for member in sorted(archive.infolist(), key=lambda member: member.filename):
        if not member.filename.endswith("/"):
            yield member.filename, partial(archive.open, member)


def _tar_members(stream: IO[bytes]) -> Iterator[tuple[str, Callable[[], Any]]]:
    archive = tarfile.TarFile(fileobj=stream)
    for count, member in enumerate(archive):
        if count >= limits.ARCHIVE_MEMBERS or member.size > limits.STREAMED_BYTES:
            raise Refusal("it has too many members, or one that is too large. Split it.")
        if member.isfile():
            yield member.name, partial(archive.extractfile, member)
