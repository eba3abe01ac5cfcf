-- The readings of gauge logs with a fixed step. Those that seem too heavy are among them: they may
-- hold the rain of a longer time than their row.
{{ config(materialized='ephemeral') }}

with readings as (
    select * from {{ ref('int_trusted_readings') }}
    union all by name
    select station_id, start_utc, end_utc, interval_s, rain_mm, file_id, line, quality_flag
    from {{ ref('int_ranked_readings') }}
    where
        quality_flag = 'impossible_rate'
        and rain_mm > 0
        and overlap_rank = 1
        and start_utc = reading_start_utc
        and end_utc = reading_end_utc
)

select readings.*
from readings
inner join {{ ref('stg_files') }} as files using (file_id, station_id)
where files.content = 'readings'
