"""Tells a sheet's titles, column names and unit rows from its data."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from typing import Any, Self

import numpy as np
import pyarrow as pa

from loaders import limits
from loaders.clock import stamps
from loaders.context import Context
from loaders.errors import Refusal, shown
from loaders.files import numbers
from loaders.files.sheet import Sheet

TIME_WORD = re.compile(
    r"date|time|stamp|\bzeit|datum|fecha|hora\b|heure|\bdata\b|\btijd|\bepoch|\butc\b|\byear\b"
    r"|yyyymmdd|aaaammjj"
)
_HEAD_ROWS = 500
_TOO_WIDE = f"it has over {limits.COLUMNS:,} columns. Keep the time and the rain."


@lru_cache(maxsize=2**12)
def plain(name: str) -> str:
    """A name as lower-case words without accents: 'Precipitación_mm' is 'precipitacion mm'."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)
    letters = (c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return " ".join("".join(letters).lower().replace("_", " ").split())


@dataclass(frozen=True)
class Table:
    rows: Sheet
    names: list[str]  # empty for a file without a header
    units: list[str]  # what stands under each name
    title: str = ""

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        if len(sheet) and max(np.median(sheet.width), sheet.width[0]) > limits.COLUMNS:
            raise Refusal(_TOO_WIDE)
        head = [sheet.row(index) for index in range(min(len(sheet), _HEAD_ROWS))]
        first_data = _first_data_row(head, sheet)
        while first_data and _is_markers(head[first_data - 1]):
            first_data -= 1
        candidates = [index for index in range(first_data) if _is_words(head[index])]
        width = int(np.median(sheet.width[first_data:])) if first_data < len(sheet) else 1
        header = max(candidates, key=lambda index: _header_score(head[index], width), default=None)
        if header is None or not any(_header_score(head[header], width)[:2]):
            return cls(sheet[first_data:], [], [], _joined(head[:first_data]))
        end = header + 1
        while end < first_data and _is_unit_row(head[end]) and (width > 1 or _is_unit(head[end])):
            end += 1
        names = _names(head[header])
        if sheet.delimiter == " " and len(names) != width:
            # Names with spaces in them would stand over the wrong columns.
            if names[0] == "#" and len(names) == width + 1:
                names = names[1:]
            elif width != 2:
                return cls(sheet[first_data:], [], [], _joined(head[:first_data]))
            else:
                names = [names[0], " ".join(names[1:])]
        return cls._headed(sheet, head[:end], header, names)

    @classmethod
    def under_first_row(cls, sheet: Sheet) -> Self:
        """For a sheet that is known to begin with its column names."""
        if sheet.width[0] > limits.COLUMNS:
            raise Refusal(_TOO_WIDE)
        head = [sheet.row(0)]
        while len(head) < min(len(sheet), 5) and _is_unit_row(row := sheet.row(len(head))):
            head.append(row)
        return cls._headed(sheet, head, 0, _names(head[0]))

    @classmethod
    def of_columns(cls, columns: Mapping[str, Any], line: np.ndarray | None = None) -> Self:
        """From each name's texts or numbers."""
        rows = Sheet.of_columns([pa.array(cells) for cells in columns.values()], line)
        return cls(rows, list(columns), [""] * len(columns))

    @classmethod
    def _headed(cls, sheet: Sheet, head: list[list[str]], header: int, names: list[str]) -> Self:
        under = [row for row in head[header + 1 :] if not _is_rdb_widths(row)]
        units = [" ".join(row[i] for row in under if i < len(row)) for i in range(len(names))]
        rows = _without_repeats(sheet[len(head) :], head, header)
        return cls(rows, names, units, _joined(head[:header]))

    @cached_property
    def width(self) -> int:
        if self.names:
            return len(self.names)
        return int(np.bincount(self.rows.width).argmax()) if len(self.rows) else 0

    @cached_property
    def labels(self) -> list[str]:
        """Each column's name and unit, as plain words."""
        if not self.names:
            return [""] * self.width
        return [plain(f"{name} {unit}") for name, unit in zip(self.names, self.units, strict=True)]

    @cached_property
    def kinds(self) -> list[str]:
        """What each column mostly holds, as `stamps.kind_of` has it."""
        return _kinds(self.rows, self.width)

    def called(self, column: int) -> str:
        is_named = self.names and self.names.count(self.names[column]) == 1
        return shown(self.names[column]) if is_named else f"column {column + 1}"

    def matching(self, pattern: str, among: Iterable[int] | None = None) -> list[int]:
        columns = range(self.width) if among is None else among
        search = re.compile(pattern).search
        return [i for i in columns if search(self.labels[i])]

    def named(self, wanted: str) -> list[int]:
        """The columns meant by a name or a number from 1.

        A name may leave out its unit, or hold `*`. Of `a|b`, the first that is there is meant.
        """
        names = [plain(name) for name in self.names]
        for key in map(plain, [wanted, *wanted.split("|")]):
            found = [i for i, name in enumerate(names) if name == key]
            found = found or [i for i, name in enumerate(names) if _without_unit(name) == key]
            run_together = key.replace(" ", "")
            found = found or [i for i, n in enumerate(names) if n.replace(" ", "") == run_together]
            if not found and "*" in key:
                pattern = key.replace("[", "[[]")
                found = [i for i, name in enumerate(names) if fnmatchcase(name, pattern)]
            if found:
                return found
        is_number = wanted.strip().isdecimal() and 1 <= int(wanted) <= self.width
        return [int(wanted) - 1] if is_number else []

    def find(self, wanted: str, option: str, after: int | None = None) -> int:
        """The column that a user named. Where several share the name, the next `after` one."""
        found = self.named(wanted)
        if not found:
            raise Refusal(f"it has no column {shown(wanted)}. {self.listed()}; correct {option}.")
        if after is None and found[1:] and len({plain(self.names[i]) for i in found}) > 1:
            choices = " or ".join(map(self.called, found))
            raise Refusal(f"{shown(wanted)} could be {choices}. Pass {option} with one of them.")
        return next((i for i in found if after is not None and i > after), found[0])

    def listed(self) -> str:
        if not self.names:
            return f"Its columns are numbered 1 to {self.width}"
        columns = (f"{i + 1} {shown(name, 80)}" for i, name in enumerate(self.names) if name)
        return f"Its columns are {', '.join(columns)}"

    def only(self, columns: list[int], what: str, advice: str) -> int:
        """The one column that could hold `what`, a plural; else a refusal with this advice."""
        if len(columns) != 1:
            found = " or ".join(map(self.called, columns[:12]))
            raise Refusal(
                f"the {what} could be in {found}. {advice}."
                if found
                else f"no column is named for {what}. {advice}."
            )
        return columns[0]

    def keep(self, rows: np.ndarray) -> Self:
        return replace(self, rows=self.rows[rows])

    def rewritten(self, changes: Mapping[Any, Any], rows: np.ndarray | None = None) -> Self:
        """These rows, with new cells for each numbered column, and a new column for each name."""
        sheet = self.rows if rows is None else self.rows[rows]
        added = [name for name in changes if isinstance(name, str)]
        columns = [
            pa.array(changes[key]) if key in changes else sheet.texts(int(key))
            for key in (*range(self.width), *added)
        ]
        names, units = self.names + added, self.units + [""] * len(added)
        return replace(self, rows=Sheet.of_columns(columns, sheet.line), names=names, units=units)

    def whole_rows(self, needed: int, context: Context) -> Self:
        """Reject rows that lack a needed column, or whose cells may have slid sideways."""
        rows = self.rows
        short, over = rows.width <= needed, rows.overruns(self.width)
        if rows.delimiter == " ":
            # An empty cell leaves no trace, and those after it slide to the left.
            short |= rows.width < self.width
        elif len(rows) and np.mean(rows.width >= self.width) > 0.9:
            # Where rows have every cell, a short one was cut, perhaps inside its number.
            short |= (rows.width == needed + 1) & (needed + 1 < self.width)
        context.reject(rows.line[short], "too few cells")
        context.reject(rows.line[over], "more cells than the file has columns")
        context.require_rows(int(np.sum(~short & ~over)))
        return self.keep(~short & ~over)


def _kinds(sheet: Sheet, width: int) -> list[str]:
    spread = np.unique(np.linspace(0, len(sheet) - 1, min(len(sheet), 40)).astype(int))
    rows = [sheet.row(index) for index in spread.tolist()]
    kinds = []
    for column in range(width):
        words = [row[column] for row in rows if column < len(row)]
        seen = Counter(stamps.kind_of(word) for word in words if not numbers.is_marker(word))
        if seen["stamp"]:  # spreadsheets drop the time at midnight
            seen["stamp"] += seen.pop("date", 0)
        kinds.append(seen.most_common(1)[0][0] if seen else "blank")
    return kinds


def _first_data_row(head: list[list[str]], sheet: Sheet) -> int:
    """The first row that begins as the body's rows do, up to their date."""
    body = sheet[len(sheet) // 2 :] if len(sheet) > 10 else sheet[-2:]
    dated = ("stamp", "date")
    if len(sheet) <= 10:
        body = body[np.array([not _is_words(body.row(i)) for i in range(len(body))], dtype=bool)]
    kinds = _kinds(body, min(int(body.width.max(initial=0)), 50))
    anchors = [i for i, kind in enumerate(kinds) if kind in dated]
    anchors = anchors or [i for i, kind in enumerate(kinds) if kind == "number"]
    if not anchors:
        return len(head)
    anchor = anchors[0]
    wanted = dated if kinds[anchor] in dated else ("number",)
    for index, row in enumerate(head):
        if len(row) > anchor and stamps.kind_of(row[anchor]) in wanted:
            is_label = anchor > 0 and kinds[0] == "number" and stamps.kind_of(row[0]) == "text"
            if not is_label and not _opens_comment(row[0]) and not row[0].endswith(":"):
                return index
    return len(head)


def _opens_comment(cell: str) -> bool:
    """A spreadsheet's #N/A does not."""
    return cell.startswith("#") and not numbers.is_marker(cell)


def _is_words(row: list[str]) -> bool:
    return all(stamps.kind_of(cell) in ("text", "blank") for cell in row[:50])


def _header_score(row: list[str], width: int) -> tuple[bool, bool, int, bool]:
    filled = sum(bool(cell) and "=" not in cell for cell in row)  # a legend has "0=dry, 1=wet"
    names_time = any(TIME_WORD.search(plain(cell)) for cell in row) and filled >= min(width, 2)
    return names_time, filled >= min(width, max(2, width - 2)), min(filled, width), filled <= width


def _without_unit(name: str) -> str:
    return re.split(r" ?[(\[,]", name)[0]


def _names(row: list[str]) -> list[str]:
    return [row[0].lstrip("# ") or row[0], *row[1:]]


def _is_rdb_widths(row: list[str]) -> bool:
    """The line of widths and types, such as `5s 20d 14n`, under the names in an RDB file."""
    is_width = [bool(re.fullmatch(r"\d+[sdn]?", cell, re.IGNORECASE)) for cell in row if cell]
    return all(is_width) and 2 * sum(cell.isdigit() for cell in row) < len(is_width)


def _is_markers(row: list[str]) -> bool:
    """A row of missing values, in a table without times. Longer dashes are a rule."""
    return all(numbers.is_marker(cell) and cell != "m" and "---" not in cell for cell in row)


def _is_unit(row: list[str]) -> bool:
    """Under a lone name, any other word may be a marker in the first row."""
    return bool(re.search(r"(?i)^\W*(mm|cm|m|in|inch|inches)\b|^[-=]{4}", row[0]))


def _is_unit_row(row: list[str]) -> bool:
    if _is_rdb_widths(row):
        return True
    return _is_words(row) and not row[0][:1].isdigit() and (len(row) > 1 or not row[0].strip("-= "))


def _joined(rows: list[list[str]]) -> str:
    return "\n".join(" ".join(row) for row in rows)


def _without_repeats(rows: Sheet, head: list[list[str]], header: int) -> Sheet:
    """Drop comments, and the headers of downloads that were joined into one file."""
    first = rows.column(0)
    repeated = first.map(_opens_comment).astype(bool)
    openers = {row[0] for row in head}
    worded = first.map(
        lambda word: (
            word in openers or (not word[:1].isdigit() and bool(TIME_WORD.search(word.lower())))
        )
    )
    for index in np.flatnonzero(worded)[:10_000]:
        row = rows.row(index)
        if row in head:
            repeated[index] = True
        elif len(row) > 1 and row[0] == head[header][0] and _is_words(row):
            raise Refusal(f"its columns change at line {rows.line[index]}. Split the file there.")
    return rows[~repeated]
