"""Parameters that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

from warehouse.errors import UsageError
from warehouse.folder import Folder

Dir = Annotated[
    Path | None,
    typer.Option("--dir", help="The folder of the warehouse and its settings. Default: this one."),
]
Stations = Annotated[
    list[str] | None,
    typer.Option("--station", metavar="ID", help="Only this station and its links. Repeatable."),
]


def folder_of(context: typer.Context, directory: Path | None) -> Folder:
    """`--dir` may stand before the command or after it."""
    root = Path(directory or context.obj or ".").expanduser()
    if root.exists() and not root.is_dir():
        raise UsageError(f"{root}: this is a file. Give --dir the folder that holds the warehouse.")
    return Folder(root)


def as_option(key: str) -> str:
    """A setting's name on the command line."""
    return "--" + key.replace("_", "-") if key else "options"
