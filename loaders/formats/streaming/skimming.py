"""Streams a long gauge log, and keeps only the lines that say something new.

Most lines repeat the one before, a step later. They are counted and left out, and the usual reader
reads the rest. So this module decides nothing about what a log means.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np
import pyarrow as pa

from loaders import limits
from loaders.clock.dates import DAY_S
from loaders.context import Context
from loaders.errors import Question, ReadWhole, Refusal
from loaders.files import delimited, omissions, threads
from loaders.files.logfile import LogFile
from loaders.files.omissions import Omissions
from loaders.files.text import Lines
from loaders.formats.streaming import abridged
from loaders.gauge import layout, reader, rows
from loaders.records import Log
from loaders.tables.table import Table

# A format's table, with what its title says of each station. It sets the context's options too.
Prepare = Callable[[LogFile, Context], tuple[Table, Mapping[str | None, reader.Site]]]
Result = TypeVar("Result")

_MOST_ODD = 0.1  # of the kept rows; with more, they might outvote the usual ones that are left out
_LONGEST_SHIFT_S = 3600  # of daylight saving


@dataclass(frozen=True)
class _Form:
    """How the opening of the log reads, and so how any block should."""

    table: Table
    width: int  # of its usual rows
    layout: layout.Layout
    context: Context
    compared: set[int]  # the columns that the reader looks at, other than for times
    times: set[int]


class _Skimmed(NamedTuple):
    kept: Lines
    omissions: Omissions
    odd_rows: int  # not of the usual width or length


def read(file: LogFile, context: Context, prepare: Prepare) -> list[Log]:
    try:
        form = _form_of(file, context, prepare)
        lines, omitted = _kept(file, form)
    except Refusal:  # the whole file may have another fault, or none
        raise ReadWhole from None
    pa.default_memory_pool().release_unused()  # what the blocks took
    context.file = file.with_lines(replace(lines, omissions=omitted))
    try:
        table, sites = prepare(context.file, context)
        if table.rows.omissions is None:
            raise ReadWhole
        present = partial(abridged.interpreted, omitted)
        logs = reader.read(table, context, sites=sites, present=present)
    finally:
        if not omitted.asked <= form.compared | form.times:
            raise ReadWhole
    if any(np.isin(list(log.rejected), omitted.line).any() for log in logs):
        raise ReadWhole
    return logs


def _form_of(file: LogFile, context: Context, prepare: Prepare) -> _Form:
    none, context = Omissions(), context.trying({})
    context.file = file.with_lines(replace(file.opening, omissions=none))
    table, sites = prepare(context.file, context)
    # A format that rewrites its table, and these options, make a row depend on those above it.
    if table.rows.omissions is None or context.options.only or context.options.start:
        raise ReadWhole
    context.require_rows(len(table.rows))
    with suppress(Refusal):
        reader.read(table, context.trying({}), sites=sites)
    settled, context = _on_trial(lambda trial: layout.settle(table, trial), context)
    if not settled.clock.columns or settled.value is None:
        raise ReadWhole
    times = {i for i in (*settled.clock.columns, settled.lengths.column) if i is not None}
    compared = {*none.asked, *settled.columns} - times
    # Steps are taken on the wall clock. The reader checks them later, in the true zone.
    on_the_wall = context.trying({"timezone": "UTC", "earlier_timezone": None})
    settled = replace(settled, clock=replace(settled.clock, zone=None))
    return _Form(table, int(np.median(table.rows.width)), settled, on_the_wall, compared, times)


def _on_trial(attempt: Callable[[Context], Result], context: Context) -> tuple[Result, Context]:
    """Takes the likely answer to each question, which the true reading will ask again."""
    answers: dict[str, object] = {}
    while True:
        try:
            return attempt(trial := context.trying(answers)), trial
        except Question as question:
            if question.trial.keys() <= answers.keys():
                raise
            answers |= question.trial


def _kept(file: LogFile, form: _Form) -> tuple[Lines, Omissions]:
    blocks = file.blocks()
    opening = next(blocks)
    parts = [_Skimmed(opening, Omissions(), int(np.sum(form.table.rows.width != form.width)))]
    kept_bytes = 0
    for part in threads.mapped(lambda lines: _skimmed(lines, form), blocks):
        parts.append(part)
        kept_bytes += part.kept.ended.nbytes
        if kept_bytes > limits.FILE_BYTES:
            raise ReadWhole
    lines = Lines.joined([part.kept for part in parts])
    omitted = Omissions.joined([part.omissions for part in parts])
    if omitted.line.size and sum(part.odd_rows for part in parts) > _MOST_ODD * len(lines.number):
        raise ReadWhole
    return lines, omitted


def _skimmed(lines: Lines, form: _Form) -> _Skimmed:
    sheet = delimited.split(lines, form.table.rows.delimiter)
    odd_rows = int(np.sum(sheet.width != form.width))
    context = replace(form.context, file=form.context.file.with_lines(lines))
    try:
        table = form.table.continued(sheet[sheet.width == form.width])
        table = table.whole_rows(form.layout.last_needed, context.trying({}))
        series, _ = _on_trial(lambda trial: rows.block_of(table, form.layout, trial), context)
    except Refusal:
        return _Skimmed(lines, Omissions(), odd_rows)
    if len(series.line) < len(table.rows):
        table = table.keep(np.isin(table.rows.line, series.line))

    step_s = np.diff(series.stamp_s)
    repeats = _follows_in_step(series, step_s)
    for column in form.compared:
        repeats &= np.diff(table.rows.column(column).code) == 0
    if np.isfinite(series.lasts_s).any():
        is_odd = series.lasts_s != np.median(step_s)
        repeats &= ~is_odd[1:]
        odd_rows += int(is_odd.sum())
    is_omitted = np.zeros(len(series.line), dtype=bool)
    is_omitted[1:-1] = repeats[:-1] & repeats[1:] & (step_s[:-1] == step_s[1:])
    is_omitted &= ~omissions.are_sampled(series.line)

    before, last = np.flatnonzero(np.diff(is_omitted)).reshape(-1, 2).T
    omitted = Omissions(series.line[before], last - before, step_s[before])
    if len(series.line) < len(lines.number):
        is_omitted = np.isin(lines.number, series.line[is_omitted])
    return _Skimmed(lines[np.flatnonzero(~is_omitted)], omitted, odd_rows)


def _follows_in_step(series: rows.Series, step_s: np.ndarray) -> np.ndarray:
    """Whether each row but the first is on the next line, and a whole number of seconds later.

    Every date keeps a row, for settling their order. So does all of an hour that daylight saving
    may repeat: that is on a day when the clock steps back, or at the end of the block.
    """
    whole_s = series.stamp_s.astype(np.int64)
    day = whole_s // DAY_S
    is_plain = (whole_s == series.stamp_s) & (series.repeats == 1)
    is_plain &= ~np.isin(day, day[1:][step_s <= 0]) & (whole_s < whole_s[-1:] - _LONGEST_SHIFT_S)
    follows: np.ndarray = is_plain[:-1] & is_plain[1:]
    follows &= (np.diff(series.line) == 1) & (np.diff(day) == 0)
    return follows
