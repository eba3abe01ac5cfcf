"""What a dbt command line asks for, as dbt's own parser reads it."""

from dataclasses import dataclass
from typing import Any, Self

import click
from dbt.cli.main import cli

from warehouse.errors import UsageError

_WRITING = ("build", "run", "seed", "snapshot", "run-operation", "retry", "clone")
_OURS_TO_SET = ("project_dir", "profiles_dir", "profile", "target")
# Options that change how a build is shown or run, and not what it makes.
_HARMLESS = ("log_", "use_colors", "quiet", "debug", "printer_width", "threads", "full_refresh")


@dataclass(frozen=True)
class DbtCommand:
    name: str  # such as 'run' or 'docs serve'; empty if there is none
    options: dict[str, Any]

    @classmethod
    def parse(cls, arguments: list[str]) -> Self:
        words: list[str] = []
        options: dict[str, Any] = {}
        command: click.Command | None = cli
        rest, context = list(arguments), None
        while command:
            context = click.Context(command, context, **command.context_settings)
            try:
                given, rest, order = command.make_parser(context).parse_args(rest)
            except click.UsageError as error:
                raise usage_error(error.format_message()) from None
            named = (each.name for each in order if isinstance(each, click.Option))
            options |= {name: given[name] for name in named if name}
            if not (isinstance(command, click.Group) and rest):
                break
            words.append(rest.pop(0))
            if not (command := command.get_command(context, words[-1])):
                raise usage_error(f"No such command {words[-1]!r}.")
        for name in options.keys() & _OURS_TO_SET:
            raise UsageError(f"rainfade sets --{name.replace('_', '-')} for dbt. Leave it out.")
        return cls(" ".join(words), options)

    @property
    def opens_the_warehouse(self) -> bool:
        return not ("help" in self.options or self.name in ("", "docs", "docs serve"))

    @property
    def is_trial(self) -> bool:
        """Whether it builds from only a part of the rows."""
        return self.name in _WRITING and any(map(self.options.get, ("empty", "sample")))

    @property
    def writes(self) -> bool:
        return self.name in _WRITING and not self.is_trial

    @property
    def builds_everything(self) -> bool:
        return self.name == "build" and all(name.startswith(_HARMLESS) for name in self.options)


def usage_error(message: object) -> UsageError:
    return UsageError(f"dbt: {message} See rainfade dbt --help.")
