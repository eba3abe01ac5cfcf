"""`rainfade report`."""

from pathlib import Path
from typing import Annotated

import typer

from warehouse.cli.parameters import Dir, Stations, folder_of
from warehouse.errors import RainfadeError, UsageError
from warehouse.folder import Folder
from warehouse.output import counted, say

_TITLE = "Rain and rain fade"


def report(
    context: typer.Context,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Default: report.html, in the folder."),
    ] = None,
    figures: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Also save each figure there, as PNG, SVG and PDF."),
    ] = None,
    stations: Stations = None,
    links: Annotated[
        list[str] | None, typer.Option("--link", metavar="ID", help="Only this link. Repeatable.")
    ] = None,
    title: Annotated[str, typer.Option(metavar="TEXT", help="The page's heading.")] = _TITLE,
    directory: Dir = None,
) -> None:
    """Write the answers, the warnings and the figures as one HTML file that works offline."""
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{output}: give --output a name that ends in .html.")
    write(folder_of(context, directory), title, output, figures, stations, links)


def write(
    folder: Folder,
    title: str,
    output: Path | None = None,
    figures: Path | None = None,
    stations: list[str] | None = None,
    links: list[str] | None = None,
) -> None:
    import duckdb

    from warehouse.outfile import replacing
    from warehouse.report import page
    from warehouse.results import reading
    from warehouse.storage import catalogue

    output = output.expanduser() if output else folder.root / "report.html"
    with reading.opened(folder) as (connection, staleness), replacing(output) as partial:
        catalogue.check_built(connection, stations or ())
        catalogue.check_links(connection, links or ())
        saved_in = figures and figures.expanduser()
        try:
            sections = page.sections(connection, stations or [], links or [], saved_in)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise RainfadeError(
                f"{folder.database}: its marts are not those of this version of rainfade"
                f" ({str(error).splitlines()[0]}). Run rainfade build."
            ) from None
        overview = page.overview(sections, saved_in)
        html = page.html(connection, title, sections, overview, staleness)
        partial.write_text(html, "utf-8", "replace")
    drawn = counted(bool(overview) + sum(len(section.images) for section in sections), "figure")
    say(f"Wrote {output}, with {drawn}" + (f", which are also in {figures}" if figures else ""))
