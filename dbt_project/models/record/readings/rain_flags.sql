-- Everything that quality control left out, with the reason, the file and the line.
with readings as (
    select
        station_id,
        quality_flag,
        start_utc,
        end_utc,
        file_id,
        line,
        rain_mm * epoch(end_utc - start_utc) / epoch(reading_end_utc - reading_start_utc) as rain_mm
    from {{ ref('int_ranked_readings') }}
    anti join {{ ref('int_coarse_readings') }} using (station_id, start_utc)
    where overlap_rank = 1 and quality_flag is not null
),

tips as (
    select
        station_id,
        quality_flag,
        stamp_utc as start_utc,
        stamp_utc as end_utc,
        file_id,
        line,
        rain_mm
    from {{ ref('int_tips') }}
    where quality_flag is not null
),

particles as (
    select
        readings.station_id,
        'not_rain' as quality_flag,
        readings.start_utc,
        readings.end_utc,
        readings.file_id,
        readings.line,
        -- Nothing above 8 mm is a drop, and its volume would only mislead.
        sum(counts.rain_mm) filter (where classes.diameter_mm <= 8) as rain_mm,
        sum(counts.drops)::bigint as particles
    from {{ ref('int_readings') }} as readings
    inner join {{ ref('stg_drop_counts') }} as counts using (file_id, line)
    inner join {{ ref('stg_files') }} as files using (file_id)
    inner join {{ ref('stg_size_classes') }} as classes
        on files.class_set = classes.class_set and counts.size_class = classes.size_class
    where not counts.is_rain
    group by all
),

silences as (
    select station_id, 'silent_gauge' as quality_flag, start_utc, end_utc, rain_mm
    from {{ ref('rain_dry_spells') }}
    where verdict = 'set_aside'
),

flagged as (
    select * from readings
    union all by name
    select * from tips
    union all by name
    select * from particles
    union all by name
    select * from silences
)

select
    flagged.station_id,
    flagged.start_utc,
    flagged.end_utc,
    flagged.quality_flag,
    flags.reason,
    flags.is_missing_time,
    round(flagged.rain_mm, 9) as removed_mm,
    flagged.particles as removed_particles,
    files.path,
    flagged.line
from flagged
inner join {{ ref('quality_flags') }} as flags using (quality_flag)
left join {{ ref('stg_files') }} as files using (file_id)
order by all
