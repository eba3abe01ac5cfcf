"""`rainfade dbt`."""

from itertools import pairwise
from typing import TYPE_CHECKING

import typer

from warehouse.cli.parameters import Dir, folder_of
from warehouse.errors import UsageError
from warehouse.folder import DATABASE_NAME, Folder
from warehouse.output import say

if TYPE_CHECKING:
    from warehouse.building.dbt_runner import Dbt

_WRITING = {"build", "run", "seed", "snapshot", "run-operation", "retry", "clone"}


def dbt(context: typer.Context, directory: Dir = None) -> None:
    """Run any dbt command, such as build -s rain_exceedance+, or docs generate."""
    from warehouse.building.dbt_runner import Dbt

    folder, arguments = folder_of(context, directory), context.args or ["--help"]
    if {"--help", "-h", "--version"} & set(arguments) or ("docs", "serve") in pairwise(arguments):
        # These open no database, and a server must not keep other writers out.
        _invoke(Dbt(folder, folder.work / "draft" / DATABASE_NAME), arguments)
    else:
        _on_a_copy(folder, arguments)


def _on_a_copy(folder: Folder, arguments: list[str]) -> None:
    from warehouse.building.builder import Builder
    from warehouse.building.dbt_runner import Dbt
    from warehouse.runs import history
    from warehouse.settings import file as settings_file
    from warehouse.storage import drafts

    command = next((word for word in arguments if not word.startswith("-")), "")
    is_trial = any(word.split("=")[0] in ("--empty", "--sample") for word in arguments)
    writes = command in _WRITING and not is_trial
    with history.recorded(folder, f"dbt {command}") as run:
        settings = settings_file.read(folder.settings)
        with drafts.draft(folder, publish=writes) as draft:
            builder = Builder(draft, folder, settings)
            builder.prepare()
            runner = Dbt(folder, draft.path, settings.engine)
            _invoke(runner, arguments)
            if writes:
                (builder.mark_built if arguments == ["build"] else builder.forget)()
                with draft.connect() as connection:
                    run.store(connection, folder)
    if command == "docs":
        say(f"The pages are in {runner.target}. To read them: rainfade dbt docs serve")
    elif command in _WRITING and is_trial:
        say("That was a trial on part of the rows, so nothing was published.")


def _invoke(runner: "Dbt", arguments: list[str]) -> None:
    from dbt.cli.exceptions import DbtUsageException

    outcome = runner.invoke(arguments)
    if isinstance(outcome.exception, DbtUsageException):
        raise UsageError(f"dbt: {outcome.exception} See rainfade dbt --help.")
    if not outcome.success:
        raise runner.failure()
