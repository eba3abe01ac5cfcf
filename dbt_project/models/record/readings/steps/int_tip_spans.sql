-- The unbroken spans of time that each tip log watched.
with steps as (
    select
        station_id,
        file_id,
        coalesce(watched_since_utc, stamp_utc) as start_utc,
        stamp_utc as end_utc
    from {{ ref('stg_tips') }}
    where watched_since_utc is not null or (rain_mm > 0 and quality_flag is null)
),

spans as (
    {{ merge_spans('steps', 'station_id, file_id') }}
)

select spans.*, files.precedence, files.is_counter, files.tip_interval_s as interval_s
from spans
inner join {{ ref('stg_files') }} as files using (file_id, station_id)
