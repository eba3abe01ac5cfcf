"""Bytes to numbered lines, whatever the encoding and the line end."""

import codecs
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders import limits
from loaders.errors import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = bytes([0x01, *range(0x04, 0x09), *range(0x0E, 0x1A)])
# Spaces, the frame of a serial telegram, DOS's end of file, and a byte-order mark.
PADDING = " \t\xa0\x02\x03\x1a\ufeff"
# East Asian text has a full-width form of each digit and sign, and of the space.
NARROW = {ord(sign) + 0xFEE0: sign for sign in "0123456789+-./:"} | {0x3000: " "}


@dataclass(frozen=True)
class Lines:
    """The lines that are not blank, and where each stands in the file, counting from 1."""

    ended: pa.Array  # each with its line feed, so that they need not be copied out of the file
    number: np.ndarray

    def texts(self, rows: np.ndarray | slice = slice(None)) -> list[str]:
        return [line[:-1] for line in self[rows].ended.to_pylist()]

    def __getitem__(self, rows: np.ndarray | slice) -> "Lines":
        chosen = self.ended[rows] if isinstance(rows, slice) else self.ended.take(rows)
        return Lines(chosen, self.number[rows])

    def numbered(self) -> list[tuple[int, str]]:
        return list(zip(self.number.tolist(), self.texts(), strict=True))


def lines_of(content: bytes, encoding: str | None = None) -> Lines:
    """`encoding` is that of a file which is in no form of Unicode."""
    content = _with_line_feeds(_with_narrow_digits(_in_utf8(content, encoding)))
    data = np.frombuffer(content, np.uint8)
    lines = cut_after(data, np.flatnonzero(data == ord("\n")))
    length = pc.binary_length(pc.utf8_trim(lines, PADDING + ',;"\0\n')).to_numpy()
    if length.max() > limits.LINE_CHARACTERS:
        raise Refusal(
            f"line {length.argmax() + 1} is over the limit of {limits.LINE_CHARACTERS:,}"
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
    return Lines(lines if written.all() else lines.filter(written), np.flatnonzero(written) + 1)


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
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return content if content.endswith(b"\n") else content + b"\n"


def _with_narrow_digits(content: bytes) -> bytes:
    return content.decode().translate(NARROW).encode() if b"\xef\xbc" in content else content


def _in_utf8(content: bytes, encoding: str | None) -> bytes:
    if wide := _wide_encoding(content):
        return content.decode(wide, errors="replace").encode()
    head = content[:2000]
    if len(head) - len(head.translate(None, _NOT_TEXT)) > 0.02 * len(head):
        raise Refusal("it is neither text, xlsx, Parquet nor netCDF. Export it as CSV.")
    content = content.removeprefix(codecs.BOM_UTF8)
    try:
        content.decode()
    except UnicodeDecodeError:
        # Legacy code pages agree on digits and punctuation, so the choice changes no number.
        return content.decode(encoding or "cp1252", errors="replace").encode(errors="replace")
    return content


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    for letters, zeros, encoding in ((0, 1, "utf-16-le"), (1, 0, "utf-16-be")):
        if head[zeros::2].count(0) > 0.4 * len(head) and 0 not in head[letters::2]:
            return encoding
    return None
