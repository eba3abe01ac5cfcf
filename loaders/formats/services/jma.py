"""JMA gives one name to a value and its codes, and sets its stations side by side."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.context import Context
from loaders.declarations import Facts
from loaders.errors import Refusal
from loaders.tables.table import Table

_RAIN, _QUALITY = ("降水量(mm)", "降水量の合計(mm)"), "品質情報"
_TIME_PARTS = ("年", "月", "日", "時")
_STACKED = {"station_column": "station", "value_column": "rain", "quality_column": "quality"}
_WRITTEN_OUT = r"(\d+)年(\d+)月(\d+)日(\d+)時.*"


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    group = [i for i, name in enumerate(table.names) if name in _RAIN]
    values = [i for i in group if not table.units[i].strip()]
    if not values:
        raise Refusal(f"it has no column of {_RAIN[0]} itself. Download it again.")
    table = table.whole_rows(values[-1], context)
    stamps = pc.replace_substring_regex(table.rows.texts(0), _WRITTEN_OUT, r"\1-\2-\3 \4:00")
    stamps = pc.replace_substring_regex(stamps, r"(\d+)年(\d+)月(\d+)日.*", r"\1-\2-\3")
    table = table.rewritten({0: stamps})
    parts = [str(i + 1) for i, name in enumerate(table.names) if name in _TIME_PARTS]
    facts = facts | {"time_column": ",".join(parts) or "1"}

    codes = [i for i in group if _QUALITY in table.units[i]]
    asked = table.named(context.options.value_column or "")[:1]
    if len(values) > 1 and not asked:
        return _stacked(table, values, codes), facts | _STACKED
    which = values.index(asked[0]) if asked and asked[0] in values else 0
    quality = str(codes[which] + 1) if len(codes) == len(values) else "none"
    return table, facts | {"value_column": str(values[which] + 1), "quality_column": quality}


def _stacked(table: Table, values: list[int], codes: list[int]) -> Table:
    """The stations one after another. Their names stand in the line above the header."""
    above = re.split(r"[,;\t]", table.title.rpartition("\n")[2])
    if len(above) <= values[-1] or len({above[i] for i in values}) < len(values):
        raise Refusal("it does not name each of its stations. Choose one with --value-column.")
    sheet = table.rows
    added = {
        "station": np.repeat([above[i] for i in values], len(sheet)),
        "rain": pa.concat_arrays([sheet.texts(i) for i in values]),
    }
    if len(codes) == len(values):
        added["quality"] = pa.concat_arrays([sheet.texts(i) for i in codes])
    times = Table(sheet, table.names[:4], table.units[:4])
    return times.rewritten(added, np.tile(np.arange(len(sheet)), len(values)))
