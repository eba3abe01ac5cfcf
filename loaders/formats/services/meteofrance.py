"""Météo-France keeps UTC in France itself, and local time overseas."""

from loaders.context import Context
from loaders.declarations import Facts
from loaders.tables.table import Table

_OVERSEAS = ("97", "98")  # a station's number begins with its department's


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    numbers = table.rows.column(table.find(facts["station_column"], "--station-column")).present()
    if any(len(number) == 8 and number.startswith(_OVERSEAS) for number in numbers):
        return table, facts | {"timezone": None, "standard_time": True}
    return table, facts
