-- The rows of every tip log, with the time that each vouches for and the flags that its own file
-- shows.
with tips as (
    select
        files.station_id,
        tips.*,
        files.content,
        files.is_counter,
        files.tip_interval_s,
        least(files.dry_within_s, 86400 * stations.longest_dry_days) as dry_within_s,
        stations.bounce_s,
        jumps.file_id is not null as is_misdated,
        coalesce(tips.remark = 'visit', false) as is_visit,
        is_visit and tips.value_mm is null as is_mere_visit
    from {{ source('raw', 'tips') }} as tips
    inner join {{ ref('stg_files') }} as files using (file_id)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    left join {{ ref('stg_clock_jumps') }} as jumps
        on tips.file_id = jumps.file_id and tips.stamp_utc between jumps.start_utc and jumps.end_utc
),

-- A row without a value opens a gap, which lasts until the next value.
sequenced as (
    select
        *,
        lag(line) over in_time as previous_line,
        lag(stamp_utc) over in_time as previous_utc,
        lag(value_mm ignore nulls) over in_time as previous_mm,
        lag(if(is_mere_visit, null, value_mm is not null) ignore nulls) over in_time as was_working,
        {{ is_counter_glitch(
            'lag(value_mm ignore nulls) over in_time',
            'value_mm',
            'lead(value_mm ignore nulls) over in_time',
            'true'
        ) }} as is_glitch
    from tips
    window in_time as (
        partition by file_id, is_misdated order by stamp_utc, if(is_counter, value_mm, 0), line
    )
),

watched as (
    select
        sequenced.*,
        case
            when
                sequenced.was_working
                and not sequenced.is_misdated
                and interruptions.file_id is null
                and epoch(sequenced.stamp_utc - sequenced.previous_utc) <= sequenced.dry_within_s
                then sequenced.previous_utc
        end as watched_since_utc,
        case
            when sequenced.value_mm is null then 0
            when not sequenced.is_counter then sequenced.value_mm
            when sequenced.previous_mm is null then 0
            when sequenced.is_glitch or lag(sequenced.is_glitch) over in_file then null
            else {{ counter_increment('sequenced.value_mm', 'sequenced.previous_mm') }}
        end as rain_mm
    from sequenced
    left join {{ ref('stg_interruptions') }} as interruptions
        on
            sequenced.file_id = interruptions.file_id
            and least(sequenced.line, sequenced.previous_line) = interruptions.line_before
            and greatest(sequenced.line, sequenced.previous_line) = interruptions.line_after
    window in_file as (partition by sequenced.file_id order by sequenced.stamp_utc, sequenced.line)
)

select
    station_id,
    file_id,
    line,
    stamp_utc,
    watched_since_utc,
    rain_mm,
    is_visit,
    case
        when is_misdated then 'clock_jump'
        when remark = 'removed' then 'removed_tip'
        when remark = 'repeated' then 'repeated_tip'
        when rain_mm = 0 then null
        when rain_mm < 0 then 'impossible_rate'
        when
            rain_mm is null or (watched_since_utc is null and (is_counter or content = 'samples'))
            then 'unknown_increment'
        -- Stamps cut to the minute cannot show bounce: there, equal stamps are separate tips.
        when
            content = 'tips'
            and tip_interval_s < 60
            and bounce_s > 0
            and epoch(stamp_utc - lag(if(rain_mm > 0, stamp_utc, null) ignore nulls) over (
                partition by file_id order by stamp_utc, line
            )) <= bounce_s
            then 'bounce'
    end as quality_flag
from watched
