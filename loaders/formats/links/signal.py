"""Any table of times and received levels in decibels: delimited text, xlsx, Parquet or netCDF."""

from loaders.context import Context
from loaders.files.logfile import LogFile
from loaders.formats.links import signal_blocks, signal_columns
from loaders.records import Log
from loaders.signal.samples import levels_of
from loaders.tables import containers


def recognises(file: LogFile) -> bool:
    return True


def read(file: LogFile, context: Context) -> list[Log]:
    table = containers.table_of(file, context.options)
    layout = signal_columns.settle(table, context)
    table = table.whole_rows(layout.last_needed, context)
    channels = signal_columns.of_channels(table, layout, context)
    return [context.log(levels_of(samples, context)) for samples in channels]


def stream(file: LogFile, context: Context) -> list[Log]:
    return [signal_blocks.read(file, context)]
