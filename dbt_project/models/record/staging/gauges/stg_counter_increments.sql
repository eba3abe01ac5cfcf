-- The rain in each row of a running total: the rise since the row before, allowing for resets and
-- for faulty totals.
with totals as (
    select
        files.station_id,
        files.dry_within_s is not null as skips_dry_rows,
        readings.*,
        lag(readings.value_mm) over in_file as previous_in_file_mm,
        lead(readings.value_mm) over in_file as next_in_file_mm
    from {{ source('raw', 'readings') }} as readings
    inner join {{ ref('stg_files') }} as files using (file_id)
    where files.is_counter and readings.value_mm is not null
    window in_file as (partition by readings.file_id order by readings.start_utc, readings.line)
),

changes as (
    select
        station_id,
        file_id,
        line,
        start_utc,
        start_utc::time as time_of_day,
        value_mm < previous_in_file_mm as is_fall,
        {{ is_counter_glitch(
            'previous_in_file_mm',
            'value_mm',
            'lead(value_mm) over (partition by file_id order by start_utc, line)',
            'next_in_file_mm != value_mm'
        ) }} as seems_glitch,
        {{ is_reset('value_mm', 'previous_in_file_mm') }} as seems_reset
    from totals
    where abs(value_mm - previous_in_file_mm) > 1e-6
),

plain_resets as (
    select station_id, time_of_day
    from changes
    window in_file as (partition by file_id order by start_utc, line)
    qualify seems_reset and not seems_glitch and not lag(seems_glitch, 1, false) over in_file
),

-- Daylight saving may give a counter two such times.
reset_times as (
    select station_id, time_of_day
    from plain_resets
    group by station_id, time_of_day
    qualify count(*) >= greatest(2, sum(count(*)) over (partition by station_id) / 4)
),

-- At those times any fall is a reset, and the total before it was real.
judged as (
    select
        file_id,
        line,
        start_utc,
        is_fall and reset_times.station_id is not null as is_due_reset,
        seems_glitch
        and not is_due_reset
        and not (not is_fall and lead(is_due_reset, 1, false) over in_file) as is_glitch
    from changes
    left join reset_times using (station_id, time_of_day)
    window in_file as (partition by file_id order by start_utc, line)
),

-- A change into a faulty total, or out of it, is no rain.
false_changes as (
    select file_id, line
    from judged
    qualify is_glitch or lag(is_glitch) over (partition by file_id order by start_utc, line)
),

-- The reading before a file's first is the last of another file.
paired as (
    select
        totals.file_id,
        totals.line,
        totals.last_line,
        totals.value_mm,
        coalesce(
            arg_min(
                earlier.value_mm,
                (earlier.file_id != totals.file_id, abs(earlier.last_line - totals.line))
            ),
            any_value(if(totals.skips_dry_rows, totals.previous_in_file_mm, null))
        ) as previous_mm
    from totals
    left join totals as earlier
        on totals.station_id = earlier.station_id and totals.start_utc = earlier.end_utc
    anti join false_changes
        on totals.file_id = false_changes.file_id and totals.line = false_changes.line
    group by all
)

select
    file_id,
    line,
    case
        when line != last_line then 0
        when is_due_reset and previous_mm is not null then value_mm
        else {{ counter_increment('value_mm', 'previous_mm') }}
    end as rain_mm
from paired
left join judged using (file_id, line)
