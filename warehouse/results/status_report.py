"""The tables that `rainfade status` prints for each station."""

import calendar

import duckdb

from warehouse.output import counted, say, table
from warehouse.results import freshness
from warehouse.storage import catalogue

_LOADED = """
    select station_id, count(*), string_agg(distinct format, ', ' order by format),
        sum(row_count), sum(rejected_count)
    from raw.files
    where station_id is not null
    group by all
    order by all
"""
_LINKS = """
    select link_id, count(*) as files, string_agg(distinct format, ', ' order by format) as formats,
        sum(row_count)::bigint as rows, sum(rejected_count)::bigint as bad_lines,
        max(frequency_ghz) as frequency_ghz, max(tilt_deg) as tilt_deg, max(length_km) as length_km
    from raw.files
    where link_id is not null
    group by all
    order by all
"""
_MONTHS = ", ".join(
    f"coalesce(any_value(printf('%3d', floor(observed_pct + 1e-9)::integer))"
    f" filter (where month = {month}), '') as {calendar.month_abbr[month]}"
    for month in range(1, 13)
)
_SECTIONS = {
    "Observed time, in % of each month, and the rain in it": f"""
        select year, {_MONTHS}, round(sum(rain_mm), 1) as rain_mm
        from monthly_rain where station_id = $1 group by year order by year""",
    "Flagged (rain_flags)": """
        select quality_flag, count(*) as rows,
            round(sum(epoch(end_utc - start_utc)) / 3600, 2) as hours,
            round(sum(removed_mm), 1) as removed_mm, reason
        from rain_flags where station_id = $1 group by all order by all""",
    "Longest gaps (rain_gaps)": """
        select start_utc, end_utc, round(duration_s / 86400, 3) as days, count(*) over () as of_gaps
        from rain_gaps where station_id = $1 order by duration_s desc, start_utc limit 5""",
    "Largest disagreements between files (rain_conflicts)": """
        select start_utc, kept_mm, other_mm, parse_filename(kept_path) as kept,
            parse_filename(other_path) as other, count(*) over () as of_conflicts
        from rain_conflicts where station_id = $1
        order by abs(kept_mm - other_mm) desc, start_utc limit 5""",
    "Bad lines (raw.rejected_lines)": """
        select reason, count(*) as lines, min(parse_filename(path) || ':' || line) as example
        from raw.rejected_lines inner join raw.files using (file_id)
        where station_id = $1 group by all order by lines desc limit 5""",
}


def show(connection: duckdb.DuckDBPyConnection, only: str | None) -> None:
    stations = [row for row in connection.execute(_LOADED).fetchall() if only in (None, row[0])]
    catalogue.check_stations(connection, [only] if only else [])
    links = connection.sql(_LINKS)
    signals = [] if only else links.fetchall()
    if not (stations or signals):
        say(f"No file is loaded for {only}." if only else "Nothing is loaded.")
    has_marts = freshness.was_ever_built(connection)
    for station_id, files, formats, rows, rejected in stations:
        say(
            f"Station {station_id}: {counted(files, 'file')} ({formats}), {counted(rows, 'row')},"
            f" {counted(rejected, 'bad line')}"
        )
        for title, query in _SECTIONS.items():
            if has_marts or "raw." in title:
                result = connection.execute(query, [station_id])
                names = [column[0] for column in result.description]
                if found := result.fetchall():
                    say()
                    say(f"  {title}")
                    table(names, found, "  ")
        say()
    if signals:
        say("Signal of links, and what its files say of them (link_signals has more)")
        table(links.columns, signals, "  ")
