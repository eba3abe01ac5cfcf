"""Joins what a format declares to what the user asked for."""

import re

import numpy as np

from loaders import zones
from loaders.context import Context
from loaders.declarations import Facts
from loaders.files import numbers
from loaders.gauge import columns, units
from loaders.options import LoadOptions, flag, mm_in
from loaders.tables.table import Table

# A user who contradicts one of these would get a wrong figure, so the format wins.
_SETTLED = ("measure", "unit", "interval", "stamp", "timezone")
_OF_THE_RAIN = ("measure", "unit", "dry", "quality_column", "reject")
_OF_THE_TIME = ["timezone", "earlier_timezone", "standard_time", "time_parts", "start"]
_OF_THE_TIME += ["from_column", "time_column"]
# Columns that an order may leave out, and the options that go with each.
_OPTIONAL = {
    "station_column": (),
    "zone_column": (),
    "from_column": (),
    "duration_column": (),
    "quality_column": ("reject",),
    "mark_column": ("missing_marks", "accumulated_marks"),
}


def apply(facts: Facts, table: Table, context: Context) -> None:
    given, unfit = context.options, _unfit(facts, table, context.options)
    facts = {
        name: value for name, value in facts.items() if name not in unfit and value is not None
    }
    update = {}
    for name, value in facts.items():
        theirs = getattr(given, name)
        if theirs in (None, ()):
            update[name] = value
        elif name in ("missing", "dry"):
            update[name] = (*value, *theirs)
        elif name in _SETTLED and not _agree(name, value, theirs):
            update[name] = value
            context.note(
                f"{flag(name)} is not used, since {context.format} files settle it; to overrule"
                " them, pass --format gauge"
            )
    if "dry" in update:  # the user's --missing overrules a marker that the format calls dry
        update["dry"] = tuple(word for word in update["dry"] if word not in given.missing)
    context.options = given.model_copy(update=update)
    context.declared = frozenset({*update, "format"})
    said = context.options.model_dump(include={*_SETTLED} & set(facts))
    if "measure" in facts and (rain := table.named(context.options.value_column or "")):
        meaning = "".join(f", {name} {value}" for name, value in said.items())
        context.note(f"by its format, the rain is in {table.called(rain[0])}{meaning}")


def _unfit(facts: Facts, table: Table, given: LoadOptions) -> set[str]:
    """The facts that are about columns which this reading does not use."""
    unfit = set()
    for name, others in _OPTIONAL.items():
        wanted = getattr(given, name) or facts.get(name, "none")
        if wanted == facts.get(name) != "none" and not table.named(wanted):
            unfit |= {name, *others}
    if given.start or (given.time_column and not _is_same_time(facts, table, given)):
        unfit |= set(_OF_THE_TIME)
    choices = facts.get("value_column", "").split("|")
    declared = [column for name in choices for column in table.named(name)]
    rain = table.find(given.value_column, "--value-column") if given.value_column else None
    if rain is not None and declared and rain not in declared:
        unfit |= set(_OF_THE_RAIN)
    elif declared and re.match(r"[\d.]", facts.get("unit") or ""):
        # Decimals where steps should be counted: someone has converted the column.
        values = numbers.values(table.rows.column(rain or declared[0]))[0]
        if not units.are_whole(values[np.abs(values) < 900]):
            unfit.add("unit")
    return unfit


def _is_same_time(facts: Facts, table: Table, given: LoadOptions) -> bool:
    declared = given.model_copy(update={"time_column": facts.get("time_column")})
    return "start" not in facts and (
        not declared.time_column
        or columns.time_columns(table, declared) == columns.time_columns(table, given)
    )


def _agree(name: str, declared: object, given: object) -> bool:
    if name == "timezone":
        return declared == given or zones.parse(str(declared)) == zones.parse(str(given))
    return mm_in(str(declared)) == mm_in(str(given)) if name == "unit" else declared == given
