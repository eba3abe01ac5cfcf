"""`rainfade init`."""

from importlib.resources import files

import typer

from warehouse.cli.parameters import Dir, folder_of
from warehouse.errors import RainfadeError
from warehouse.output import say


def init(context: typer.Context, directory: Dir = None) -> None:
    """Write a commented rainfade.toml."""
    folder = folder_of(context, directory)
    if folder.settings.exists():
        raise RainfadeError(f"{folder.settings}: it already exists. Edit it, or remove it first.")
    try:
        folder.root.mkdir(parents=True, exist_ok=True)
        folder.settings.write_bytes(files("warehouse").joinpath("template.toml").read_bytes())
    except OSError as error:
        raise RainfadeError(f"{folder.settings}: {error.strerror}. Choose another --dir.") from None
    say(f"Wrote {folder.settings}. Name your stations, sources and links there, then: rainfade run")
