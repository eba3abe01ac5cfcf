"""NASA's ground-validation tables of a Parsivel (APU) or a video disdrometer (2DVD).

A row is a wet minute: the year, the day of the year, the hour and the minute in UTC, and then a
count or an N(D) for each size class. Nothing names the columns, so their number tells the sensor.
"""

import re
from collections import Counter

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import Derived, Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.files.sheet import Sheet
from loaders.optical import concentrations, count_tables, headings, instruments
from loaders.optical.count_tables import CountTables, Timing
from loaders.records import Log

_SENSORS = {32: instruments.nasa_parsivel, 50: instruments.video}
_TIME_CELLS, _TIME_CHARACTERS = 4, 20
_MINUTE_S = 60
_EMPTY_CLASSES = 5  # the largest, which no rain fills


def recognises(file: LogFile) -> bool:
    rows = (
        re.split(r"[;\t]" if re.search(r"[;\t]", line) else "[ ,]+", line) for line in file.head
    )
    spectra = sum(_is_spectrum([cell.strip('" ') for cell in row]) for row in rows)
    return 2 * spectra > sum(not headings.is_heading(line) for line in file.head)


def read(file: LogFile, context: Context) -> list[Log]:
    if re.search(r"flake|snow_?dsd", file.name, re.IGNORECASE):
        raise Derived("by its name it holds snow. Load the table of rain beside it.")
    sheet, width = _rows(file, context)
    cells = sheet.block(range(width)).map(numbers.number)
    stamp_s, values = _stamps(cells[:, :_TIME_CELLS]), cells[:, _TIME_CELLS:]
    # Rows with a cell that is no number, unlike those with a marker, count against the file.
    context.reject(sheet.line[np.isnan(values).any(axis=1)], "a size class without a number")

    classes = _SENSORS[width - _TIME_CELLS](context.options.area_mm2)
    if _are_counts(values, file.name):
        values[values % 1 != 0] = np.nan
        context.note(f"values count the drops in {len(classes.width_mm)} size classes")
    else:
        classes = concentrations.classes_for(classes, context)
        values = concentrations.drops_per_m2(values, classes, context.options.interval or _MINUTE_S)
    unused = "; --timezone is not used" if context.options.timezone else ""
    context.note(f"times are in UTC, as in all of NASA's tables{unused}")
    timing = Timing(sheet.line, stamp_s, "start", _MINUTE_S, dry_within_s=_dry_within_s(context))
    tables = CountTables(classes, values[:, :, None], instruments.as_if_measured(classes))
    return [count_tables.log(tables, timing, context)]


def _is_spectrum(cells: list[str]) -> bool:
    """Whether a row is a time and a spectrum. The oldest tables have no year."""
    cells = [cell for cell in cells if cell]
    if not {len(cells) - _TIME_CELLS, len(cells) - _TIME_CELLS + 1} & _SENSORS.keys():
        return False
    row = np.array([numbers.number(cell) for cell in cells])
    row = row if len(cells) - _TIME_CELLS in _SENSORS else np.append(2000, row)
    is_timed = np.isfinite(_stamps(row[None, :_TIME_CELLS])).all()
    return bool(is_timed and (row >= 0).all() and not row[-_EMPTY_CLASSES:].any())


def _rows(file: LogFile, context: Context) -> tuple[Sheet, int]:
    """The rows that have every cell, and how many that is."""
    lines = file.lines.numbered()
    first = next((i for i, (_, line) in enumerate(lines) if not headings.is_heading(line)), 0)
    _, body = headings.split(lines, first)
    sheet = file.sheet[np.isin(file.sheet.line, [number for number, _ in body])]
    context.require_rows(len(sheet))
    widths = [_TIME_CELLS + count for count in _SENSORS]
    fits = {width: (sheet.width >= width) & ~sheet.overruns(width) for width in widths}
    width = max(widths, key=lambda width: np.sum(fits[width] & _is_written(sheet, width - 1)))
    if not (fits[width] & _is_written(sheet, width - 1)).any():
        raise Refusal(
            "its rows do not have a year, a day of the year, an hour, a minute and 32 or 50 size"
            " classes. If only the year is lacking, put it before each row."
        )
    if sheet.delimiter == " " and not fits[width].all():
        sheet = _by_position(sheet, dict(body), fits[width], width)
    whole = (sheet.width >= width) & ~sheet.overruns(width)
    context.reject(sheet.line[~whole], f"not {width} cells")
    return sheet[whole], width


def _is_written(sheet: Sheet, column: int) -> np.ndarray:
    return sheet.column(column).map(bool)


def _by_position(sheet: Sheet, texts: dict[int, str], whole: np.ndarray, width: int) -> Sheet:
    """Part the numbers that run together, as 1,000 drops do in a column four characters wide."""
    ((length, _),) = Counter(len(texts[line].rstrip()) for line in sheet.line[whole]).most_common(1)
    step, rest = divmod(length - _TIME_CHARACTERS, width - _TIME_CELLS)
    rows = [sheet.row(index) for index in range(len(sheet))]
    for index in np.flatnonzero(~whole):
        text = texts[sheet.line[index]].rstrip()
        if step > 0 and not rest and len(text) == length:
            values = [text[at : at + step] for at in range(_TIME_CHARACTERS, length, step)]
            if not any(value.endswith(" ") for value in values):
                rows[index] = text[:_TIME_CHARACTERS].split() + values
    return Sheet.of_rows(rows, sheet.line, " ")


def _stamps(parts: np.ndarray) -> np.ndarray:
    """Epoch seconds from years, days of the year, hours and minutes; NaN for no real time."""
    least, most = (limits.FIRST_YEAR, 1, 0, 0), (limits.LAST_YEAR, 366, 23, 59)
    is_real = ((parts >= least) & (parts <= most) & (parts % 1 == 0)).all(axis=1)
    year, day, hour, minute = np.where(is_real[:, None], parts, least).astype(np.int64).T
    new_year = (year - 1970).astype("datetime64[Y]")
    date = new_year.astype("datetime64[D]") + (day - 1)
    is_real &= date.astype("datetime64[Y]") == new_year
    return np.where(is_real, 86400.0 * date.astype(np.int64) + 3600 * hour + 60 * minute, np.nan)


def _are_counts(values: np.ndarray, name: str) -> bool:
    """N(D) is almost never a whole number. NASA's names say which a file holds, and must agree."""
    filled = values[values > 0]
    are_whole = bool(2 * np.sum(filled % 1 == 0) > len(filled))
    other = r"(rain|[-_.])dsd" if are_whole else "counts"
    if filled.size and re.search(other, name, re.IGNORECASE):
        found, named = ("whole numbers", "N(D)") if are_whole else ("fractions", "counts")
        raise Refusal(
            f"its name says that it holds {named}, but its values are {found}. Load the file as"
            " NASA published it, or correct its name."
        )
    return are_whole


def _dry_within_s(context: Context) -> float | None:
    if context.options.wet_only is False:
        return None
    context.options = context.options.model_copy(update={"wet_only": None})  # it is in use
    context.note(
        "absent minutes are dry between a file's first row and its last (--no-wet-only), and"
        " missing outside them: join a campaign's daily files, or its percentages are too high"
    )
    return np.inf
