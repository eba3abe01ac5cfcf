"""Lines to cells: finds the delimiter, and honours quotes."""

import csv
import re
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.files import omissions
from loaders.files.sheet import Sheet
from loaders.files.text import PADDING, Lines, bytes_of, cut_after

_QUOTED = re.compile(r'"[^"]*"')
_DECIMAL_COMMA = re.compile(r"(?<=\s)[-+]?\d+,\d+(?=\s|$)")
# In a file split by spaces, these spaces are inside a cell: between a date and its time, before
# AM or an offset, after a column called Date, and before a unit in brackets.
_JOINED = (
    r"(\d[-/.]\w+[-/.]\d+)\s+(\d{1,2}:\d\d)",
    r"(?i)(:\d\d)\s+((?:[ap]\.?m\.?|utc|gmt|[-+]\d\d:\d\d)(?:\s|$))",
    r"(?i)(\bdate)\s+(time\b)",
    r"(\S)\s+([(\[])",
)


def split(lines: Lines, delimiter: str | None = None) -> Sheet:
    sheet = _split(lines, delimiter or delimiter_of(_sample(lines)))
    return replace(sheet, omissions=lines.omissions)


def _split(lines: Lines, delimiter: str) -> Sheet:
    text = lines.ended
    if delimiter == " ":
        return _split_on_spaces(lines)
    if (bytes_of(text)[1] == ord('"')).any():
        # Most quotes guard nothing, and can go without the slow general parser.
        guards_nothing = f'^(?:[^"]|"[^"{delimiter}]*"[{delimiter}\n])*$'
        if not pc.all(pc.match_substring_regex(text, guards_nothing)).as_py():
            rows = [_split_quoted(line, delimiter) for line in lines.texts()]
            return Sheet.of_rows(rows, lines.number, delimiter)
        text = pc.replace_substring(text, '"', "")
    return _split_plain(text, lines.number, delimiter)


def _split_plain(text: pa.Array, line: np.ndarray, delimiter: str) -> Sheet:
    """Arrow's own split copies cell by cell, which is slow. Here each ends in a space instead."""
    bounds, data = bytes_of(text)
    is_mark = data == ord(delimiter)
    is_mark[bounds[1:] - 1] = True
    marks, data = np.flatnonzero(is_mark), data.copy()
    data[marks] = ord(" ")
    first = np.arange(len(bounds)) * (len(marks) // max(len(line), 1))
    if first[-1] != len(marks) or (marks.take(first[1:] - 1) + 1 != bounds[1:]).any():
        first = marks.searchsorted(bounds)  # the rows are not all of one width
    return Sheet(cut_after(data, marks), first[:-1], np.diff(first), line, delimiter)


def _sample(lines: Lines) -> list[str]:
    """Lines spread over the later part of a file, where titles and headers are rare."""
    later = lines[omissions.middle(lines.number) :]
    texts = later.texts(omissions.spread(later.number, 20))
    return [line for line in texts if not line.startswith("#")] or texts


def delimiter_of(lines: list[str]) -> str:
    bare = [_QUOTED.sub("", line).strip(" ") for line in lines]
    bare = [_DECIMAL_COMMA.sub("0", line) if "," in line else line for line in bare]
    for delimiter in "\t;|,":
        if 2 * sum(delimiter in line for line in bare) >= len(bare):
            return delimiter
    return " "


def _split_quoted(line: str, delimiter: str) -> list[str]:
    # Line by line, so that one unclosed quote spoils one line.
    try:
        return next(csv.reader([line.lstrip("\ufeff")], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return [line]


def _split_on_spaces(lines: Lines) -> Sheet:
    text = pc.replace_substring(pc.utf8_trim(lines.ended, PADDING + "\n"), "\xa0", " ")
    if pc.any(pc.match_substring(text, '"')).as_py():
        rows = [_split_quoted(line, " ") for line in text.to_pylist()]
        return Sheet.of_rows(rows, lines.number, " ")
    for joined in _JOINED:
        text = pc.replace_substring_regex(text, joined, "\\1\x1f\\2")
    text = pc.replace_substring_regex(text, " +|\t", "\t")
    rows = pc.split_pattern(pc.replace_substring(text, "\x1f", " "), "\t")
    return Sheet.of_lists(rows, lines.number, " ")
