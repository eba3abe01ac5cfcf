"""The rows of a CSV file or a workbook, below whichever line names the columns."""

import csv
import io
import re
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from loaders.errors import Refusal
from warehouse.errors import RainfadeError

Row = tuple[int, list[Any]]  # its line, and its cells; an empty one is None

_TITLE_LINES = 30
# Read as a last line. Found inside a cell, it shows that a quote has swallowed the rows after it.
_END = "\uffff"


@dataclass(frozen=True)
class Grid:
    path: Path
    headers: list[str]
    rows: list[Row]  # each as wide as the headers, unless it has more cells than those


def key_of(header: object) -> str:
    """'Frequency (GHz)' is frequency_ghz, and 'Availability %' is availability_pct."""
    words = re.findall(r"[^\W_]+", str(header or "").casefold().replace("%", " pct"))
    return "_".join(words).replace("polarisation", "polarization")


def read(path: Path, known: Collection[str]) -> Grid:
    """The header is the line with the most `known` names, on any sheet and with any delimiter."""
    try:
        content = path.read_bytes()
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise Refusal("it is an old or a locked workbook. Save it as xlsx or CSV.")
        tables = list(_worksheets(content) if content.startswith(b"PK") else _delimited(content))
    except OSError as error:
        raise RainfadeError(f"{path}: {error.strerror}. Check the path.") from None
    except Refusal as refusal:
        raise RainfadeError(f"{path}: {refusal}") from None
    starts = [
        (len({key_of(cell) for cell in cells}.intersection(known)), name, rows[index:])
        for name, rows in tables
        for index, (_, cells) in enumerate(rows[:_TITLE_LINES])
    ]
    most, name, rows = max(starts, key=lambda start: start[0], default=(0, "", []))
    if not most:
        raise RainfadeError(
            f"{path}: no line of it has the settings' names as headers. Write a sheet to fill in"
            " with rainfade init --links FILE or --stations FILE."
        )
    if rivals := {other for count, other, _ in starts if count == most and other != name}:
        raise RainfadeError(
            f"{path}: the sheets {name!r} and {min(rivals)!r} both have such a table. Save the one"
            " that you mean as a file of its own."
        )
    return _grid(path, rows)


def _grid(path: Path, rows: list[Row]) -> Grid:
    if str(rows[-1][1][-1]).endswith(_END):
        raise RainfadeError(f"{path}, line {rows[-1][0]}: a quote is never closed. Close it.")
    (_, names), *body = rows
    headers = ["" if name is None else str(name).strip() for name in names]
    padded = [(line, cells + [None] * (len(headers) - len(cells))) for line, cells in body]
    return Grid(path, headers, padded)


def _delimited(content: bytes) -> Iterator[tuple[str, list[Row]]]:
    from loaders.files import text  # slow to import, and most folders name no sheet

    lines = text.lines_of(content)
    texts = [f"{line}\n" for line in lines.texts()] + [_END]
    numbers = [*lines.number.tolist(), 0]
    for delimiter in ",;\t|":
        reader, rows, first = csv.reader(texts, delimiter=delimiter, skipinitialspace=True), [], 0
        try:
            for cells in reader:
                rows.append((numbers[first], _trimmed(cells)))
                first = reader.line_num
        except csv.Error as error:
            raise Refusal(f"line {numbers[first]}: {error}. Check its quotes.") from None
        yield "", [row for row in rows if row[1] and row[1] != [_END]]


def _worksheets(content: bytes) -> Iterator[tuple[str, list[Row]]]:
    import openpyxl  # slow to import

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=only)
                for only in (True, False)
            )
    except Exception as error:  # openpyxl lets through whatever its XML parser raises
        raise Refusal(f"the workbook is damaged ({error}). Save it again as xlsx.") from error
    for sheet in values.worksheets:
        # A formula that was never worked out has no value, and must not pass for an empty cell.
        written = formulas[sheet.title]
        rows = (
            (line, _trimmed([_value(cell, written[cell.coordinate]) for cell in cells]))
            for line, cells in enumerate(sheet.iter_rows(), 1)
        )
        yield sheet.title, [row for row in rows if row[1]]


def _value(cell: Any, written: Any) -> Any:
    if cell.value is None:
        return written.value if written.data_type == "f" and cell.data_type == "n" else None
    is_percentage = cell.data_type == "n" and re.search(r'(?<![\\"])%', cell.number_format)
    return f"{100 * cell.value:.12g}%" if is_percentage else cell.value


def _trimmed(cells: list[Any]) -> list[Any]:
    cells = [(cell.strip() or None) if isinstance(cell, str) else cell for cell in cells]
    while cells and cells[-1] is None:
        cells.pop()
    return cells
