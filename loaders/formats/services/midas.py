"""A MIDAS file is of one site, whose gauges come and go under several ids."""

from loaders.context import Context
from loaders.declarations import Facts
from loaders.tables.table import Table


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    ids = [table.rows.column(column).present() for column in table.named("id")]
    if context.options.station and ids and len(ids[0]) == 1:
        return table, facts | {"station_column": "none"}
    return table, facts
