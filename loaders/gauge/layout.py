"""Settles what each column of a table is for. `rows` then applies that to any of its rows."""

import re
from dataclasses import dataclass

from loaders.context import Context
from loaders.errors import Question, Refusal
from loaders.files import numbers
from loaders.gauge import columns, lengths, times, units
from loaders.options import flag
from loaders.tables.headings import plain
from loaders.tables.table import Table

_START = r"\b(start|begin|from)"
_UNIT = r"^(units?|unit of measure|uom|einheit|unidade?|unite)$"
_OWN_QUALITY = r"^(data )?(quality|qc|qa|flag|status)( (code|flag))?$"
_QUALITY = r"qualit|\bq[acn]?\b|flag|qcode|^qr+\d*$|status|\bgrade\b|approval|complete|error"
_BAD_WORDS = ["suspect", "bad", "invalid", "missing", "rejected", "error", "wrong", "doubtful"]
_BAD_WORDS += ["questionable", "erroneous", "fail", "failed"]
# Columns that could change what a row means: their names, what they may hold, and its option.
_TELLING = (
    (_QUALITY, "quality codes", "--quality-column, --reject"),
    (r"duration|dauer|duree|period|interval|hours? count", "a row's length", "--duration-column"),
    (r"\btz\b|time ?zone|offset|\bdst\b", "the zone", "--zone-column"),
    (r"^(hour|hr|hh|hora|heure|stunde|uur|min|minute)s?\b", "the time of day", "--time-column"),
    (r"^units?\b|\bunits?$|^uom$", "the unit", "--unit"),
)
_MOST_NAMED = 6


@dataclass(frozen=True)
class Layout:
    clock: times.Clock
    station: int | None
    value: int | None  # None in a file of nothing but times
    lengths: lengths.Lengths
    quality: int | None
    reject: tuple[str, ...]  # the codes in `quality` that set a value aside
    mark: int | None
    label: str  # the rain's name, with its unit wherever the file gives that
    header: str  # all the words above the data
    stamp: str | None  # 'start', where the name of the time column says so

    @property
    def columns(self) -> list[int]:
        others = (self.station, self.value, self.quality, self.mark, self.lengths.column)
        return [*self.clock.all_columns, *(column for column in others if column is not None)]

    @property
    def last_needed(self) -> int:
        """A row must reach this column. Codes at the end of a row are often left off."""
        others = (self.station, self.value, self.lengths.column)
        return max([*self.clock.all_columns, *(column or 0 for column in others)])


def settle(table: Table, context: Context) -> Layout:
    options = context.options
    clock = times.settle(table, context)
    station = columns.station_column(table, options)
    taken = clock.all_columns if station is None else [*clock.all_columns, station]
    value = columns.value_column(table, options, taken)
    _refuse_split_decimals(table, value)
    quality = _quality_column(table, value, context)
    if bool(options.mark_column) != bool(options.missing_marks or options.accumulated_marks):
        raise Refusal(
            "--mark-column goes with --missing-marks or --accumulated-marks. Pass both, or neither."
        )
    return Layout(
        clock,
        station,
        value,
        lengths.settle(table, clock, context),
        quality,
        options.reject or tuple(_BAD_WORDS),
        _beside(table, value, "mark_column", context),
        label="" if value is None else _label(table, value, context),
        header="\n".join([table.title, *table.labels]),
        stamp="start" if options.start or table.matching(_START, clock.columns) else None,
    )


def notes(table: Table, layout: Layout, context: Context) -> list[str]:
    """Which column was taken for the rain, and which of those that could matter were not read."""
    found = []
    is_chosen = not context.options.value_column and table.kinds.count("number") > 2
    if layout.value is not None and is_chosen:
        found.append(f"the rain is in {table.called(layout.value)} (--value-column)")
    if context.declared:  # whoever declared the format has seen its columns
        return found
    unread = [i for i in range(table.width) if i not in layout.columns]
    if units.named_in(layout.label):
        unread = sorted(set(unread) - set(table.matching(_UNIT)))
    for pattern, meaning, option in _TELLING:
        named = [i for i in table.matching(pattern, unread) if _is_written(table, i)]
        if named:
            more = f" and {len(named) - _MOST_NAMED} more" if named[_MOST_NAMED:] else ""
            names = ", ".join(map(table.called, named[:_MOST_NAMED])) + more
            found.append(f"what is in {names} changes nothing; it may be {meaning} ({option})")
    return found


def _is_written(table: Table, column: int) -> bool:
    return table.kinds[column] != "blank" or any(table.rows.column(column).words)


def _beside(table: Table, value: int | None, option: str, context: Context) -> int | None:
    """The column that an option names. Codes follow their value, so a shared name does too."""
    name = getattr(context.options, option)
    return None if name in (None, "none") else table.find(name, flag(option), after=value or 0)


def _quality_column(table: Table, value: int | None, context: Context) -> int | None:
    """Unasked, a column is used only if it is the rain's own, and its codes are plain words."""
    options = context.options
    if options.quality_column or value is None:
        return _beside(table, value, "quality_column", context)
    beside = table.matching(_QUALITY, range(value + 1, min(value + 2, table.width)))
    codes = options.reject or _BAD_WORDS
    for column in [*beside, *table.matching(_OWN_QUALITY)]:
        if numbers.among(table.rows.column(column).words, codes).any():
            return column
    if options.reject and not (beside or table.matching(_OWN_QUALITY) or context.declared):
        raise Question(
            "--reject does not say whose codes are meant. Pass --quality-column.",
            "--quality-column COLUMN",
            quality_column="none",
        )
    return None


def _refuse_split_decimals(table: Table, value: int | None) -> None:
    """Unquoted decimal commas spoil just the wet rows, which would leave a dry log."""
    over = table.rows.overruns(table.width)
    if value is None or table.rows.delimiter != "," or over.sum() < 3:
        return
    if not any("." in word for word in table.rows.column(value).words):
        raise Refusal(
            f"line {table.rows.line[over][0]} and others have a cell too many, as if by a"
            " decimal comma. Save it with semicolons, or with decimal points."
        )


def _label(table: Table, column: int, context: Context) -> str:
    """A column's name, with a unit that is given in another column or in the title."""
    label = table.labels[column]
    if units.named_in(label) or context.declared:
        return label
    lines = [plain(line).lstrip("# ") for line in table.title.splitlines()]
    about_it = [line for line in lines if label and re.match(rf"{re.escape(label)} ?[=:]", line)]
    about_rain = [line for line in lines if re.search(r"\bunits?\b|rain|precip", line)]
    elsewhere = [
        f"({_only_unit(table).lower()})",
        *map(units.scaled_phrase_in, about_it),
        *map(units.phrase_in, about_rain),
        *map(units.scaled_phrase_in, [line for line in about_rain if re.match("units?\\b", line)]),
    ]
    return " ".join([label, *[words for words in elsewhere if units.named_in(words)][:1]])


def _only_unit(table: Table) -> str:
    for column in table.matching(_UNIT):
        words = set(table.rows.column(column).present()) - {""}
        if len(words) > 1:
            raise Question(
                f"{table.called(column)} changes along the file. Choose its rows with --only, as"
                f" in --only {column + 1}=mm, or split it by that column.",
                "--only COLUMN=VALUE",
                only=(f"{column + 1}={min(words)}",),
            )
        return "".join(words)
    return ""
