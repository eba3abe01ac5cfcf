"""Reads a table of times and rain, for each station in it."""

from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import Refusal, shown
from loaders.gauge import columns, series, tips
from loaders.gauge.rows import Series, series_of
from loaders.records import Log, Readings, Tips
from loaders.tables.table import Table

Interpret = Callable[[Series, Context], Readings | Tips]


def read(table: Table, context: Context, interpret: Interpret = series.interpret) -> list[Log]:
    context.require_rows(len(table.rows))
    time_columns = columns.time_columns(table, context.options)
    station = columns.station_column(table, context.options)
    taken = time_columns if station is None else [*time_columns, station]
    value = columns.value_column(table, context.options, taken)
    _refuse_split_decimals(table, value)
    table = table.whole_rows(max(*taken, value or 0), context)

    logs = []
    for station_id, part in _stations(table, station, context):
        context.station_in_file = station_id
        rows = series_of(part, time_columns, value, context)
        if value is None:
            logs.append(context.log(tips.of_bare_times(rows, context), columns.place(part)))
        else:
            if not context.options.value_column and table.kinds.count("number") > 2:
                context.note(f"the rain is in {table.called(value)} (--value-column)")
            logs.append(context.log(interpret(rows, context), columns.place(part)))
    return logs


def _refuse_split_decimals(table: Table, value: int | None) -> None:
    """Unquoted decimal commas spoil just the wet rows, which would leave a dry log."""
    over = table.rows.overruns(table.width)
    if value is None or table.rows.delimiter != "," or over.sum() < 3:
        return
    if not any("." in word for word in table.rows.column(value).words):
        raise Refusal(
            f"line {table.rows.line[over][0]} and others have a cell too many, as if by a"
            " decimal comma. Save it with semicolons, or with decimal points."
        )


def _stations(
    table: Table, column: int | None, context: Context
) -> Iterator[tuple[str | None, Table]]:
    """Each station's rows, with its id where the file decides that."""
    given = context.options.station
    if column is None:
        yield None, table
        return
    cells = table.rows.column(column)
    rows_of: Counter[str] = Counter()
    for word, count in zip(cells.words, np.bincount(cells.code).tolist(), strict=True):
        rows_of[word] += count
    # An id on a single line of a long file is a garbled line, not a station.
    least = 2 if max(rows_of.values()) >= 20 else 1
    codes = sorted(
        id_ for id_, count in rows_of.items() if id_ and id_.isprintable() and count >= least
    )
    if len(codes) > limits.STATIONS_PER_FILE:
        raise Refusal(
            f"it names over {limits.STATIONS_PER_FILE:,} stations. Check --station-column."
        )
    if not codes or (given and len(codes) == 1):
        for code in codes:
            context.learn("station", code)
            if others := context.recall("station", wait=False) - {code}:
                context.note(f"{shown(code)} and {shown(min(others))} are one gauge (--station)")
        yield None, table
        return
    positions = {code: index for index, code in enumerate(codes)}
    position = cells.map(lambda word: positions.get(word, -1))
    context.reject(table.rows.line[position < 0], "no station")
    for index, code in enumerate(codes):
        if given in codes and code != given:
            continue
        context.note(f"its stations are in {table.called(column)} (--station-column)")
        yield (
            (f"{given}_{code}" if given and given != code else code),
            table.keep(position == index),
        )
