"""What a format may ask while it reads a file, and where it says what it decided."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from loaders.errors import ReadWhole, Refusal, shown
from loaders.files.logfile import LogFile
from loaders.options import LoadOptions, flag
from loaders.records import Log, Owner, Place, Readings, Rows, row_count

NO_STATION = "it does not name its station. Pass --station ID."
_FOR_GAUGES = ["value_column", "station_column", "measure", "unit", "tip_mm", "wet_only"]
_FOR_GAUGES += ["only", "duration_column", "from_column", "quality_column", "mark_column"]
_FOR_GAUGES += ["dry", "start", "time_parts", "zone_column"]


class AwaitSiblings(Exception):
    """The file leaves a question open: read it again after the others."""


@dataclass
class Siblings:
    """What a station's files have each settled for themselves, as 'layout|question=answer'."""

    facts: defaultdict[Owner, set[str]] = field(default_factory=lambda: defaultdict(set))
    all_read: bool = False

    def add(self, owner: Owner, facts: Iterable[str]) -> None:
        self.facts[owner].update(facts)

    def known(self, owner: Owner) -> set[str]:
        return self.facts[owner]


@dataclass
class Context:
    file: LogFile
    format: str
    options: LoadOptions
    siblings: Siblings
    station_timezones: Mapping[Owner, str]  # a link has its station's
    layout: str = ""  # siblings are files of one format and layout
    station_in_file: str | None = None
    link_in_file: str | None = None
    declared: frozenset[str] = frozenset()  # the options that the file's format has set
    _notes: dict[str, None] = field(default_factory=dict)
    _rejected: dict[int, str] = field(default_factory=dict)
    _facts: set[str] = field(default_factory=set)
    _station_timezone: str | None = None

    @property
    def owner(self) -> Owner:
        if link_id := self.link_in_file or self.options.link:
            return Owner(link_id=link_id)
        if station_id := self.station_in_file or self.options.station:
            return Owner(station_id)
        raise Refusal(NO_STATION)

    def default(self, **options: object) -> None:
        """Set the options that the format settles, unless the user has."""
        unset = {
            name: value for name, value in options.items() if getattr(self.options, name) is None
        }
        self.options = self.options.model_copy(update=unset)

    def trying(self, options: Mapping[str, object]) -> "Context":
        """A context for a reading that is thrown away, and teaches the siblings nothing."""
        siblings = Siblings(self.siblings.facts, all_read=True)
        trial = self.options.model_copy(update=options)
        return replace(
            self, options=trial, siblings=siblings, _notes={}, _rejected={}, _facts=set()
        )

    def apart(self) -> "Context":
        """A context for a reading that counts only if it is then given to `adopt`."""
        return replace(self, _notes={}, _rejected={}, _facts=set(self._facts))

    def adopt(self, other: "Context") -> None:
        self._notes |= other._notes
        self._facts |= other._facts
        self._station_timezone = self._station_timezone or other._station_timezone
        for line, reason in other._rejected.items():
            self._rejected.setdefault(line, reason)

    @property
    def notes(self) -> list[str]:
        return list(self._notes)

    @property
    def rejected_lines(self) -> list[int]:
        return list(self._rejected)

    def note(self, assumption: str) -> None:
        self._notes[assumption] = None

    def reject(self, lines: np.ndarray, reason: str) -> None:
        for line in lines.tolist():
            self._rejected.setdefault(line, reason)

    def learn(self, question: str, answer: str) -> None:
        self._facts.add(self._key(question) + answer)

    def recall(self, question: str, wait: bool = True) -> set[str]:
        """The answers that this file's siblings gave."""
        if wait and not self.siblings.all_read:
            self.siblings.add(self.owner, self._facts)
            raise AwaitSiblings
        key, facts = self._key(question), self.siblings.known(self.owner)
        return {fact.removeprefix(key) for fact in facts if fact.startswith(key)}

    def is_given(self, option: str) -> bool:
        """Whether the user set an option, as against the format."""
        return getattr(self.options, option) not in (None, ()) and option not in self.declared

    @property
    def has_zone(self) -> bool:
        return bool(self.options.timezone) or self.owner in self.station_timezones

    def zone(self, in_header: str | None) -> str:
        """The zone of stamps that carry no offset."""
        if in_header:
            unused = "; --timezone is not used" if self.is_given("timezone") else ""
            self.note(f"times are in {in_header}, as the file says{unused}")
            return in_header
        if self.options.timezone:
            return self.options.timezone
        zone = self._station_timezone = self.station_timezones.get(self.owner, "UTC")
        whose = "the station's zone" if self.owner in self.station_timezones else "the default"
        self.note(f"times are in {zone}, {whose} (--timezone, or the station's timezone setting)")
        return zone

    def require_rows(self, count: int) -> None:
        """Refuse a file that has no good rows, or more bad ones than good."""
        if len(self._rejected) > count:
            if self.file.has_omissions:
                raise ReadWhole
            line, reason = min(self._rejected.items())
            raise Refusal(
                f"{len(self._rejected):,} of its {len(self._rejected) + count:,} rows cannot be"
                f" read; line {line} has {reason}{self._quote(line)}."
                " Correct the file, or say how to read it (see rainfade load --help)."
            )
        if not count:
            raise Refusal("it has a header but no rows. Load it when it has some, or remove it.")

    def log(self, rows: Rows, place: Place | None = None) -> Log:
        """Close one station's or link's part of the file."""
        self.require_rows(row_count(rows))
        if isinstance(rows, Readings) and rows.drops:
            for name in _FOR_GAUGES:
                if getattr(self.options, name):
                    self.note(f"{flag(name)} is for gauges, and is not used")
        if self.options.area_mean:
            self.note("values are the mean over an area, which understates the peaks at a point")
        log = Log(
            self.owner,
            self.format,
            rows,
            place or Place(),
            tuple(self._notes),
            self._rejected,
            frozenset(self._facts),
            self._station_timezone,
            bool(self.options.area_mean),
        )
        self._notes, self._rejected, self._facts, self._station_timezone = {}, {}, set(), None
        return log

    def _key(self, question: str) -> str:
        return f"{self.format}:{self.layout}|{question}="

    def _quote(self, line: int) -> str:
        return f": {shown(self.file.line_texts([line])[0], 60)}" if self.file.head else ""
