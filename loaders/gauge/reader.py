"""Reads a table of times and rain, for each station in it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from loaders.context import Context
from loaders.errors import Question, Refusal
from loaders.gauge import columns, layout, series, stations, tips
from loaders.gauge.rows import Series, block_of, in_time_order
from loaders.records import Log, Place, Readings, Tips
from loaders.tables.table import Table

Interpret = Callable[[Series, Context], Readings | Tips]
# Hands a station's rows, which are in the order of the file, to be interpreted.
Present = Callable[[Series, Interpret, Context], Readings | Tips]


@dataclass(frozen=True)
class Site:
    """What a title says of one station."""

    place: Place = field(default_factory=Place)
    timezone: str | None = None


def _in_order(rows: Series, interpret: Interpret, context: Context) -> Readings | Tips:
    return interpret(in_time_order(rows, context), context)


def read(
    table: Table,
    context: Context,
    interpret: Interpret = series.interpret,
    sites: Mapping[str | None, Site] | None = None,
    present: Present = _in_order,
) -> list[Log]:
    """`sites` go by the station's id in the file, or by None if the title gives it none."""

    def attempt(context: Context) -> list[Log]:
        return _read(table, context, interpret, sites or {}, present)

    before = context.trying({})
    try:
        return attempt(context)
    except Question as question:
        raise _with_all_others(question, attempt, before, table) from None


def _read(
    table: Table,
    context: Context,
    interpret: Interpret,
    sites: Mapping[str | None, Site],
    present: Present,
) -> list[Log]:
    context.require_rows(len(table.rows))
    table = stations.selected(table, context)
    settled = layout.settle(table, context)
    notes = layout.notes(table, settled, context)
    table = table.whole_rows(settled.last_needed, context)

    logs, options = [], context.options
    named = next(iter(sites)) if len(sites) == 1 else None
    for code, station_id, part in stations.parts(table, settled.station, named, context):
        site = sites.get(code) or sites.get(None if code else named) or Site()
        context.station_in_file = station_id
        context.options = options.model_copy(update={"timezone": site.timezone or options.timezone})
        for note in notes:
            context.note(note)
        rows = block_of(part, settled, context)
        found = present(rows, tips.of_bare_times if settled.value is None else interpret, context)
        place = columns.place(part, bool(context.declared)) if site.place == Place() else site.place
        logs.append(context.log(found, place))
    return logs


def _with_all_others(
    first: Question, attempt: Callable[[Context], object], context: Context, table: Table
) -> Question:
    """Reads on with a trial answer to each question, so that the user hears all of them at once."""
    asked, answers = [first], dict(first.trial)
    while asked[-1].trial:
        try:
            attempt(context.trying(answers))
            break
        except Question as question:
            if any(question.flags == earlier.flags for earlier in asked):
                break
            asked.append(question)
            answers |= question.trial
        except Refusal:  # a trial answer may be what is at fault
            break
    message = f"{' Also, '.join(map(str, asked))} {table.listed()}."
    return Question(message, " ".join(question.flags for question in asked))
