"""NASA POWER gives the rain's unit and the kind of time only in its title."""

import re
from dataclasses import replace

import numpy as np

from loaders.context import Context
from loaders.declarations import Facts
from loaders.errors import Refusal
from loaders.tables.table import Table


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    legend = dict(re.findall(r"(?m)^(\w+) .*(\(mm/\w+\))", table.title.lower()))
    table = replace(table, units=[legend.get(name.lower(), "") for name in table.names])
    if not table.units[table.find(facts["value_column"], "--value-column")]:
        raise Refusal("its title does not give the rain's unit. Download it again.")
    if re.search(r"\bin UTC\b", table.title):
        return table, facts | {"utc_offset_s": 0}
    if re.search(r"\bin LST\b", table.title):  # local solar time, to the nearest hour
        return table, facts | {"utc_offset_s": 3600 * np.rint(facts.get("lon_deg", np.nan) / 15)}
    return table, facts
