"""The table on a Weather Underground station's page writes the unit in every cell."""

import re

import pyarrow.compute as pc

from loaders.context import Context
from loaders.declarations import Facts
from loaders.errors import Refusal
from loaders.tables.table import Table

_UNIT = "[ \xa0°]*(in|mm) *$"


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    if "unit" in facts:
        return table, facts
    total = table.find(facts["value_column"], "--value-column")
    table = table.whole_rows(total, context)
    words = table.rows.column(total).present()
    units = {found[1] for word in words if (found := re.search(_UNIT, word))}
    if len(units) > 1:
        raise Refusal("it has both inches and millimetres. Split it where they change.")
    bare = pc.replace_substring_regex(table.rows.texts(total), _UNIT, "")
    return table.rewritten({total: bare}), facts | {"unit": min(units, default=None)}
