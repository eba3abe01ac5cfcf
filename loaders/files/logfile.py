"""One log, unpacked, in the forms that the formats read."""

import hashlib
from collections.abc import Sequence
from functools import cached_property

from loaders.files import delimited, text
from loaders.files.sheet import Sheet

_BINARY_KINDS = {b"PK\x03\x04": "xlsx", b"PAR1": "parquet", b"\x89HDF": "netcdf"}
_BINARY_KINDS |= {b"CDF" + bytes([version]): "netcdf" for version in (1, 2, 5)}


class LogFile:
    def __init__(self, path: str, content: bytes, encoding: str | None = None) -> None:
        self.path = path
        self.content = content
        self.encoding = encoding
        self.kind = _BINARY_KINDS.get(content[:4], "text")

    @property
    def name(self) -> str:
        return self.path.replace("\\", "/").rpartition("/")[2]

    def decoded_as(self, encoding: str | None) -> "LogFile":
        is_same = encoding in (None, self.encoding)
        return self if is_same else LogFile(self.path, self.content, encoding)

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    def begins_with(self, size_bytes: int, sha256: str) -> bool:
        """Whether this is an earlier file with more written at its end."""
        return hashlib.sha256(self.content[:size_bytes]).hexdigest() == sha256

    @cached_property
    def lines(self) -> text.Lines:
        return text.lines_of(self.content, self.encoding)

    @cached_property
    def head(self) -> list[str]:
        """The first lines that are not blank; none for a binary file."""
        return self.lines.texts(slice(100)) if self.kind == "text" else []

    @cached_property
    def sheet(self) -> Sheet:
        return delimited.split(self.lines)

    def line_texts(self, numbers: Sequence[int]) -> list[str]:
        """These lines as written; a binary file has none to show."""
        if self.kind != "text" or not numbers:
            return [""] * len(numbers)
        return self.lines.texts(self.lines.number.searchsorted(numbers))
