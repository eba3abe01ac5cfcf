"""One log, unpacked, in the forms that the formats read."""

import hashlib
import mmap
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from loaders import limits
from loaders.errors import ReadWhole, Refusal
from loaders.files import delimited, text
from loaders.files.sheet import Sheet

LONG_BYTES = 2**23  # a longer text waits on disk, and is streamed if its form allows
OPENING_BYTES = 2**20  # of a long text, to find its layout in
BLOCK_BYTES = 2**22

_HEAD_LINES = 100
_BINARY_KINDS = {b"PK\x03\x04": "xlsx", b"PAR1": "parquet", b"\x89HDF": "netcdf"}
_BINARY_KINDS |= {b"CDF" + bytes([version]): "netcdf" for version in (1, 2, 5)}


class LogFile:
    def __init__(self, path: str, content: bytes | mmap.mmap, encoding: str | None = None) -> None:
        self.path = path
        self.content = content
        self.encoding = encoding
        self.kind = _BINARY_KINDS.get(content[:4], "text")
        self.has_omissions = False

    @property
    def name(self) -> str:
        return self.path.replace("\\", "/").rpartition("/")[2]

    def decoded_as(self, encoding: str | None) -> "LogFile":
        is_same = encoding in (None, self.encoding)
        return self if is_same else LogFile(self.path, self.content, encoding)

    def with_lines(self, lines: text.Lines) -> "LogFile":
        """The same file, as if it had only these of its lines."""
        file = LogFile(self.path, self.content, self.encoding)
        file.sha256, file.is_long, file.lines = self.sha256, False, lines
        file.has_omissions = bool(lines.omissions and lines.omissions.line.size)
        return file

    @cached_property
    def sha256(self) -> str:
        return self._sha256_of(len(self.content))

    def begins_with(self, size_bytes: int, sha256: str) -> bool:
        """Whether this is an earlier file with more written at its end."""
        return size_bytes <= len(self.content) and self._sha256_of(size_bytes) == sha256

    def whole(self) -> bytes:
        if len(self.content) > limits.FILE_BYTES:
            raise Refusal(
                f"it is over the limit of {limits.FILE_BYTES >> 30} GiB for a log that cannot be"
                " streamed. Split it."
            )
        return self._bytes(0, len(self.content))

    @cached_property
    def lines(self) -> text.Lines:
        return text.lines_of(self.whole(), self.encoding)

    @cached_property
    def is_long(self) -> bool:
        """Whether it is a text that can be read in blocks, and is long enough to gain by that."""
        return (
            self.kind == "text"
            and len(self.content) > LONG_BYTES
            and not text.wide_encoding(opening := self.content[:OPENING_BYTES])
            and opening.count(b"\n") > 1
        )

    def blocks(self) -> Iterator[text.Lines]:
        """A long file's lines: those of its opening, and then the rest, a block at a time."""
        return text.in_blocks(self._cut_at_line_ends(), self.encoding)

    @cached_property
    def opening(self) -> text.Lines:
        """The first lines of a long file, and all those of any other."""
        if self.is_long:
            with suppress(Refusal):  # the whole file may have another fault, or none
                return next(self.blocks())
        return self.lines

    @cached_property
    def head(self) -> list[str]:
        """The first lines that are not blank; none for a binary file."""
        if self.kind != "text":
            return []
        lines = self.opening if len(self.opening.number) >= _HEAD_LINES else self.lines
        return lines.texts(slice(_HEAD_LINES))

    @cached_property
    def sheet(self) -> Sheet:
        return delimited.split(self.lines)

    def line_texts(self, numbers: Sequence[int]) -> list[str]:
        """These lines as written; a binary file has none to show."""
        if self.kind != "text" or not numbers:
            return [""] * len(numbers)
        return self.lines.texts(self.lines.number.searchsorted(numbers))

    def _cut_at_line_ends(self) -> Iterator[bytes]:
        start, size, total = 0, OPENING_BYTES, len(self.content)
        while start < total:
            # A block too short to show its own form goes with the one before it.
            is_last = start and start + 1.5 * size > total
            end = total if is_last else self.content.rfind(b"\n", start, start + size) + 1
            if not end:
                raise ReadWhole
            yield self._bytes(start, end)
            start, size = end, BLOCK_BYTES

    def _sha256_of(self, size_bytes: int) -> str:
        digest = hashlib.sha256()
        for start in range(0, size_bytes, BLOCK_BYTES):
            digest.update(self._bytes(start, min(start + BLOCK_BYTES, size_bytes)))
        return digest.hexdigest()

    def _bytes(self, start: int, end: int) -> bytes:
        copy = self.content[start:end]
        if isinstance(self.content, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
            self.content.madvise(mmap.MADV_DONTNEED)  # or every page read would stay in memory
        return copy
