"""Finds a table's time, rain, station and coordinate columns."""

import re

import numpy as np

from loaders import zones
from loaders.clock import dates
from loaders.errors import Question
from loaders.files import numbers
from loaders.options import LoadOptions
from loaders.records import Place
from loaders.tables.headings import TIME_WORD, plain
from loaders.tables.table import Table

_RAIN = (
    r"rain|precip|prcp|\bprec\b|\bppt|\bpcp|pluv|chuva|lluvia|niederschlag|regen|pluie|pioggia"
    r"|neerslag|ned(er)?b[oø]r|opad|\brr?\b|\btip\b|tips\b|bucket|accum|intensi"
    r"|\bsade|srazk|csapadek|prectot|^p01[im]$|осадк|降水|雨量"
)
_PERHAPS_RAIN = r"\bmm\b|\binch|depth|event|amount|count|total"
_NEVER_RAIN = (
    r"duration|^period\b|\bind$|\bdur\b| q$|flag|"
    r"\bqc\b|quality|status|\bnote|type|snow|temp|code|\bsize|prob|light|wind|solar"
    r"|volt|batt|record|\bid\b|\bmax\b|\bpeak|\blat|\blon|^alt|elev|^#$|^index$|^(n|no|nr|row)\.?$|^unnamed"
)
_STATION = (
    r"^(stations?|stn|site|gauge|estac\w+|cod ?estacao|stasjon|stid|(num )?poste)"
    r"( ?(id|code|name|number|no|abbr))?$"
)
_PERHAPS_STATION = r"^(id|name|(location|place|sensor|logger|device|instrument)( ?(id|name))?)$"
_PARTS = {
    "year": "year|yyyy|yr|y|ano|jahr|annee|jaar|vuosi",
    "month": "month|mo|mon|m|mm|mes|monat|mois|maand|kuukausi|kk",
    "day": "day|dd|dy|d|dia|tag|jour|dag|paiva|pv",
    "doy": "doy|day of (the )?year|julian ?day|jday|yday|year ?day",
    "hour": "hour|hh|hh24|hr|hhmm|time|hora|heure|stunde|uur",
    "minute": "minute|min|mi|minuto|minutes? of (the )?day",
    "second": "second|sec|ss",
}


def time_columns(table: Table, options: LoadOptions) -> list[int]:
    if named := options.time_column:
        whole = plain(named) in map(plain, table.names)
        return [
            table.find(name, "--time-column")
            for name in ([named] if whole else re.split("[,+]", named))
        ]
    found = _stamp(table) or _date_and_time(table) or _year_month_day(table)
    if not found:
        raise Question(
            "no column holds dates and times. If this is a log, name the column with --time-column,"
            " or several with --time-parts too; if it has none, pass --start and --interval.",
            "--time-column COLUMN",
            start="2000-01-01T00:00Z",
            interval=3600,
        )
    return found


def parts_of(table: Table, columns: list[int]) -> list[str]:
    """What each time column holds, where their names say something that their order does not."""
    parts = [
        next((part for part in _PARTS if table.matching(_named(_PARTS[part]), [column])), "")
        for column in columns
    ]
    if parts[:2] == ["year", "doy"]:
        return ["year", "doy", *(["time"] if parts[2:] in ([""], ["hour"]) else _clock(parts[2:]))]
    for day in (["date"], ["year", "month", "day"]):
        if parts[len(day) :] in (["minute"], ["minute", "second"]) and "hour" not in parts:
            return [*day, *parts[len(day) :]]
    return []


def _clock(parts: list[str]) -> list[str]:
    return parts if parts[:1] == ["minute"] else ["hour", "minute", "second"][: len(parts)]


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
        choices = " or ".join(map(table.called, candidates))
        message = f"the rain could be in {choices}. Pass --value-column with one of them."
    elif numeric:
        message = "no column is named for rain. Pass --value-column; or, for a signal, --link ID."
    else:
        return None
    likeliest = max(candidates or numeric, key=lambda column: _likeness_to_rain(table, column))
    raise Question(message, "--value-column COLUMN", value_column=str(likeliest + 1))


def _likeness_to_rain(table: Table, column: int) -> tuple[bool, float]:
    values = numbers.values(table.rows.column(column))[0]
    return bool((values > 0).any()), float(np.mean(values == 0))


def station_column(table: Table, options: LoadOptions) -> int | None:
    if options.station_column == "none":
        return None
    if options.station_column:
        return table.find(options.station_column, "--station-column")
    columns = table.matching(_STATION) or [
        i for i in table.matching(_PERHAPS_STATION) if _groups_rows(table, i)
    ]
    return min(columns, key=lambda i: "name" in table.labels[i], default=None)


def place(table: Table, is_metric: bool) -> Place:
    """An altitude that names no unit is used only if the format `is_metric`."""

    def constant(pattern: str) -> float:
        for column in table.matching(pattern):
            values = np.unique(numbers.values(table.rows.column(column))[0])
            if np.isfinite(values[0]) and np.nanmax(values) - values[0] < 0.01:
                return float(values[0])
        return np.nan

    altitude = r"^(alti?|altitude|elev|elevation)" + ("$" if is_metric else r"\W+m\b")
    patterns = (r"^lat(itude)?\b", r"^lon(g|gitude)?\b", altitude)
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
        raise Question(
            f"the time could be in {choices}. Pass --time-column with one of them.",
            "--time-column COLUMN",
            time_column=str(columns[0] + 1),
        )
    return columns


def _has_times(table: Table, column: int) -> bool:
    return not all(
        re.search(r"[ T]0?0:00(:00)?$", word) for word in table.rows.column(column).words
    )


def _date_and_time(table: Table) -> list[int]:
    middle = table.rows.row(table.rows.middle)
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
    parts = [i for i in _named_clock(table) if i != days[0]]
    return [days[0], *(clocks[:1] or parts)]


def _year_month_day(table: Table) -> list[int]:
    for wanted in (("year", "month", "day"), ("year", "doy")):
        if len(day := _named_parts(table, *wanted)) == len(wanted):
            clocks = [i for i, kind in enumerate(table.kinds) if kind == "clock"]
            return [*day, *(_named_clock(table) or clocks[:1])]
    return []


def _named_clock(table: Table) -> list[int]:
    """Without an hour, a minute is the minute of the day."""
    from_hour = _named_parts(table, "hour", "minute", "second")
    # Beside a date alone, 'min' is more often a temperature.
    return from_hour or table.matching("^minut", _named_parts(table, "minute"))


def _named_parts(table: Table, *wanted: str) -> list[int]:
    parts: list[int] = []
    for part in wanted:
        if not (found := table.matching(_named(_PARTS[part]))):
            break
        parts.append(found[0])
    return parts


def _named(pattern: str) -> str:
    return rf"^({pattern})( ?\(?(utc|[a-z][a-z]?[smd]t|local)\)?)?$"


def _filtered_increments(table: Table) -> list[int]:
    """Of an OTT Pluvio's six accounts of the rain, 'Accu NRT' is the final one, per interval."""
    return table.matching(r"^accum? nrt\b") if table.matching(r"^bucket n?rt\b") else []


def _groups_rows(table: Table, column: int) -> bool:
    """Whether a column has a few values, each with many rows, as station ids do."""
    cells = table.rows.column(column)
    return bool(1 < len(cells.words) <= cells.counts().sum() / 3)
