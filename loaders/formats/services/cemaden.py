"""Brazil's CEMADEN gauges: millimetres every ten minutes in rain, and hourly when dry."""

import re
from dataclasses import replace

from loaders.context import Context
from loaders.files.logfile import LogFile
from loaders.gauge import reader, series
from loaders.gauge.rows import Series
from loaders.records import Log, Readings, Tips
from loaders.tables.table import Table


def recognises(file: LogFile) -> bool:
    return any(re.search("(?i)cod.?estacao.*valor.?medida", line) for line in file.head[:10])


def read(file: LogFile, context: Context) -> list[Log]:
    table = Table.of(file.sheet)
    rain = table.matching("valor ?medida")
    context.default(value_column=str(rain[0] + 1) if rain else None)
    context.default(measure="depth", unit="mm", interval=600, wet_only=False)
    return reader.read(table, context, _interpret)


def _interpret(rows: Series, context: Context) -> Readings | Tips:
    context.note("rows last 10 min, and the time between rows up to an hour apart is dry")
    return replace(series.interpret(rows, context), dry_within_s=3600)
