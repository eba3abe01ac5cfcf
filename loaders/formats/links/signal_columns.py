"""Finds the columns of a table of signal levels, and reads its samples from them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.sheet import Cells
from loaders.gauge import times
from loaders.signal import channels, lock
from loaders.signal.samples import Samples
from loaders.tables.table import Table

_LOSS = r"atten|fade|\bloss|\btrsl"
_RATIO = r"\b(e[sb] ?/? ?n[o0]|c ?/? ?n[o0r]?|si?nr|mer)\b"
_RECEIVED = rf"\brsl|rssi|\brx|receiv|beacon|{_RATIO}|{_LOSS}"
_PERHAPS_RECEIVED = r"signal|level|power|\bdb[mw]?\b|^val(ue)?$"
_TRANSMITTED = r"\btsl|\btx|transmit"
_NEVER_A_LEVEL = r"freq|\b[gm]hz|temp|lock|status|flag|\bid\b|noise floor"
_LINEAR = r"[(\[ ]([mun]?[wv]|watts?|volts?|%)[)\]]?$"
_CHANNEL = r"^(cml|sml|(sub ?)?link|channel|direction)( ?(id|name))?$"
_NO = ("0", "0.0", "false", "no")
_LOCK = r"^(is |carrier |rx |demod )?lock(ed)?( (status|state|flag))?$"


@dataclass(frozen=True)
class Layout:
    clock: times.Clock
    keys: list[int]  # the columns that name a channel
    received: int
    sent: int | None
    has_other_numbers: bool

    @property
    def last_needed(self) -> int:
        return max(*self.clock.all_columns, *self.keys, self.received, self.sent or 0)


def settle(table: Table, context: Context) -> Layout:
    context.layout = ",".join(table.labels)
    context.require_rows(len(table.rows))
    clock = times.settle(table, context)
    keys = table.matching(_CHANNEL)
    other = {*clock.all_columns, *keys, *table.matching(_NEVER_A_LEVEL)}
    free = [i for i in range(table.width) if i not in other]
    received = _received_column(table, free, context)
    sent = _transmitted_column(table, free, received)
    return Layout(clock, keys, received, sent, table.kinds.count("number") > 1)


def of_channels(table: Table, layout: Layout, context: Context) -> Iterator[Samples]:
    """Of a table's whole rows, or of a block of them."""
    return (_samples(part, layout, context) for part in _channels(table, layout.keys, context))


def _received_column(table: Table, free: list[int], context: Context) -> int:
    if context.options.value_column:
        column = table.find(context.options.value_column, "--value-column")
    else:
        free = sorted(set(free) - set(table.matching(_TRANSMITTED)))
        named = table.matching(_RECEIVED, free) or table.matching(_PERHAPS_RECEIVED, free)
        found = named if table.names else [i for i in free if table.kinds[i] == "number"]
        column = table.only(found, "received levels", "Pass --value-column")
    if re.search(_LINEAR, table.labels[column]):
        raise Refusal(f"{table.called(column)} is not in decibels. Convert it to dB or dBm.")
    return column


def _transmitted_column(table: Table, free: list[int], received: int) -> int | None:
    """A loss already allows for the power sent."""
    found = [i for i in table.matching(_TRANSMITTED, free) if i != received]
    if not found or table.matching(_LOSS, [received]):
        return None
    return table.only(found, "transmitted levels", "Keep one of them")


def channel_names(table: Table, keys: list[int]) -> Cells:
    """Each row's channel, such as '249/channel1'."""
    names, *others = map(table.rows.column, keys)
    for cells in others:
        size = len(cells.words)
        pairs, code = np.unique(names.code.astype(int) * size + cells.code, return_inverse=True)
        names = Cells([f"{names.words[i // size]}/{cells.words[i % size]}" for i in pairs], code)
    return names


def _channels(table: Table, keys: list[int], context: Context) -> Iterator[Table]:
    if not keys:
        channels.require_link(context)
        yield table
        return
    names = channel_names(table, keys)
    for name, link_id in channels.chosen(sorted(set(names.words)), context).items():
        context.link_in_file = link_id
        yield table.keep(names.map(name.__eq__))


def _samples(table: Table, layout: Layout, context: Context) -> Samples:
    sheet, received, sent = table.rows, layout.received, layout.sent
    stamp_s = times.read(sheet, layout.clock, context)
    cells = sheet.column(received)
    # -9.9 and -99 mark missing rain, but are levels here.
    level_db, unreadable = numbers.values(cells, context.options.missing, usual=())
    is_unlocked = cells.map(lambda word: lock.says_unlocked(word, context))
    for column in table.matching(_LOCK):
        flags = sheet.column(column)
        is_unlocked |= flags.map(
            lambda word: word.lower() in _NO or lock.says_unlocked(word, context)
        )
    unreadable &= ~is_unlocked
    reason = f"no number in {table.called(received)} (is it a --missing or --no-lock marker?)"
    context.reject(sheet.line[unreadable], reason)
    stamp_s[unreadable] = np.nan
    if table.matching(_LOSS, [received]) and not _is_written_negative(level_db):
        context.note(f"{table.called(received)} is a loss, which rises in a fade (--value-column)")
        markers = [numbers.number(word) for word in context.options.no_lock]
        is_unlocked |= np.isin(level_db, markers)
        level_db = 0 - level_db
    elif layout.has_other_numbers:
        context.note(f"the received level is in {table.called(received)} (--value-column)")
    sent_db = None
    if sent is not None:
        context.note(f"the transmitted level is in {table.called(sent)}")
        sent_db, unreadable = numbers.values(sheet.column(sent), context.options.missing, usual=())
        unreadable &= ~is_unlocked
        context.reject(sheet.line[unreadable], f"no number in {table.called(sent)}")
        stamp_s[unreadable] = np.nan
    return Samples(sheet.line, stamp_s, level_db, sent_db, is_unlocked)


def _is_written_negative(loss_db: np.ndarray) -> bool:
    """Some logs give a fade of 5 dB as -5, which is already a level."""
    known = loss_db[np.isfinite(lock.possible(loss_db))]
    return bool(np.sum(known < -2) > np.sum(known > 2))
