"""Any table of times and rain: delimited text (TOA5 included), xlsx, Parquet or netCDF."""

from loaders.context import Context
from loaders.files.logfile import LogFile
from loaders.formats.streaming import skimming
from loaders.gauge import reader
from loaders.optical import rates_only
from loaders.records import Log
from loaders.tables import containers
from loaders.tables.table import Table


def recognises(file: LogFile) -> bool:
    return True


def read(file: LogFile, context: Context) -> list[Log]:
    return reader.read(_prepared(file, context), context)


def stream(file: LogFile, context: Context) -> list[Log]:
    return skimming.read(file, context, lambda *reading: (_prepared(*reading), {}))


def _prepared(file: LogFile, context: Context) -> Table:
    table = containers.table_of(file, context.options)
    context.layout = ",".join(table.labels)
    rates_only.heed_status(table, context)
    return table
