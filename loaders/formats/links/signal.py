"""Any table of times and received levels in decibels: delimited text, xlsx, Parquet or netCDF."""

import re
from collections.abc import Iterator

import numpy as np

from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.gauge import times
from loaders.records import Log
from loaders.signal import channels, lock
from loaders.signal.samples import Samples, levels_of
from loaders.tables import containers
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


def recognises(file: LogFile) -> bool:
    return True


def read(file: LogFile, context: Context) -> list[Log]:
    table = containers.table_of(file, context.options)
    context.layout = ",".join(table.labels)
    context.require_rows(len(table.rows))
    clock = times.settle(table, context)
    keys = table.matching(_CHANNEL)
    other = {*clock.all_columns, *keys, *table.matching(_NEVER_A_LEVEL)}
    free = [i for i in range(table.width) if i not in other]
    received = _received_column(table, free, context)
    sent = _transmitted_column(table, free, received)
    table = table.whole_rows(max(*clock.all_columns, *keys, received, sent or 0), context)
    return [
        context.log(levels_of(_samples(part, clock, received, sent, context), context))
        for part in _channels(table, keys, context)
    ]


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


def _channels(table: Table, keys: list[int], context: Context) -> Iterator[Table]:
    if not keys:
        channels.require_link(context)
        yield table
        return
    name_of = table.rows.column(keys[0]).map(str)
    for key in keys[1:]:
        name_of = np.strings.add(np.strings.add(name_of, "/"), table.rows.column(key).map(str))
    for name, link_id in channels.chosen(np.unique(name_of).tolist(), context).items():
        context.link_in_file = link_id
        yield table.keep(name_of == name)


def _samples(
    table: Table, clock: times.Clock, received: int, sent: int | None, context: Context
) -> Samples:
    sheet = table.rows
    stamp_s = times.read(sheet, clock, context)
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
    elif table.kinds.count("number") > 1:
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
