"""Bytes to numbered lines, whatever the encoding and the line end."""

import codecs
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders import limits
from loaders.errors import ReadWhole, Refusal
from loaders.files.omissions import Omissions

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = bytes([0x01, *range(0x04, 0x09), *range(0x0E, 0x1A)])
_IS_ALPHANUMERIC = np.array([bytes([byte]).isalnum() for byte in range(256)])
# Spaces, the frame of a serial telegram, DOS's end of file, and a byte-order mark.
PADDING = " \t\xa0\x02\x03\x1a\ufeff"
# East Asian text has a full-width form of each digit and sign, and of the space.
NARROW = {ord(sign) + 0xFEE0: sign for sign in "0123456789+-./:"} | {0x3000: " "}


@dataclass(frozen=True)
class Lines:
    """The lines that are not blank, and where each stands in the file, counting from 1."""

    ended: pa.Array  # each with its line feed, so that they need not be copied out of the file
    number: np.ndarray
    omissions: Omissions | None = None

    @classmethod
    def joined(cls, parts: Sequence["Lines"]) -> "Lines":
        ended = pa.concat_arrays([part.ended for part in parts])
        return cls(ended, np.concatenate([part.number for part in parts]))

    def texts(self, rows: np.ndarray | slice = slice(None)) -> list[str]:
        return [line[:-1] for line in self[rows].ended.to_pylist()]

    def __getitem__(self, rows: np.ndarray | slice) -> "Lines":
        chosen = self.ended[rows] if isinstance(rows, slice) else self.ended.take(rows)
        return replace(self, ended=chosen, number=self.number[rows])

    def numbered(self) -> list[tuple[int, str]]:
        return list(zip(self.number.tolist(), self.texts(), strict=True))


def lines_of(content: bytes, encoding: str | None = None) -> Lines:
    """`encoding` is that of a file which is in no form of Unicode."""
    return _numbered(_in_utf8(content, encoding), first=1)[0]


def in_blocks(contents: Iterable[bytes], encoding: str | None) -> Iterator[Lines]:
    """The same, for a text that comes in parts, each of which ends with a whole line."""
    first, is_unicode = 1, set()
    for content in contents:
        if not content.isascii():
            is_unicode.add(_is_utf8(content.removeprefix(codecs.BOM_UTF8)))
        if len(is_unicode) > 1 or wide_encoding(content):  # one encoding must serve for it all
            raise ReadWhole
        lines, first = _numbered(_in_utf8(content, encoding), first)
        yield lines


def _numbered(content: bytes, first: int) -> tuple[Lines, int]:
    """The lines, counting from `first`; and the number that comes after them."""
    content = _with_line_feeds(_with_narrow_digits(content))
    data = np.frombuffer(content, np.uint8)
    ends = np.flatnonzero(data == ord("\n"))
    lines, after = cut_after(data, ends), first + len(ends)
    if b"\0" not in content and _are_all_written(data, ends):
        return Lines(lines, np.arange(first, after)), after
    length = pc.binary_length(pc.utf8_trim(lines, PADDING + ',;"\0\n')).to_numpy()
    if length.max() > limits.LINE_CHARACTERS:
        raise Refusal(
            f"line {length.argmax() + first} is over the limit of {limits.LINE_CHARACTERS:,}"
            " characters. Check that this is a log."
        )
    if not length.any():
        raise Refusal("it is empty. Copy it again, or remove it.")
    written = length > 0
    if b"\0" in content:
        # A power cut leaves a run of NULs where lines were lost: keep one as evidence.
        written |= pc.match_substring(lines, "\0").to_numpy(zero_copy_only=False)
        lines = pc.replace_substring_regex(lines, "^\\x00+([^\\x00\\n])", "\\1")
        lines = pc.replace_substring_regex(lines, "\\x00+", "\u2400")
    lines = lines if written.all() else lines.filter(written)
    return Lines(lines, np.flatnonzero(written) + first), after


def _are_all_written(data: np.ndarray, ends: np.ndarray) -> bool:
    """Whether a glance shows that no line is blank, and none too long."""
    length = np.diff(ends, prepend=-1)
    if length.min() < 3 or length.max() > limits.LINE_CHARACTERS:
        return False
    second, last = data.take(ends - length + 2), data.take(ends - 1)
    return bool(_IS_ALPHANUMERIC.take(second).all() or _IS_ALPHANUMERIC.take(last).all())


def cut_after(data: np.ndarray, marks: np.ndarray) -> pa.Array:
    """The texts that end with the bytes at `marks`. They share the memory of `data`."""
    bounds = np.zeros(len(marks) + 1, np.int64)
    np.add(marks, 1, out=bounds[1:])
    return pa.LargeStringArray.from_buffers(len(marks), pa.py_buffer(bounds), pa.py_buffer(data))


def bytes_of(texts: pa.Array) -> tuple[np.ndarray, np.ndarray]:
    """Where each text begins and the last ends, in the bytes of them all."""
    is_large = pa.types.is_large_string(texts.type)
    _, offsets, data = (texts if is_large else texts.cast(pa.large_string())).buffers()
    bounds = np.frombuffer(offsets, np.int64, len(texts) + 1, 8 * texts.offset)
    content = np.frombuffer(data or b"", np.uint8)[bounds[0] : bounds[-1]]
    return (bounds - bounds[0] if bounds[0] else bounds), content


def _with_line_feeds(content: bytes) -> bytes:
    if b"\r" in content:
        data = np.frombuffer(content, np.uint8)
        following = data.take(np.flatnonzero(data == ord("\r")) + 1, mode="clip")
        if (following == ord("\n")).all():  # as Windows writes them, which is quicker to undo
            content = content.replace(b"\r", b"")
        else:
            content = (
                content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            )
    return content if content.endswith(b"\n") else content + b"\n"


def _with_narrow_digits(content: bytes) -> bytes:
    has_wide = not content.isascii() and b"\xef\xbc" in content
    return content.decode().translate(NARROW).encode() if has_wide else content


def _in_utf8(content: bytes, encoding: str | None) -> bytes:
    if wide := wide_encoding(content):
        return content.decode(wide, errors="replace").encode()
    head = content[:2000]
    if len(head) - len(head.translate(None, _NOT_TEXT)) > 0.02 * len(head):
        raise Refusal("it is neither text, xlsx, Parquet nor netCDF. Export it as CSV.")
    content = content.removeprefix(codecs.BOM_UTF8)
    if content.isascii() or _is_utf8(content):
        return content
    # Legacy code pages agree on digits and punctuation, so the choice changes no number.
    return content.decode(encoding or "cp1252", errors="replace").encode(errors="replace")


def _is_utf8(content: bytes) -> bool:
    try:
        content.decode()
    except UnicodeDecodeError:
        return False
    return True


def wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    for letters, zeros, encoding in ((0, 1, "utf-16-le"), (1, 0, "utf-16-be")):
        if head[zeros::2].count(0) > 0.4 * len(head) and 0 not in head[letters::2]:
            return encoding
    return None
