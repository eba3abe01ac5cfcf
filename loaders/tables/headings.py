"""Tells the rows of titles, names and units from those of data."""

import re
import unicodedata
from collections import Counter
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.clock import stamps
from loaders.errors import Refusal
from loaders.files import numbers, omissions
from loaders.files.sheet import Cells, Sheet
from loaders.files.text import PADDING, bytes_of

TIME_WORD = re.compile(
    r"date|time|stamp|\bzeit|datum|fecha|hora\b|heure|\bdata\b|\btijd|\bepoch|\butc\b|\byear\b"
    r"|yyyymmdd|aaaammjj"
)


@lru_cache(maxsize=2**12)
def plain(name: str) -> str:
    """A name as lower-case words without accents: 'Precipitación_mm' is 'precipitacion mm'."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    letters = (c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return " ".join("".join(letters).lower().replace("_", " ").split())


def kinds_of(sheet: Sheet, width: int) -> list[str]:
    rows = [sheet.row(index) for index in omissions.spread(sheet.line, 40).tolist()]
    kinds = []
    for column in range(width):
        words = [row[column] for row in rows if column < len(row)]
        seen = Counter(stamps.kind_of(word) for word in words if not numbers.is_marker(word))
        if seen["stamp"]:  # spreadsheets drop the time at midnight
            seen["stamp"] += seen.pop("date", 0)
        kinds.append(seen.most_common(1)[0][0] if seen else "blank")
    return kinds


def first_data_row(head: list[list[str]], sheet: Sheet) -> int:
    """The first row that begins as the body's rows do, up to their date."""
    body = sheet[sheet.middle :] if len(sheet) > 10 else sheet[-2:]
    dated = ("stamp", "date")
    if len(sheet) <= 10:
        body = body[np.array([not is_words(body.row(i)) for i in range(len(body))], dtype=bool)]
    kinds = kinds_of(body, min(int(body.width.max(initial=0)), 50))
    anchors = [i for i, kind in enumerate(kinds) if kind in dated]
    anchors = anchors or [i for i, kind in enumerate(kinds) if kind == "number"]
    if not anchors:
        return len(head)
    anchor = anchors[0]
    wanted = dated if kinds[anchor] in dated else ("number",)
    for index, row in enumerate(head):
        if len(row) > anchor and stamps.kind_of(row[anchor]) in wanted:
            is_label = anchor > 0 and kinds[0] == "number" and stamps.kind_of(row[0]) == "text"
            # A title may be numbers too, but not as many as a row, nor where rows have a name.
            is_label |= kinds[0] == "text" and numbers.is_number(row[0]) and len(row) < len(kinds)
            if not is_label and not _opens_comment(row[0]) and not row[0].endswith(":"):
                return index
    return len(head)


def _opens_comment(cell: str) -> bool:
    """A spreadsheet's #N/A does not."""
    return cell.startswith("#") and not numbers.is_marker(cell)


def is_words(row: list[str]) -> bool:
    return all(stamps.kind_of(cell) in ("text", "blank") for cell in row[:50])


def is_names(row: list[str]) -> bool:
    """A damaged stamp beside a marker is words too, but names nothing."""
    return is_words(row) and not re.search(r"^\S*\d\S* ?\d\d?:\d\d\S*$", row[0])


def header_score(row: list[str], width: int) -> tuple[bool, bool, int, bool]:
    filled = sum(bool(cell) and "=" not in cell for cell in row)  # a legend has "0=dry, 1=wet"
    names_time = any(TIME_WORD.search(plain(cell)) for cell in row) and filled >= min(width, 2)
    return names_time, filled >= min(width, max(2, width - 2)), min(filled, width), filled <= width


def names_in(row: list[str]) -> list[str]:
    return [row[0].lstrip("# ") or row[0], *row[1:]]


def is_rdb_widths(row: list[str]) -> bool:
    """The line of widths and types, such as `5s 20d 14n`, under the names in an RDB file."""
    is_width = [bool(re.fullmatch(r"\d+[sdn]?", cell, re.IGNORECASE)) for cell in row if cell]
    return all(is_width) and 2 * sum(cell.isdigit() for cell in row) < len(is_width)


def is_markers(row: list[str]) -> bool:
    """A row of missing values, in a table without times. Longer dashes are a rule."""
    return all(numbers.is_marker(cell) and cell != "m" and "---" not in cell for cell in row)


def is_damaged_data(row: list[str], width: int) -> bool:
    """Whether a line above the first sound row of a table without names was meant as a row."""
    text = " ".join(row)
    if _opens_comment(row[0]) or (width == 1 and not re.search(r"\d:\d", text)):
        return False
    is_whole = len(row) == width and row[0][:1].isdigit() and any(map(numbers.is_number, row[1:]))
    return is_whole or sum(map(str.isdigit, text)) > 2 * sum(map(str.isalpha, text))


def is_unit(row: list[str]) -> bool:
    """Under a lone name, any other word may be a marker in the first row."""
    return bool(re.search(r"(?i)^\W*(mm|cm|m|in|inch|inches)\b|^[-=]{4}", row[0]))


def is_unit_row(row: list[str]) -> bool:
    if is_rdb_widths(row):
        return True
    return is_words(row) and not row[0][:1].isdigit() and (len(row) > 1 or not row[0].strip("-= "))


def joined(rows: list[list[str]]) -> str:
    return "\n".join(" ".join(row) for row in rows)


def without_repeats(rows: Sheet, head: list[list[str]], header: int) -> Sheet:
    """Drop comments, and the headers of downloads that were joined into one file."""
    openers = {row[0] for row in head}
    unsure = _not_opening_as_data(rows, openers)
    if not unsure.size:
        return rows
    first, repeated = Cells.of(rows.flat.take(rows.start[unsure])), np.zeros(len(rows), dtype=bool)
    repeated[unsure] = first.map(_opens_comment)
    worded = first.map(
        lambda word: (
            word in openers or (not word[:1].isdigit() and bool(TIME_WORD.search(word.lower())))
        )
    )
    for index in unsure[worded][:10_000]:
        row = rows.row(index)
        if row in head:
            repeated[index] = True
        elif len(row) > 1 and row[0] == head[header][0] and is_words(row):
            raise Refusal(f"its columns change at line {rows.line[index]}. Split the file there.")
    return rows[~repeated]


def _not_opening_as_data(rows: Sheet, openers: set[str]) -> np.ndarray:
    """The rows but those that open with a digit, whose first cells may all be different stamps."""
    bounds, data = bytes_of(rows.flat)
    if not data.size:
        return np.arange(len(rows))
    begins = bounds.take(rows.start)
    is_data = (data.take(begins, mode="clip") - np.uint8(ord("0")) < 10) & (
        bounds.take(rows.start + 1) > begins
    )
    if numbered := [opener for opener in openers if opener[:1].isdigit()]:
        first = pc.utf8_trim(rows.flat.take(rows.start), PADDING)
        is_data &= ~pc.is_in(first, pa.array(numbered, first.type)).to_numpy(zero_copy_only=False)
    return np.flatnonzero(~is_data)
