"""Davis WeatherLink exports, whose column names run over two rows."""

import re

import numpy as np

from loaders.context import Context
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.gauge import reader
from loaders.records import Log
from loaders.tables.table import Table

_LOWER_HEADER = re.compile(r"\W*date\W+time\W.*\bbar\W+rain\W+rate\b", re.IGNORECASE)


def recognises(file: LogFile) -> bool:
    return any(_LOWER_HEADER.match(line) for line in file.head)


def read(file: LogFile, context: Context) -> list[Log]:
    header = next((i for i, line in enumerate(file.head) if _LOWER_HEADER.match(line)), None)
    if header is None:
        raise Refusal(
            "it has no WeatherLink header, with Date, Time, Bar and Rain. Check --format."
        )
    # The lower row alone has one word for each column, and 'Rain' only for the depth.
    names = file.sheet.row(header)
    rows = file.sheet[header + 1 :]
    openers = {file.sheet.row(i)[0] for i in range(header + 1)}
    rows = rows[
        rows.column(0).map(lambda word: word not in openers and word[:3] != "---").astype(bool)
    ]
    if rows.delimiter == " " and len(rows):
        names = _one_per_cell(names, int(np.median(rows.width)))
    context.default(value_column="Rain", measure="depth", stamp="end", wet_only=False)
    return reader.read(Table(rows, names, [""] * len(names)), context)


def _one_per_cell(words: list[str], width: int) -> list[str]:
    """A word too many or too few would put 'Rain' over the peak rate, or over the pressure."""
    names = [word for word in words if re.search("[A-Za-z]", word)]  # not the 1 of 'Wet 1'
    if len(names) != width:
        raise Refusal(
            f"its header has {len(names)} names for {width} cells, so the rain cannot be found."
            " Pass --format gauge, and the rain's number as --value-column."
        )
    return names
