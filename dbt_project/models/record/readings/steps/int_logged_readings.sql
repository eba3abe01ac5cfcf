-- The good readings as they were logged, of which no two overlap.
with used as not materialized (
    select * from {{ ref('int_ranked_readings') }}
    where overlap_rank = 1 and quality_flag is null
),

overlapped as (
    select * from used
    where is_overlapped
),

rejoined as (
    {{ merge_spans('overlapped', 'station_id, reading_id, file_id, line, interval_s, rain_mm') }}
),

-- Part of an interval is of no use: nothing says in which part its rain fell.
whole_intervals as (
    select
        station_id,
        {{ clock_ceiling('start_utc', 'interval_s', 'stations.clock_offset_s') }} as start_utc,
        {{ clock_floor('end_utc', 'interval_s', 'stations.clock_offset_s') }} as end_utc,
        interval_s,
        rain_mm,
        file_id,
        line
    from rejoined
    inner join {{ ref('stg_stations') }} as stations using (station_id)
)

select station_id, start_utc, end_utc, interval_s, rain_mm, file_id, line
from used
where not is_overlapped
union all by name
select * from whole_intervals
where start_utc < end_utc
