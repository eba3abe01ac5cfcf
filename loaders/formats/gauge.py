"""Any table of times and rain: delimited text (TOA5 included), xlsx, Parquet or netCDF."""

from loaders.context import Context
from loaders.files.logfile import LogFile
from loaders.gauge import reader
from loaders.optical import rates_only
from loaders.records import Log
from loaders.tables import containers


def recognises(file: LogFile) -> bool:
    return True


def read(file: LogFile, context: Context) -> list[Log]:
    table = containers.table_of(file, context.options)
    context.layout = ",".join(table.labels)
    rates_only.heed_status(table, context)
    return reader.read(table, context)
