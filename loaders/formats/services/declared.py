"""Reads a file by its format's declaration.

A service whose files need more than options has a module here, named as its declarations are. It
may have `adapt(table, facts, context)`, which returns both changed; `table_of(file)`, for a binary
file; and `learn_from(file, context)`, for a companion.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib import import_module, util
from types import ModuleType

import numpy as np
import pyarrow.compute as pc
from pydantic import ValidationError

from loaders import zones
from loaders.context import Context
from loaders.declarations import FLAGS, OF_A_SITE, Declaration, Facts
from loaders.errors import Derived, Question, ReadWhole, Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.files.text import PADDING, Lines
from loaders.formats.services import catalogue, fixed_width, precedence
from loaders.formats.streaming import skimming
from loaders.gauge import reader
from loaders.options import LoadOptions
from loaders.records import Log, Place
from loaders.tables.table import Table


@dataclass(frozen=True)
class Declared:
    name: str
    declaration: Declaration

    def recognises(self, file: LogFile) -> bool:
        return catalogue.recognised(file, {self.name: self.declaration}) is not None

    def read(self, file: LogFile, context: Context) -> list[Log]:
        table, sites = self._prepared(file, context)
        return reader.read(table, context, sites=sites)

    def stream(self, file: LogFile, context: Context) -> list[Log]:
        if self.declaration.ignore or (self.declaration.encoding and not file.encoding):
            raise ReadWhole  # its lines are changed before they are read
        return skimming.read(file, context, self._prepared)

    def _prepared(
        self, file: LogFile, context: Context
    ) -> tuple[Table, dict[str | None, reader.Site]]:
        if catalogue.is_companion(file, self.declaration):
            if hasattr(self._module, "learn_from"):
                self._module.learn_from(file, context)
            raise Derived("it describes a station, and holds no rain. Load the data beside it.")
        table = self._table_of(file.decoded_as(file.encoding or self.declaration.encoding))
        context.require_rows(len(table.rows))
        by_station = _in_title(table.title, self.declaration)
        facts = self.declaration.options | by_station.pop(None, {})
        if hasattr(self._module, "adapt"):
            table, facts = self._module.adapt(table, facts, context)

        sites = {code: _site(facts | own) for code, own in (by_station or {None: {}}).items()}
        facts = {name: value for name, value in facts.items() if name not in OF_A_SITE}
        if zone := next(iter(sites.values())).timezone:
            facts["timezone"] = zone
        self._require_offsets(sites, context)
        precedence.apply(facts, table, context)
        # What else a title says of zones and units is about other columns.
        return replace(table, title=""), sites

    def _require_offsets(self, sites: dict[str | None, reader.Site], context: Context) -> None:
        """A station's own zone will not do for a title's offset, which has no daylight saving."""
        is_lost = not all(site.timezone for site in sites.values())
        if (
            is_lost
            and "utc_offset_s" in str(self.declaration.title)
            and not context.options.timezone
        ):
            raise Question(
                "the line with its place and its offset from UTC cannot be read. Download it again,"
                " or pass the offset, as in --timezone +01:00.",
                "--timezone OFFSET",
            )

    @property
    def _module(self) -> ModuleType:
        name = f"{__package__}.{catalogue.service_of(self.name)}"
        return import_module(name) if util.find_spec(name) else ModuleType(name)

    def _table_of(self, file: LogFile) -> Table:
        head = catalogue.head_of(file, file.encoding)
        found = re.search(self.declaration.header, head, FLAGS)
        if found and file.kind != "text" and hasattr(self._module, "table_of"):
            table: Table = self._module.table_of(file)
            return table
        if not found or file.kind != "text":
            raise Refusal(f"it is not text with the header of {self.name}. Check --format.")
        at = head.count("\n", 0, found.end())
        names = list(self.declaration.columns)
        lines = _body(file.lines[at + bool(names and found[0]) :], self.declaration)
        title = "\n".join(file.lines.texts(slice(at))).replace('"', "")
        if not len(lines.number):
            raise Refusal("it has a header but no rows. Load it when it has some, or remove it.")
        sheet = fixed_width.split(lines, self.declaration.spans)
        if not names:
            return replace(Table.under_first_row(sheet), title=title)
        names += [""] * (Table(sheet, [], []).width - len(names))
        return Table(sheet, names, [""] * len(names), title)


def _body(lines: Lines, declaration: Declaration) -> Lines:
    """The lines as far as the footer, less whatever is to be ignored."""
    if declaration.footer:
        is_footer = pc.match_substring_regex(lines.ended[1:], declaration.footer, ignore_case=True)
        if (before := pc.index(is_footer, True).as_py()) >= 0:
            lines = lines[: before + 1]
    if declaration.ignore:
        ended = pc.replace_substring_regex(lines.ended, f"(?i){declaration.ignore}", "")
        left = pc.binary_length(pc.utf8_trim(ended, PADDING + ",\n")).to_numpy()
        is_whole = pc.ends_with(ended, "\n").to_numpy(zero_copy_only=False)
        lines = Lines(ended, lines.number)[np.flatnonzero((left > 0) & is_whole)]
    return lines


def _in_title(title: str, declaration: Declaration) -> dict[str | None, Facts]:
    """What the title says of each station that it names; under None, what it says of them all."""
    found: dict[str | None, Facts] = {}
    for pattern in declaration.title:
        for match in re.finditer(pattern, title, FLAGS):
            groups = match.groupdict()
            facts = found.setdefault(groups.pop("station", None), {})
            for name, words in groups.items():
                if words and name in OF_A_SITE:
                    facts[name] = numbers.number(words)
                elif words:
                    with suppress(ValidationError):  # such as "Time Zone: NA"
                        facts[name] = getattr(LoadOptions.model_validate({name: words}), name)
    return found


def _site(facts: Facts) -> reader.Site:
    place = Place.checked(*(facts.get(key, np.nan) for key in ("lat_deg", "lon_deg", "altitude_m")))
    offset_s = facts.get("utc_offset_s", np.nan)
    return reader.Site(place, zones.at_offset(offset_s) if abs(offset_s) <= 14 * 3600 else None)
