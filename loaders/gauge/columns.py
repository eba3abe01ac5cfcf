"""Finds a table's time, rain, station and coordinate columns."""

import re

import numpy as np

from loaders import zones
from loaders.clock import dates
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.options import LoadOptions
from loaders.records import Place
from loaders.tables.table import TIME_WORD, Table, plain

_RAIN = (
    r"rain|precip|prcp|\bprec\b|\bppt|\bpcp|pluv|chuva|lluvia|niederschlag|regen|pluie|pioggia"
    r"|neerslag|nedbor|opad|\brr?\b|\btip\b|tips\b|bucket|accum|intensi"
)
_PERHAPS_RAIN = r"\bmm\b|\binch|depth|event|amount|count|total"
_NEVER_RAIN = (
    r"duration|flag|\bqc\b|quality|status|\bnote|type|snow|temp|code|\bsize|prob|light|wind|solar"
    r"|volt|batt|record|\bid\b|\bmax\b|\bpeak|\blat|\blon|^alt|elev|^#$|^index$|^(n|no|nr|row)\.?$|^unnamed"
)
_STATION = r"^(station|stn|site|gauge|estac\w+|cod ?estacao|stid)( ?(id|code|name|number|no))?$"
_PERHAPS_STATION = r"^(id|name|(location|place|sensor|logger|device|instrument)( ?(id|name))?)$"
_PARTS = (
    "year|yyyy|yr",
    "month|mo|mon",
    "day|dd|dy",
    "hour|hh|hr|hhmm|time",
    "minute|min|mi",
    "second|sec|ss",
)


def time_columns(table: Table, options: LoadOptions) -> list[int]:
    if named := options.time_column:
        whole = plain(named) in map(plain, table.names)
        return [
            table.find(name, "--time-column")
            for name in ([named] if whole else re.split("[,+]", named))
        ]
    found = _stamp(table) or _date_and_time(table) or _year_month_day(table)
    if not found:
        raise Refusal(
            "no column holds dates and times. If this is a log, name the column with --time-column."
        )
    return found


def value_column(table: Table, options: LoadOptions, taken: list[int]) -> int | None:
    """The rain column; None in a file of nothing but times."""
    if options.value_column:
        return table.find(options.value_column, "--value-column")
    free = [
        i
        for i in range(table.width)
        if i not in taken and table.kinds[i] not in ("stamp", "date", "clock")
    ]
    allowed = sorted(set(free) - set(table.matching(_NEVER_RAIN)))
    named = table.matching(_RAIN, allowed)
    numeric = [
        i for i in allowed if table.kinds[i] == "number" and (table.labels[i] or not table.names)
    ]
    candidates = (
        _filtered_increments(table)
        or [i for i in named if table.kinds[i] != "text"]
        or named
        or table.matching(_PERHAPS_RAIN, numeric)
        or [i for i in numeric if table.labels[i] in ("", "value", "val", "valor", "wert")]
    )
    if len(candidates) == 1:
        return candidates[0]
    if candidates:
        choices = " or ".join(map(table.called, candidates[:12]))
        raise Refusal(f"the rain could be in {choices}. Pass --value-column with one of them.")
    if numeric:
        columns = ", ".join(map(table.called, numeric[:12]))
        raise Refusal(
            f"no column is named for rain. Pass --value-column with one of {columns};"
            " or, for a link's signal, --link ID."
        )
    return None


def station_column(table: Table, options: LoadOptions) -> int | None:
    if options.station_column == "none":
        return None
    if options.station_column:
        return table.find(options.station_column, "--station-column")
    columns = table.matching(_STATION) or [
        i for i in table.matching(_PERHAPS_STATION) if _groups_rows(table, i)
    ]
    return min(columns, key=lambda i: "name" in table.labels[i], default=None)


def place(table: Table) -> Place:
    def constant(pattern: str) -> float:
        for column in table.matching(pattern):
            values = np.unique(numbers.values(table.rows.column(column))[0])
            if np.isfinite(values[0]) and np.nanmax(values) - values[0] < 0.01:
                return float(values[0])
        return np.nan

    patterns = (r"^lat(itude)?\b", r"^lon(g|gitude)?\b", r"^(alt|altitude|elevation)\W+m\b")
    return Place.checked(*map(constant, patterns))


def _stamp(table: Table) -> list[int]:
    columns = [i for i, kind in enumerate(table.kinds) if kind == "stamp"]
    if len(columns) == 1 and "clock" in table.kinds and not _has_times(table, columns[0]):
        return []
    if len(columns) > 1:
        # A time in UTC beside a local one, or an interval's end beside its start, is the same time.
        columns = [i for i in columns if zones.named_in(table.labels[i])] or columns
        columns = table.matching(r"\b(end|stop|to)\b", columns) or columns
    if len(columns) > 1:
        choices = " or ".join(map(table.called, columns))
        raise Refusal(f"the time could be in {choices}. Pass --time-column with one of them.")
    return columns


def _has_times(table: Table, column: int) -> bool:
    return not all(
        re.search(r"[ T]0?0:00(:00)?$", word) for word in table.rows.column(column).words
    )


def _date_and_time(table: Table) -> list[int]:
    middle = table.rows.row(len(table.rows) // 2)
    days = [
        i
        for i, kind in enumerate(table.kinds)
        if kind in ("date", "stamp")
        or (
            kind == "number"
            and (TIME_WORD.search(table.labels[i]) or (i == 0 and not table.names))
            and i < len(middle)
            and dates.is_date(middle[i])
        )
    ]
    if not days:
        return []
    clocks = [i for i, kind in enumerate(table.kinds) if kind == "clock"]
    parts = [i for i in _named_parts(table, _PARTS[3:]) if i != days[0]]
    return [days[0], *(clocks[:1] or parts)]


def _year_month_day(table: Table) -> list[int]:
    parts = _named_parts(table, _PARTS)
    return parts if len(parts) >= 3 else []


def _named_parts(table: Table, patterns: tuple[str, ...]) -> list[int]:
    parts: list[int] = []
    for pattern in patterns:
        if not (found := table.matching(rf"^({pattern})( ?\(?utc\)?)?$")):
            break
        parts.append(found[0])
    return parts


def _filtered_increments(table: Table) -> list[int]:
    """Of an OTT Pluvio's six accounts of the rain, 'Accu NRT' is the final one, per interval."""
    return table.matching(r"^accum? nrt\b") if table.matching(r"^bucket n?rt\b") else []


def _groups_rows(table: Table, column: int) -> bool:
    """Whether a column has a few values, each with many rows, as station ids do."""
    return 1 < len(table.rows.column(column).words) <= len(table.rows) / 3
