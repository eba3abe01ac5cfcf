-- The time between two rows of a log that leaves out its dry rows, where that time is known to have
-- been dry.
with neighbours as (
    select
        readings.station_id,
        readings.file_id,
        readings.interval_s,
        least(files.dry_within_s, 86400 * stations.longest_dry_days) as dry_within_s,
        readings.last_line as line,
        lead(readings.line) over in_time as last_line,
        readings.end_utc as start_utc,
        lead(readings.start_utc) over in_time as end_utc
    from {{ ref('stg_readings') }} as readings
    inner join {{ ref('stg_files') }} as files using (file_id, station_id)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where files.dry_within_s is not null and readings.quality_flag is distinct from 'clock_jump'
    window in_time as (partition by readings.file_id order by readings.start_utc, readings.line)
)

select
    neighbours.station_id,
    neighbours.file_id,
    neighbours.interval_s,
    neighbours.line,
    neighbours.last_line,
    neighbours.start_utc,
    neighbours.end_utc
from neighbours
anti join {{ ref('stg_interruptions') }} as interruptions
    on
        neighbours.file_id = interruptions.file_id
        and least(neighbours.line, neighbours.last_line) = interruptions.line_before
        and greatest(neighbours.line, neighbours.last_line) = interruptions.line_after
where
    {{ seconds_between('neighbours.start_utc', 'neighbours.end_utc') }}
    between 1 and neighbours.dry_within_s - neighbours.interval_s
