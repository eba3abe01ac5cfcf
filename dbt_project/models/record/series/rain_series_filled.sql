-- A table macro: every interval of a stretch of time, with 0 for dry and NULL for missing.
{{ config(
    materialized='table_function',
    parameters=['station_id', 'integration_s', 'from_utc', 'to_utc'],
    persist_docs={'relation': false, 'columns': false},
    post_hook="comment on macro table {{ this }} is {{ duckdb_escape_comment(model.description) }}"
) }}

-- An argument is pasted in as text. Read anywhere but here, where no table is in scope, a caller's
-- column called station_id would be taken for one of ours.
with asked as (
    select
        station_id as asked_id,
        integration_s as asked_s,
        from_utc::timestamp as asked_from_utc,
        to_utc::timestamp as asked_to_utc
),

-- Tables go without their database's name, so that the file can be renamed.
spans as (
    select asked.*, coverage.start_utc, coverage.end_utc
    from {{ ref('rain_coverage').include(database=false) }} as coverage
    inner join asked on coverage.station_id = asked_id and coverage.integration_s = asked_s
),

grid as (
    select asked_id, asked_s, asked_from_utc, asked_to_utc, min(start_utc) as origin_utc
    from spans
    group by all
),

intervals as (
    select
        asked_id,
        asked_s,
        unnest(range(
            origin_utc
            + to_seconds(asked_s * ceil((epoch(asked_from_utc) - epoch(origin_utc)) / asked_s)),
            asked_to_utc,
            to_seconds(asked_s)
        )) as interval_start_utc
    from grid
)

select
    intervals.interval_start_utc,
    case
        when intervals.interval_start_utc < spans.end_utc then coalesce(series.rain_rate_mm_h, 0)
    end as rain_rate_mm_h
from intervals
asof left join spans on intervals.interval_start_utc >= spans.start_utc
left join {{ ref('rain_series').include(database=false) }} as series
    on
        intervals.asked_id = series.station_id
        and intervals.asked_s = series.integration_s
        and intervals.interval_start_utc = series.interval_start_utc
order by intervals.interval_start_utc
