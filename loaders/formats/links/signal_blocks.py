"""Streams a long signal log.

Each block is read as a table of its own, and all must read alike. Their samples wait on disk until
the last has been surveyed, since the markers of a lost lock are told from all the levels.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from loaders.context import Context, Siblings
from loaders.errors import ReadWhole, Refusal
from loaders.files import delimited, omissions, threads
from loaders.files.logfile import LogFile
from loaders.files.spool import Spool
from loaders.files.text import Lines
from loaders.formats.links import signal_columns
from loaders.records import Levels, Log, LongLevels
from loaders.signal import samples
from loaders.signal.lengths import NEARBY
from loaders.tables.table import Table

_MOST_JOINED = 4  # blocks that are read as one, where one alone will not do


class _Reading(NamedTuple):
    samples: samples.Samples
    context: Context
    channels: frozenset[str]
    marks: set[str]  # the commas and points in its levels


@dataclass(frozen=True)
class _Piece:
    lines: Lines
    reading: _Reading | None  # None if these lines cannot be read without their neighbours
    blocks: int = 1

    def leads_to(self, later: "_Piece") -> bool:
        if self.reading is None or later.reading is None:
            return False
        return bool(self.reading.samples.stamp_s[-1] < later.reading.samples.stamp_s[0])


@dataclass(frozen=True)
class _Form:
    """How the opening of the log reads, and so how any block should."""

    table: Table
    layout: signal_columns.Layout
    context: Context

    def piece(self, lines: Lines, blocks: int = 1) -> _Piece:
        try:
            return _Piece(lines, self._reading(lines), blocks)
        except Refusal:
            return _Piece(lines, None, blocks)

    def _reading(self, lines: Lines) -> _Reading | None:
        sheet = delimited.split(lines, self.table.rows.delimiter)
        table = self.table.continued(sheet[sheet.line >= self.table.rows.line[0]])
        if table.width != self.table.width or not table.has_full_rows:
            return None
        layout, context = self.layout, self.context.trying({})
        context.file = context.file.with_lines(lines)
        context.siblings = Siblings(all_read=True)  # the next block may settle what this does not
        table = table.whole_rows(layout.last_needed, context)
        (found,) = signal_columns.of_channels(table, layout, context)
        found = samples.in_order(found, context)
        if np.count_nonzero(np.diff(found.stamp_s)) < NEARBY:
            return None
        names = signal_columns.channel_names(table, layout.keys).words if layout.keys else []
        levels = [i for i in (layout.received, layout.sent) if i is not None]
        words = "".join(word for i in levels for word in table.rows.column(i).words)
        context.file = self.context.file  # so as not to keep the block in memory
        return _Reading(found, context, frozenset(names), {",", "."} & set(words))


def read(file: LogFile, context: Context) -> Log:
    survey, spool = samples.Survey(), Spool[samples.Samples]()
    kept, edges_s, alike = [file.opening], [], _Alike()
    try:
        form = _form_of(file.opening, context)
        for lines, reading in _readings(file.blocks(), form):
            alike.add(reading)
            survey.add(reading.samples)
            spool.append(reading.samples)
            edges_s.append(_edges_s(reading.samples.stamp_s))
            kept.append(_excerpt(lines, reading.context, after=file.opening.number[-1]))
        context.file = file.with_lines(Lines.joined(kept))
        again = _form_of(context.file.lines, context)
    except Refusal:  # the whole file may have another fault, or none
        raise ReadWhole from None
    if (again.layout, again.table.labels) != (form.layout, form.table.labels):
        raise ReadWhole
    for each in alike.contexts():
        context.adopt(each)
    context.require_rows(survey.rows)
    verdict = survey.verdict(spool[0].radio, context)
    return context.log(
        LongLevels(partial(_levels, verdict, spool, edges_s), len(edges_s), survey.rows)
    )


def _form_of(lines: Lines, context: Context) -> _Form:
    table = Table.of(delimited.split(lines))
    layout = signal_columns.settle(table, context)
    columns = layout.clock.columns
    # Whether a bare number is an hour or hhmm takes more than a block to tell.
    is_plain = len(columns) == 1 or (columns and table.kinds[columns[-1]] == "clock")
    if not (is_plain and context.options.link) or context.options.standard_time:
        raise ReadWhole
    return _Form(table, layout, context)


def _readings(blocks: Iterable[Lines], form: _Form) -> Iterator[tuple[Lines, _Reading]]:
    """Each is later than the one before. Two blocks that are not are read again, as one."""
    pieces = threads.mapped(form.piece, blocks)
    last_s, held = -np.inf, next(pieces)
    for piece in chain(pieces, [None]):
        if piece and not held.leads_to(piece):
            if held.blocks == _MOST_JOINED:
                raise ReadWhole
            held = form.piece(Lines.joined([held.lines, piece.lines]), held.blocks + 1)
            continue
        if held.reading is None or held.reading.samples.stamp_s[0] <= last_s:
            raise ReadWhole
        yield held.lines, held.reading
        last_s, held = held.reading.samples.stamp_s[-1], piece or held


class _Alike:
    """Checks that the blocks have been read alike, as they would have been in one table."""

    def __init__(self) -> None:
        self._contexts: list[Context] = []
        self._ways: set[tuple[frozenset[str], tuple[str, ...]]] = set()
        self._date_orders: set[str] = set()
        self._marks: set[str] = set()

    def add(self, reading: _Reading) -> None:
        notes = reading.context.notes
        # A block of nothing but 01/01 has no need of an order.
        orders = {note for note in notes if "--date-order" in note}
        self._ways.add((reading.channels, tuple(note for note in notes if note not in orders)))
        self._date_orders |= orders
        self._marks |= reading.marks  # beside decimal points, a comma may mark thousands
        self._contexts.append(reading.context)
        if max(len(self._ways), len(self._date_orders), len(self._marks)) > 1:
            raise ReadWhole

    def contexts(self) -> list[Context]:
        """First comes one that has all the notes, in their order."""
        return sorted(self._contexts, key=lambda context: -len(context.notes))


def _excerpt(lines: Lines, context: Context, after: int) -> Lines:
    """The lines that were rejected, and those on which the whole file's layout is settled."""
    is_kept = omissions.are_sampled(lines.number) | np.isin(lines.number, context.rejected_lines)
    is_kept[-1] = True
    return lines[np.flatnonzero(is_kept & (lines.number > after))]


def _edges_s(stamp_s: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    distinct = stamp_s[np.append(True, np.diff(stamp_s) > 0)]
    return distinct[:NEARBY].copy(), distinct[-NEARBY:].copy()


def _levels(
    verdict: samples.Verdict,
    spool: Spool[samples.Samples],
    edges_s: list[tuple[np.ndarray, np.ndarray]],
    index: int,
) -> Levels:
    before_s = edges_s[index - 1][1] if index else np.zeros(0)
    after_s = edges_s[index + 1][0] if index + 1 < len(edges_s) else np.zeros(0)
    return verdict.levels(spool[index], before_s, after_s)
