"""NOAA's cooperative gauges: which unit an order is in, and which of its time was observed."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.clock import stamps
from loaders.clock.dates import DAY_S
from loaders.context import Context
from loaders.declarations import Facts
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.sheet import Cells
from loaders.tables.table import Table

_HUNDREDTH_MM = 0.25  # as a metric order rounds it
_OF_THE_PLACE = r"^(station|stn id|stnid|lat|latitude|lon|longitude|elev|elevation)$"


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    if values := table.matching(r"^(hr\d\d|\d{4}) ?val$"):
        return _unfolded(table, values, context), facts | {"interval": DAY_S // len(values)}
    rain = table.find(facts["value_column"], "--value-column")
    table = table.whole_rows(rain, context)
    cells = table.rows.column(rain)
    station = table.rows.column(table.find("STATION", "--station-column")).code
    if not [i for i in table.named(facts["mark_column"]) if i > rain]:
        context.note("it has no flags, so the time that follows a missing value is not used")
        table = table.rewritten({facts["mark_column"]: _marks_for(cells, station, facts)})
    table = _with_absent_months(table, rain, station, facts, context)
    return table, facts | {"unit": _unit(cells, facts, context)}


def _unit(cells: Cells, facts: Facts, context: Context) -> str | None:
    """Orders come in inches or millimetres, or in whole parts of them, and do not say which."""
    words = cells.present()
    values = numbers.values(cells, facts["missing"])[0]
    if not any(re.search(r"[.,](?!999$)", word) for word in words):  # 99,999 has no decimals
        return None if _may_be_tenths_of_mm(values, context) else "0.01in"
    if any(re.match(r"25399?[.,]", word) for word in words):
        return "mm"
    is_too_fine = ((values > 0) & (values < _HUNDREDTH_MM)).any()
    return "in" if is_too_fine or numbers.among(words, [99.99, 999.99]).any() else None


def _may_be_tenths_of_mm(values: np.ndarray, context: Context) -> bool:
    """Converted hundredths of an inch are 3, 5, 8, 10, 13 and so on, and never 1, 2 or 4."""
    wet = np.unique(values[values > 0])
    fits = (np.abs(wet - 2.54 * np.rint(wet / 2.54)) <= 0.5).all() and (wet % 10).any()
    return bool(fits and (len(wet) >= 4 or wet[0] >= 25 or context.options.unit == "0.1mm"))


def _marks_for(cells: Cells, station: np.ndarray, facts: Facts) -> np.ndarray:
    """Missing periods open and close with a missing value. One left over opens an accumulation."""
    nines = [marker for marker in facts["missing"] if not marker.startswith("-")]
    rows = np.flatnonzero(numbers.among(cells.words, nines)[cells.code])
    marks = np.full(len(station), "")
    for run in np.split(
        rows, np.flatnonzero((np.diff(rows) > 1) | (np.diff(station[rows]) != 0)) + 1
    ):
        if not run.size:
            continue
        has_next = run[-1] + 1 < len(station) and station[run[-1] + 1] == station[run[-1]]
        if len(run) % 2 and has_next:
            marks[[run[0], run[-1] + 1]] = "a", "A"
        else:
            marks[[run[-1], run[0]]] = "]", "["
    return marks


def _with_absent_months(
    table: Table, rain: int, station: np.ndarray, facts: Facts, context: Context
) -> Table:
    """A working gauge has a row in each month. Marks are put around the months that have none."""
    time = table.find(facts["time_column"], "--time-column")
    wall_s = stamps.on_the_wall(table.rows, [time], context)[0]
    dated = np.flatnonzero(np.isfinite(wall_s))
    dated = dated[np.lexsort((wall_s[dated], station[dated]))]
    month = (wall_s[dated] - 1).astype("datetime64[s]").astype("datetime64[M]")
    gaps = np.flatnonzero((np.diff(month).astype(int) > 1) & (np.diff(station[dated]) == 0))
    if not gaps.size:
        return table
    context.note("a month without any row was not observed")
    first = (month[gaps] + 1).astype("datetime64[s]") + facts["interval"]
    last = month[gaps + 1].astype("datetime64[s]")
    added = {
        time: np.datetime_as_string(np.column_stack([first, last]).ravel()),
        rain: ["99999"] * 2 * len(gaps),
        table.find(facts["mark_column"], "--mark-column", after=rain): ["[", "]"] * len(gaps),
    }
    # Each added row is a changed copy of the row before its gap, and follows that row.
    source = np.append(np.arange(len(table.rows)), np.repeat(dated[gaps], 2))
    order = np.argsort(source, kind="stable")
    changes = {
        column: pa.concat_arrays([old := table.rows.texts(column), pa.array(new, old.type)]).take(
            order
        )
        for column, new in added.items()
    }
    return table.rewritten(changes, source[order])


def _unfolded(table: Table, values: list[int], context: Context) -> Table:
    """A row for each interval, from lines that hold a day. Two flags follow each value."""
    if len(values) not in (24, 96):
        raise Refusal(f"it has {len(values)} values for each day, not 24 or 96. Download it again.")
    table = table.whole_rows(values[-1] + 2, context)
    sheet = table.rows
    row = np.repeat(np.arange(len(sheet)), len(values))
    cell = (sheet.start[:, None] + np.array(values)).ravel()
    columns = {table.names[i]: sheet.texts(i).take(row) for i in table.matching(_OF_THE_PLACE)}
    columns |= {
        "day": _days(table).take(row),
        "minute": np.tile(np.arange(0, 1440, 1440 // len(values)), len(sheet)),
        "value": sheet.flat.take(cell),
        "Measurement Flag": sheet.flat.take(cell + 1),
        "Quality Flag": sheet.flat.take(cell + 2),
    }
    return Table.of_columns(columns, sheet.line[row])


def _days(table: Table) -> pa.Array:
    if len(parts := table.matching("^(year|month|day)$")) == 3:
        texts = [pc.utf8_trim_whitespace(table.rows.texts(part)) for part in parts]
        return pc.binary_join_element_wise(*texts, pa.scalar("-", texts[0].type))
    day = table.find("DATE|Year-Month-Day|YEAR-MO-DA", "--time-column")
    return pc.replace_substring_regex(table.rows.texts(day), "T00:00.*", "")
