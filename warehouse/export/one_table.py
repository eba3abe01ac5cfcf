"""Writes one table to one file, in the format that the file's name says."""

from contextlib import redirect_stdout
from pathlib import Path

import duckdb

from warehouse.export import files, selection
from warehouse.outfile import replacing
from warehouse.results import rows


def write(connection: duckdb.DuckDBPyConnection, table: str, path: Path) -> None:
    (extract,) = selection.choose(connection, [table], ())
    match path.suffix.lower():
        case ".xlsx":
            from warehouse.export import workbook

            workbook.write(connection, [extract], path, contents_first=False)
        case ".json":
            names = [column.name for column in extract.table.columns]
            with replacing(path) as partial, partial.open("w") as file, redirect_stdout(file):
                rows.WRITERS["json"](names, connection.execute(f"from {extract.source}").fetchall())
        case ".csv":
            files.write_csv(connection, extract, path)
        case _:
            files.write_parquet(connection, extract, path)
