"""Rows of text cells, which may be ragged, each row with its line number."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.files.omissions import Omissions, middle
from loaders.files.text import PADDING, bytes_of


@dataclass(frozen=True)
class Cells:
    """Cells as their distinct words. Logs repeat themselves, so each word is parsed only once."""

    words: list[str]
    code: np.ndarray
    omitted: np.ndarray | None = None  # as in `Sheet`

    @classmethod
    def of(cls, texts: pa.Array) -> Self:
        encoded = pc.dictionary_encode(texts, "encode")
        words = [(word or "").strip(PADDING) for word in encoded.dictionary.to_pylist()]
        return cls(words, encoded.indices.to_numpy())

    def map(self, parse: Callable[[str], Any]) -> np.ndarray:
        return np.array([parse(word) for word in self.words]).take(self.code, axis=0)

    def counts(self, rows: np.ndarray | slice = slice(None)) -> np.ndarray:
        """How many of the file's lines have each word, of those that these rows stand for."""
        lines = None if self.omitted is None else 1 + self.omitted[rows]
        return np.bincount(self.code[rows], lines, len(self.words)).astype(int)

    def present(self, rows: np.ndarray | slice = slice(None)) -> list[str]:
        """The distinct words of these rows, commonest first."""
        counts = self.counts(rows)
        commonest = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts)]
        return list(dict.fromkeys(self.words[code] for code in commonest.tolist()))

    def __getitem__(self, row: int) -> str:
        word: str = self.words[self.code[row]]
        return word


@dataclass(frozen=True)
class Sheet:
    """Row i has the cells `flat[start[i]:][:width[i]]`."""

    flat: pa.Array
    start: np.ndarray
    width: np.ndarray
    line: np.ndarray
    delimiter: str = ","
    omissions: Omissions | None = None
    _columns: dict[int, Cells] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def of_lists(cls, rows: pa.Array, line: np.ndarray, delimiter: str = ",") -> Self:
        offsets = rows.offsets.to_numpy().astype(np.int64)
        return cls(rows.values, offsets[:-1], np.diff(offsets), line, delimiter)

    @classmethod
    def of_rows(cls, rows: Sequence[Sequence[str]], line: np.ndarray, delimiter: str = ",") -> Self:
        return cls.of_lists(pa.array(rows, pa.large_list(pa.large_string())), line, delimiter)

    @classmethod
    def of_columns(cls, columns: Sequence[pa.Array], line: np.ndarray | None = None) -> Self:
        """A sheet of whole columns. Unless they are given, its lines count its records from 1."""
        height, width = len(columns[0]), len(columns)
        stacked = pa.concat_arrays([column.cast(pa.large_string()) for column in columns])
        flat = stacked.take(np.arange(height * width).reshape(width, height).T.ravel())
        rows = np.arange(height)
        line = rows + 1 if line is None else line
        return cls(flat.fill_null(""), rows * width, np.full(height, width), line)

    def __len__(self) -> int:
        return len(self.line)

    def __getitem__(self, rows: np.ndarray | slice) -> Self:
        if isinstance(rows, np.ndarray) and rows.dtype == bool and rows.all():
            return self
        return replace(self, start=self.start[rows], width=self.width[rows], line=self.line[rows])

    @cached_property
    def omitted(self) -> np.ndarray | None:
        """How many lines were omitted after each row, if the log is a long one."""
        return self.omissions.after(self.line) if self.omissions else None

    @property
    def middle(self) -> int:
        """A row to take as an example, far from any title."""
        return middle(self.line)

    def row(self, index: int) -> list[str]:
        cells = self.flat.slice(self.start[index], self.width[index]).to_pylist()
        return [cell.strip(PADDING) for cell in cells]

    def texts(self, column: int) -> pa.Array:
        """A column, untrimmed; null where a row is too short to have it."""
        if self.omissions:
            self.omissions.asked.add(column)
        absent = self.width <= column
        return self.flat.take(pa.array(self.start + column, mask=absent if absent.any() else None))

    def column(self, column: int) -> Cells:
        if column not in self._columns:
            self._columns[column] = replace(Cells.of(self.texts(column)), omitted=self.omitted)
        return self._columns[column]

    def block(self, columns: Sequence[int]) -> Cells:
        """Several columns as one matrix. Every row must have them."""
        index = self.start[:, None] + np.array(columns)
        cells = Cells.of(self.flat.take(index.ravel()))
        return Cells(cells.words, cells.code.reshape(index.shape))

    def plain_zeros(self, columns: Sequence[int]) -> np.ndarray:
        """Rows whose bytes show at a glance that these columns are all 0. Others may be too."""
        first, end = min(columns), max(columns) + 1
        zeros = b"0 " * (end - first)
        bounds, data = bytes_of(self.flat)
        begins = bounds[self.start + first]
        found: np.ndarray = bounds[self.start + end] - begins == len(zeros)
        if found.any():
            from_each_byte = np.ndarray(len(data) - len(zeros) + 1, f"S{len(zeros)}", data, 0, [1])
            found[found] = from_each_byte[begins[found]] == zeros
        return found

    def overruns(self, width: int) -> np.ndarray:
        """The rows with anything written beyond the first `width` cells."""
        over = np.zeros(len(self), dtype=bool)
        longer = np.flatnonzero(self.width > width)
        if longer.size:
            written = pc.binary_length(pc.utf8_trim(self.flat, PADDING)).to_numpy() > 0
            before = np.concatenate([[0], np.cumsum(written)])
            start = self.start[longer]
            over[longer] = before[start + self.width[longer]] > before[start + width]
        return over
