"""What tables of exceedance have in common, whether of rain rate or of attenuation."""

import re

import numpy as np

from loaders.clock import dates, stamps
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.tables.headings import plain
from loaders.tables.table import Table

FADE = r"\bdb\b|atten|fade"
_PERCENT = r"%|percent|\bpct\b|^p$"
_MOST_ROWS = 1000


def is_table_of(file: LogFile) -> bool:
    heading = [plain(line) for line in file.head[:20] if re.search("[A-Za-z%]", line)]
    if not any(re.search(_PERCENT + r"|^\W*p\W", line) for line in heading):
        return False
    if len(file.opening.number) >= _MOST_ROWS:
        return False
    # A log may have a percentage too, of humidity, but it also has times.
    sheet = file.sheet
    words = sheet.row(len(sheet) // 2)[:100] + sheet.row(len(sheet) - 1)[:100]
    # A frequency in MHz looks like a spreadsheet's count of days.
    counts_days = any(map(dates.is_date, words)) and not any("freq" in line for line in heading)
    dated = counts_days or any(stamps.kind_of(word) in ("stamp", "date", "clock") for word in words)
    return (
        not dated
        and len(sheet) < _MOST_ROWS
        and not re.search(r"\b(hour|minute)\b.*\bday\b|\bday\b.*\bhour\b", heading[0])
    )


def column(table: Table) -> int:
    return table.only(table.matching(_PERCENT), "percentages of time", "Name it percent_time")


def of(table: Table, column: int) -> np.ndarray:
    """Each row's percentage of time exceeded; NaN where it has none."""
    percent = table.rows.column(column).map(lambda word: numbers.number(word.rstrip(" %")))
    if "availab" in table.labels[column]:
        percent = np.round(100 - percent, 9)
    return np.where((percent > 0) & (percent <= 100), percent, np.nan)


def refuse_worst_month(table: Table, columns: list[int]) -> None:
    if table.matching("worst", columns):
        raise Refusal("it is a worst-month curve. Load the annual one.")


def refuse_rises(line: np.ndarray, percent: np.ndarray, values: np.ndarray, what: str) -> None:
    """The rows are in order of percentage."""
    wrong = (np.diff(values) > 0) | (np.diff(percent) == 0)
    if wrong.any():
        raise Refusal(
            f"line {line[1:][wrong][0]} repeats a percentage, or gives a higher {what} than a"
            f" smaller one does. Give one curve of the time for which each {what} is exceeded."
        )
