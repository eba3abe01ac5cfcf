"""Gives a file of any kind as a table of text cells, so that one reader serves them all."""

from importlib import import_module

from loaders.files.logfile import LogFile
from loaders.options import LoadOptions
from loaders.tables.table import Table


def table_of(file: LogFile, options: LoadOptions) -> Table:
    if file.kind == "text":
        return Table.of(file.sheet)
    # Each kind needs a library that is slow to import.
    module = "netcdf_series" if file.kind == "netcdf" else file.kind
    table: Table = import_module(f"{__package__}.{module}").table_of(file, options)
    return table
