"""Excel workbooks. A line is a row number."""

import io
import warnings
import zipfile
from datetime import datetime, time, timedelta
from typing import Any

import numpy as np
import openpyxl

from loaders import limits
from loaders.errors import Refusal, shown
from loaders.files import archives
from loaders.files.logfile import LogFile
from loaders.files.sheet import Sheet
from loaders.options import LoadOptions
from loaders.tables.table import Table

_MOST_ROWS = 2**20  # Excel's own limit


def table_of(file: LogFile, options: LoadOptions) -> Table:
    try:
        archives.check_zip(zipfile.ZipFile(io.BytesIO(file.whole())), limits.FILE_BYTES)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(file.whole()), read_only=True, data_only=True)
            names = [sheet.title for sheet in book.worksheets]
            if options.sheet and options.sheet not in names:
                raise Refusal(f"its sheets are {', '.join(map(shown, names))}. Correct --sheet.")
            sheets = {name: _cells(book[name]) for name in names if options.sheet in (None, name)}
    except Refusal:
        raise
    except Exception as error:  # openpyxl lets through whatever its XML parser raises
        raise Refusal(f"the workbook is damaged ({error}). Save it again.") from error
    tables = {name: Table.of(sheet) for name, sheet in sheets.items() if len(sheet)}
    logs = {name: table for name, table in tables.items() if len(table.rows) > 1} or tables
    if not logs:
        raise Refusal("the workbook is empty. Save it again, or remove it.")
    if len(logs) > 1:
        raise Refusal(f"the log could be on {' or '.join(map(shown, logs))}. Pass --sheet.")
    return next(iter(logs.values()))


def _cells(worksheet: Any) -> Sheet:
    worksheet.reset_dimensions()  # some programs write false ones
    rows, lines, count = [], [], 0
    for line, row in enumerate(worksheet.iter_rows(values_only=True), start=1):
        count += len(row)
        if line > _MOST_ROWS or count > limits.ARRAY_CELLS:
            raise Refusal("the sheet is over the limit on cells. Split it.")
        if any(cell is not None for cell in row):
            rows.append([_text(cell) for cell in row])
            lines.append(line)
    # A workbook leaves out the empty cells at the end of a row.
    width = min(max(map(len, rows), default=0), 100)
    return Sheet.of_rows([row + [""] * (width - len(row)) for row in rows], np.array(lines))


def _text(cell: object) -> str:
    if isinstance(cell, datetime):
        # Serial dates are fractions of a day, which miss the second by a hair.
        return f"{cell + timedelta(seconds=0.5):%Y-%m-%d %H:%M:%S}"
    if isinstance(cell, time):
        return _text(datetime.combine(datetime(2000, 1, 1), cell))[11:]
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return "" if cell is None else str(cell)
