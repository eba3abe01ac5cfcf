"""`rainfade export`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from warehouse.cli.parameters import Dir, Stations, folder_of
from warehouse.errors import RainfadeError, UsageError, without_wrapping
from warehouse.output import counted, say, warn

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from warehouse.export.selection import Extract

Format = Literal["parquet", "csv", "xlsx"]
# The long series would make a workbook take minutes to write and to open.
_UNASKED_ROWS = 50_000
# Even a mistyped address must not be echoed, or become the name of a folder.
_ADDRESS = re.compile(r"://|^postgres\S*:|password\s*=|\w:[^\\/].*@", re.IGNORECASE)


def export(
    context: typer.Context,
    tables: Annotated[
        list[str] | None, typer.Argument(metavar="[TABLE...]", help="Default: every mart.")
    ] = None,
    to: Annotated[
        str | None,
        typer.Option(
            metavar="WHERE",
            envvar="RAINFADE_EXPORT_TO",
            help="A folder, a file, or postgresql://USER@HOST/DATABASE. Default: export/.",
        ),
    ] = None,
    format: Annotated[
        Format | None, typer.Option(help="Default: as the file's name says, or parquet.")
    ] = None,
    stations: Stations = None,
    schema: Annotated[str, typer.Option(metavar="NAME", help="In PostgreSQL.")] = "rainfade",
    directory: Dir = None,
) -> None:
    """Write the marts as Parquet, CSV or xlsx, or publish them to PostgreSQL."""
    import duckdb

    from warehouse.export import selection
    from warehouse.results import reading

    is_server = bool(to and _ADDRESS.search(to))
    if any(map(_ADDRESS.search, tables or ())):
        raise UsageError("Give the server's address after --to.")
    if is_server and format:
        raise UsageError("--format is for files. Leave it out to publish to PostgreSQL.")
    folder = folder_of(context, directory)
    with reading.opened(folder) as (connection, _):
        try:
            extracts = selection.choose(connection, tables or (), stations or ())
            if to and is_server:
                _to_server(connection, extracts, to, schema)
            else:
                where = Path(to).expanduser() if to else folder.root / "export"
                _to_files(connection, extracts, where, format, are_named=bool(tables))
        except duckdb.Error as error:
            raise RainfadeError(
                f"{without_wrapping(str(error))}\nPut that right, or name the tables to export."
            ) from None


def _to_server(
    connection: "DuckDBPyConnection", extracts: "list[Extract]", address: str, schema: str
) -> None:
    from warehouse.export import postgres
    from warehouse.export.postgres.server import Server

    server = Server.at(address)
    postgres.publish(connection, extracts, server, schema)
    say(f"Published {_amount(extracts)} to the schema {schema} of {server}")


def _to_files(
    connection: "DuckDBPyConnection",
    extracts: "list[Extract]",
    where: Path,
    format: str | None,
    are_named: bool,
) -> None:
    from warehouse.export import files
    from warehouse.outfile import file_name

    suffix = where.suffix.lower()[1:]
    is_file = suffix in ("parquet", "csv", "xlsx") and not where.is_dir()
    if is_file and format not in (None, suffix):
        raise UsageError(f"{where}: this is no name for a file of {format}. Leave out --format.")
    format = suffix if is_file else format or "parquet"
    if format == "xlsx":
        _to_workbook(connection, extracts, where if is_file else where / "rainfade.xlsx", are_named)
        return
    if is_file and len(extracts) > 1:
        raise UsageError(f"{where}: this file holds one table. Name one, or give --to a folder.")
    write = files.write_csv if format == "csv" else files.write_parquet
    for extract in extracts:
        write(
            connection, extract, where if is_file else where / f"{file_name(extract.name)}.{format}"
        )
    say(f"Wrote {_amount(extracts)} to {where}")


def _to_workbook(
    connection: "DuckDBPyConnection", extracts: "list[Extract]", path: Path, are_named: bool
) -> None:
    from warehouse.export import workbook

    fitting = []
    for extract in extracts:
        size = f"{extract.name} has {extract.rows:,} rows"
        if extract.rows <= (workbook.MAX_ROWS if are_named else _UNASKED_ROWS):
            fitting.append(extract)
        elif are_named:
            raise RainfadeError(
                f"{size}, and a sheet holds {workbook.MAX_ROWS:,}. Choose a --station, or export it"
                " as Parquet or CSV."
            )
        else:
            warn(f"{size}, and is left out. Name it, or export it as Parquet or CSV.")
    workbook.write(connection, fitting, path)
    say(f"Wrote {_amount(fitting)} to {path}")


def _amount(extracts: "list[Extract]") -> str:
    rows = sum(extract.rows for extract in extracts)
    return f"{counted(len(extracts), 'table')} ({counted(rows, 'row')})"
