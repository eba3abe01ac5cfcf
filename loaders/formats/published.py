"""A published distribution: percentages of time against rain rates, with no series behind it."""

import re

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.gauge import units
from loaders.options import seconds_in
from loaders.records import Curve, Log
from loaders.tables import containers, percentages
from loaders.tables.table import Table

_RATE = r"rain|rate|intensi|mm ?/? ?h|^r\b"
_DURATION = r"(?<![\d.])(\d+|one)[- ]?(s|sec|second|min|minute|h|hour)s?\b"


def recognises(file: LogFile) -> bool:
    return percentages.is_table_of(file)


def read(file: LogFile, context: Context) -> list[Log]:
    table = containers.table_of(file, context.options)
    percent_column = percentages.column(table)
    if context.options.value_column:
        rate_column = table.find(context.options.value_column, "--value-column")
    else:
        others = {percent_column, *table.matching(percentages.FADE)}
        named = sorted(set(table.matching(_RATE)) - others)
        rate_column = table.only(named, "rain rates", "Pass --value-column")
    percentages.refuse_worst_month(table, [percent_column, rate_column])
    table = table.whole_rows(max(percent_column, rate_column), context)

    sheet, label = table.rows, table.labels[rate_column]
    percent = percentages.of(table, percent_column)
    rate, unreadable = numbers.values(sheet.column(rate_column), context.options.missing)
    bad = np.isnan(percent) | unreadable | (rate < 0) | (rate > limits.HIGHEST_RATE_MM_H)
    context.reject(
        sheet.line[bad],
        f"no percentage up to 100 with a rate up to {limits.HIGHEST_RATE_MM_H:,} mm/h",
    )
    rows = np.flatnonzero(~bad & np.isfinite(rate))
    rows = rows[np.argsort(percent[rows])]
    context.require_rows(len(rows))
    percentages.refuse_rises(sheet.line[rows], percent[rows], rate[rows], "rate")
    unit_mm = units.stated_mm(label, rate, context) or units.of_a_curve_mm(rate[rows], context)
    interval_s = context.options.interval or _stated_interval(table, label, context)
    per_hour = 3600 / _period_s(label, interval_s, context)
    return [
        context.log(
            Curve(sheet.line[rows], percent[rows], rate[rows] * unit_mm * per_hour, interval_s)
        )
    ]


def _period_s(label: str, interval_s: int, context: Context) -> int:
    """The time in which the table's amounts of rain fall."""
    measure = context.options.measure
    if period_s := units.rate_period_s(label, context):
        return period_s
    if measure is None and units.named_in(label) and not re.search(r"rate|intensi", label):
        raise Refusal(
            "its values could be depths or rates. Pass --measure depth or --measure rate."
        )
    return interval_s if measure == "depth" else 3600


def _stated_interval(table: Table, label: str, context: Context) -> int:
    stated = re.findall(_DURATION, label) or re.findall(_DURATION, table.title.lower())
    durations = {count.replace("one", "1") + unit for count, unit in stated}
    for column in table.matching(r"^(integration|interval)( time)? \(?s\)?$"):
        durations = set(table.rows.column(column).words)
    try:
        (interval_s,) = set(map(seconds_in, durations))
    except ValueError:
        raise Refusal(
            "it does not state one integration time. Pass --interval, such as 1min."
        ) from None
    context.note(f"the integration time is {interval_s} s, as the file says (--interval)")
    return interval_s
