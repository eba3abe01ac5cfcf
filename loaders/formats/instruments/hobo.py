"""Onset HOBO exports: a running total at each tip, and a 'Logged' row at each visit."""

import re
from dataclasses import replace

import numpy as np

from loaders import zones
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.gauge import cadence, reader, series, tips
from loaders.gauge.rows import Series
from loaders.records import Log, Readings, Tips
from loaders.tables.table import Table


def recognises(file: LogFile) -> bool:
    return any(
        re.search(r"(?i)lgr s/n|coupler (at|de)tached|plot title", line) for line in file.head[:10]
    )


def read(file: LogFile, context: Context) -> list[Log]:
    table = Table.of(file.sheet)
    # HOBOware writes a report on the logger down the right-hand side of the first rows.
    table = replace(
        table, rows=replace(table.rows, width=np.minimum(table.rows.width, table.width))
    )
    # Some exports of one logger give its offset from UTC, and some do not.
    if zone := zones.named_in(" ".join(table.names)):
        context.learn("zone", zone)
    elif not context.options.timezone and len(known := context.recall("zone")) == 1:
        context.default(timezone=min(known))
        context.note(f"times are in {min(known)}, as the files beside it say (--timezone)")
    return reader.read(table, context, _interpret)


def _interpret(rows: Series, context: Context) -> Readings | Tips:
    valued = np.isfinite(rows.values)
    visit = rows.remark == "visit"
    if not valued.any():
        raise Refusal("its rain column is empty. Check the export, or pass --value-column.")
    is_event_log = (
        visit.any() or "event" in rows.label or not cadence.is_regular(rows.stamp_s[valued])
    )
    rises = np.diff(rows.values[valued])
    if (
        not is_event_log
        or np.mean(rises < 0 if rises.size else 0) > 0.02
        or context.options.interval
    ):
        return series.interpret(rows.take(valued | ~visit), context)
    # An empty cell here is a row about something else, such as temperature: it opens no gap.
    rows = rows.take(valued | visit)
    if "coupler" not in rows.header:  # older loggers note no visit, but begin and end with one
        rows = replace(rows, remark=rows.remark.copy())
        rows.remark[[0, -1]] = "visit"
    counts_up = (
        (rises > 0).any() or not rows.values[np.isfinite(rows.values)].any() or len(rises) < 2
    )
    amounts = np.diff(rows.values[np.isfinite(rows.values)]) if counts_up else rows.values
    rows = replace(rows, values=rows.values * series.unit_mm(rows, amounts, context))
    return tips.of(rows, bool(counts_up), context)
