"""A sheet's rows of data, with the names, units and title above them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any, Self

import numpy as np
import pyarrow as pa

from loaders import limits
from loaders.context import Context
from loaders.errors import Refusal, shown
from loaders.files.sheet import Sheet
from loaders.tables import headings
from loaders.tables.headings import plain

_HEAD_ROWS = 500
_TOO_WIDE = f"it has over {limits.COLUMNS:,} columns. Keep the time and the rain."


@dataclass(frozen=True)
class Table:
    rows: Sheet
    names: list[str]  # empty for a file without a header
    units: list[str]  # what stands under each name
    title: str = ""
    head: tuple[list[list[str]], int] | None = None  # the rows above the data, and which has names

    @classmethod
    def of(cls, sheet: Sheet) -> Self:
        if len(sheet) and max(np.median(sheet.width), sheet.width[0]) > limits.COLUMNS:
            raise Refusal(_TOO_WIDE)
        head = [sheet.row(index) for index in range(min(len(sheet), _HEAD_ROWS))]
        first_data = headings.first_data_row(head, sheet)
        while first_data and headings.is_markers(head[first_data - 1]):
            first_data -= 1
        candidates = [index for index in range(first_data) if headings.is_names(head[index])]
        width = int(np.median(sheet.width[first_data:])) if first_data < len(sheet) else 1
        header = max(
            candidates, key=lambda index: headings.header_score(head[index], width), default=None
        )
        if header is None or not any(headings.header_score(head[header], width)[:2]):
            while first_data and headings.is_damaged_data(head[first_data - 1], width):
                first_data -= 1
            return cls(sheet[first_data:], [], [], headings.joined(head[:first_data]))
        end = header + 1
        while (
            end < first_data
            and headings.is_unit_row(head[end])
            and (width > 1 or headings.is_unit(head[end]))
        ):
            end += 1
        names = headings.names_in(head[header])
        if sheet.delimiter == " " and len(names) != width:
            # Names with spaces in them would stand over the wrong columns.
            if names[0] == "#" and len(names) == width + 1:
                names = names[1:]
            elif width != 2:
                return cls(sheet[first_data:], [], [], headings.joined(head[:first_data]))
            else:
                names = [names[0], " ".join(names[1:])]
        return cls._headed(sheet, head[:end], header, names)

    @classmethod
    def under_first_row(cls, sheet: Sheet) -> Self:
        """For a sheet that is known to begin with its column names."""
        if sheet.width[0] > limits.COLUMNS:
            raise Refusal(_TOO_WIDE)
        head = [sheet.row(0)]
        while len(head) < min(len(sheet), 5) and headings.is_unit_row(row := sheet.row(len(head))):
            head.append(row)
        return cls._headed(sheet, head, 0, headings.names_in(head[0]))

    @classmethod
    def of_columns(cls, columns: Mapping[str, Any], line: np.ndarray | None = None) -> Self:
        """From each name's texts or numbers."""
        rows = Sheet.of_columns([pa.array(cells) for cells in columns.values()], line)
        return cls(rows, list(columns), [""] * len(columns))

    @classmethod
    def _headed(cls, sheet: Sheet, head: list[list[str]], header: int, names: list[str]) -> Self:
        under = [row for row in head[header + 1 :] if not headings.is_rdb_widths(row)]
        units = [" ".join(row[i] for row in under if i < len(row)) for i in range(len(names))]
        rows = headings.without_repeats(sheet[len(head) :], head, header)
        return cls(rows, names, units, headings.joined(head[:header]), (head, header))

    def continued(self, sheet: Sheet) -> Self:
        """The same table, with rows from further on in its file."""
        rows = headings.without_repeats(sheet, *self.head) if self.head else sheet
        return replace(self, rows=rows)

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
        return headings.kinds_of(self.rows, self.width)

    @property
    def has_full_rows(self) -> bool:
        """Whether its logger writes every cell, even the empty ones at the end of a row."""
        return bool(len(self.rows) and np.mean(self.rows.width >= self.width) > 0.9)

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
        elif self.has_full_rows:
            # Where rows have every cell, a short one was cut, perhaps inside its number.
            short |= (rows.width == needed + 1) & (needed + 1 < self.width)
        context.reject(rows.line[short], "too few cells")
        context.reject(rows.line[over], "more cells than the file has columns")
        context.require_rows(int(np.sum(~short & ~over)))
        return self.keep(~short & ~over)


def _without_unit(name: str) -> str:
    return re.split(r" ?[(\[,]", name)[0]
