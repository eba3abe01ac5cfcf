-- The rows of every log with a fixed step, as depths on the station's clock, with their quality
-- flags.
with drop_depths as (
    select file_id, line, sum(rain_mm) as rain_mm
    from {{ ref('stg_drop_counts') }}
    where is_rain
    group by all
),

depths as not materialized (
    select
        files.station_id,
        readings.*,
        case
            when files.content = 'drops' then coalesce(drop_depths.rain_mm, 0)
            when files.is_counter then increments.rain_mm
            else readings.value_mm
        end as rain_mm
    from {{ source('raw', 'readings') }} as readings
    inner join {{ ref('stg_files') }} as files using (file_id)
    left join drop_depths using (file_id, line)
    left join {{ ref('stg_counter_increments') }} as increments using (file_id, line)
),

-- Stamps off the clock move whole to the nearest step. Splitting a reading between two steps
-- would flatten the peaks.
on_the_clock as (
    select
        depths.*,
        stations.max_rain_rate_mm_h,
        {{ clock_floor(
            'depths.start_utc + to_seconds((depths.interval_s - 1) // 2)',
            'depths.interval_s',
            'stations.clock_offset_s'
        ) }} as aligned_utc
    from depths
    inner join {{ ref('stg_stations') }} as stations using (station_id)
),

-- Below 1 mm/h, steady drizzle really does repeat one value.
wet_values as (
    select
        depths.station_id,
        depths.interval_s,
        depths.rain_mm,
        depths.start_utc,
        depths.end_utc,
        greatest(3600 * stations.stuck_hours, 12 * depths.interval_s) as stuck_s
    from depths
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where {{ rain_rate('depths.rain_mm', 'depths.interval_s') }} >= 1
),

-- A stuck value fills half of some stretch of that length. Few do, and only they are sorted.
frequent as (
    select station_id, interval_s, rain_mm
    from wet_values
    group by station_id, interval_s, rain_mm, stuck_s, floor(epoch(start_utc) / stuck_s)
    having 2 * sum({{ seconds_between('start_utc', 'end_utc') }}) >= stuck_s
),

suspects as (
    select * from wet_values
    semi join frequent using (station_id, interval_s, rain_mm)
),

repeats as (
    {{ merge_spans('suspects', 'station_id, interval_s, rain_mm, stuck_s') }}
),

stuck as (
    select * from repeats
    where {{ seconds_between('start_utc', 'end_utc') }} >= stuck_s
)

select
    readings.station_id,
    readings.file_id,
    readings.line,
    readings.last_line,
    readings.aligned_utc as start_utc,
    readings.aligned_utc + (readings.end_utc - readings.start_utc) as end_utc,
    readings.interval_s,
    readings.rain_mm,
    case
        when jumps.file_id is not null then 'clock_jump'
        when readings.set_aside is not null then readings.set_aside
        when readings.rain_mm is null
            then if(readings.value_mm is null, 'missing', 'unknown_increment')
        when spikes.file_id is not null then 'electrical_spike'
        when {{ is_impossible('readings.rain_mm', 'readings.interval_s', 'max_rain_rate_mm_h') }}
            then 'impossible_rate'
        when stuck.station_id is not null then 'stuck_value'
    end as quality_flag
from on_the_clock as readings
left join {{ ref('stg_electrical_spikes') }} as spikes using (file_id, line)
left join {{ ref('stg_clock_jumps') }} as jumps
    on
        readings.file_id = jumps.file_id
        and readings.start_utc between jumps.start_utc and jumps.end_utc
left join stuck
    on
        readings.station_id = stuck.station_id
        and readings.interval_s = stuck.interval_s
        and readings.rain_mm = stuck.rain_mm
        and readings.start_utc >= stuck.start_utc
        and readings.start_utc < stuck.end_utc
