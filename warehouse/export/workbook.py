"""One xlsx workbook, with a sheet for each table and one that describes them."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from warehouse.errors import RainfadeError
from warehouse.export.selection import Extract, flat
from warehouse.outfile import replacing

# Excel's limits.
MAX_ROWS = 2**20 - 1
_MAX_CHARACTERS = 2**15 - 1
_MAX_NAME = 31
_MAX_INTEGER = 10**15

_CONTENTS = "contents"


def write(
    connection: duckdb.DuckDBPyConnection,
    extracts: Sequence[Extract],
    path: Path,
    contents_first: bool = True,
) -> None:
    sheets = dict(zip(_sheet_names(extracts), extracts, strict=True))
    with replacing(path) as partial, TemporaryDirectory() as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        zipped = io.BytesIO()  # on a full disk, XlsxWriter would leave its own file open
        book = _Book(xlsxwriter.Workbook(zipped, options))
        for name in [_CONTENTS, *sheets] if contents_first else [*sheets, _CONTENTS]:
            if extract := sheets.get(name):
                result = connection.execute(extract.query(flat))
                book.add(name, [column.name for column in extract.table.columns], _rows(result))
            else:
                book.add(name, ["sheet", "column", "description"], _contents(sheets), width=28)
        book.close()
        partial.write_bytes(zipped.getbuffer())


class _Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._bold = workbook.add_format({"bold": True})
        # As text, a cell stays text even when someone edits it.
        self._text = workbook.add_format({"num_format": "@"})
        self._moment = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        self._day = workbook.add_format({"num_format": "yyyy-mm-dd"})

    def add(
        self, name: str, header: Sequence[str], rows: Iterable[Sequence[Any]], width: int = 19
    ) -> None:
        sheet = self._workbook.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for column, title in enumerate(header):
            sheet.set_column(column, column, max(width, len(title) + 3))
            self._write_text(sheet, 0, column, title, self._bold)
        row = 0
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values):
                self._write(sheet, row, column, value)
        sheet.autofilter(0, 0, row, len(header) - 1)

    def close(self) -> None:
        try:
            self._workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None

    def _write(self, sheet: Any, row: int, column: int, value: Any) -> None:
        match value:
            case None:
                pass
            case bool():
                sheet.write_boolean(row, column, value)
            case float() | Decimal() if math.isfinite(value):
                sheet.write_number(row, column, value)
            case int() if abs(value) < _MAX_INTEGER:
                sheet.write_number(row, column, value)
            case datetime() if value.year > 1900:
                sheet.write_datetime(row, column, value.replace(tzinfo=None), self._moment)
            case date() if value.year > 1900:
                sheet.write_datetime(row, column, value, self._day)
            case _:
                self._write_text(sheet, row, column, str(value), self._text)

    def _write_text(self, sheet: Any, row: int, column: int, text: str, style: Any) -> None:
        if len(text) > _MAX_CHARACTERS:
            raise RainfadeError(
                f"{sheet.name}, row {row}, column {column + 1}: a cell holds at most"
                f" {_MAX_CHARACTERS:,} characters. Export this table as Parquet or CSV."
            )
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would copy this into the sheet as markup.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
        else:
            sheet.write_string(row, column, text, style)


def _rows(result: duckdb.DuckDBPyConnection) -> Iterator[Sequence[Any]]:
    return chain.from_iterable(iter(lambda: result.fetchmany(10_000), []))


def _contents(sheets: dict[str, Extract]) -> Iterator[Sequence[Any]]:
    for name, extract in sheets.items():
        yield name, None, extract.table.description
        for column in extract.table.columns:
            yield name, column.name, column.description


def _sheet_names(extracts: Sequence[Extract]) -> Iterator[str]:
    taken = {_CONTENTS, "history"}
    for extract in extracts:
        stem = re.sub(r"[\[\]:*?/\\']", "_", extract.name)
        endings = chain([""], (f"_{number}" for number in count(2)))
        names = (stem[: _MAX_NAME - len(ending)] + ending for ending in endings)
        name = next(name for name in names if name.lower() not in taken)
        taken.add(name.lower())
        yield name
