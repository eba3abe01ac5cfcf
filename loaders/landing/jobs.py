"""A file to load, and its reading."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from loaders import formats
from loaders.context import AwaitSiblings, Context, Siblings
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.landing import raw_rows
from loaders.options import LoadOptions
from loaders.records import Owner

Zones = Mapping[Owner, str]


@dataclass(frozen=True)
class Job:
    """A file on disk to load; of an archive, perhaps only some members."""

    source: Path
    options: LoadOptions
    only: frozenset[str] | None = None

    def read(self, file: LogFile, siblings: Siblings, zones: Zones) -> list[raw_rows.PackedLog]:
        """The rows of each station or link in the source, or in this member of it."""
        try:
            name = self.options.format or formats.detect(file, self.options)
            context = Context(file, name, self.options, siblings, zones)
            logs = formats.named(name).read(file, context)
            return [raw_rows.pack(file, self.source, self.options, log) for log in logs]
        except (Refusal, AwaitSiblings):
            raise
        except Exception as error:  # one strange file must not cost the batch its others
            raise Refusal(
                f"rainfade failed while reading it ({error!r}). Please report this, with the file."
            ) from error
