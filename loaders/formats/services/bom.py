"""The Bureau of Meteorology gives each time in up to three zones, in one, two or five columns."""

import numpy as np

from loaders.context import Context
from loaders.declarations import Facts
from loaders.files import numbers
from loaders.options import seconds_in
from loaders.tables.table import Table

# The words that end the name of a time's last column, best first.
_ZONES: dict[str, Facts] = {
    "universal coordinated time": {"timezone": "UTC"},
    "local standard time": {"standard_time": True},
    "local time": {},
}


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    if days := table.matching(r"^period .*\(days\)$"):
        table = table.whole_rows(days[0], context)
        hours = 24 * numbers.values(table.rows.column(days[0]))[0]
        return table.rewritten({"Hour": np.full(len(hours), 9), "Hours": hours}), facts
    for words, zone in _ZONES.items():
        if found := table.matching(f"format in {words}$"):
            facts = facts | zone | {"time_column": _time_columns(table, found[0])}
            break
    for column in table.named(facts.get("duration_column", "none")):
        # A longer period than the usual one follows an outage, and has no rates.
        minutes = map(numbers.count, table.rows.column(column).present())
        usual = next((count for count in minutes if 0 < count <= 1440), 1)
        facts = facts | {"interval": seconds_in(f"{usual}min")}
    return table, facts


def _time_columns(table: Table, last: int) -> str:
    label = table.labels[last]
    count = 5 if label.startswith("mi ") else 1 if "yyyy" in label else 2
    return ",".join(str(number) for number in range(last + 2 - count, last + 2))
