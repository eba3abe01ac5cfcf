"""In Open-Meteo's forecasts, `rain` leaves out the showers, which are the heaviest rain."""

from loaders.context import Context
from loaders.declarations import Facts
from loaders.files import numbers
from loaders.tables.table import Table


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    parts = table.matching(r"^(rain|showers)( sum)? \(")
    has_both = table.matching(r"^precipitation( sum)? \(")
    if len(parts) != 2 or has_both or context.options.value_column:
        return table, facts
    table = table.whole_rows(parts[-1], context)
    first, second = (numbers.values(table.rows.column(part))[0] for part in parts)
    context.note("rain and showers are added together (--value-column)")
    return table.rewritten(dict.fromkeys(parts, first + second)), facts
