-- The stretches of each file in which the logger's clock was wrong by over clock_jump_days. A lone
-- date that is out of order by a month to a year never gets here: the loader rejects its line.

-- A file's rows fall into eras, more than clock_jump_days apart. Most files have one.
with file_rows as (
    select
        file_id,
        least(line, last_line) as first_line,
        greatest(line, last_line) as last_line,
        line as earliest_line,
        last_line as latest_line,
        start_utc,
        end_utc,
        {{ seconds_between('start_utc', 'end_utc') }} // interval_s as row_count
    from {{ source('raw', 'readings') }}
    union all
    select file_id, line, line, line, line, stamp_utc, stamp_utc, 1  -- noqa: AL03, AL08
    from {{ source('raw', 'tips') }}
),

days as (
    select file_id, start_utc::date as day, min(start_utc) as first_utc, max(start_utc) as last_utc
    from file_rows
    group by all
),

-- Only a file that leaps from one day with rows to the next needs its rows sorted.
long_files as (
    select distinct files.file_id, files.loaded_at_utc, to_days(stations.clock_jump_days) as jump
    from days
    inner join {{ ref('stg_files') }} as files using (file_id)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    qualify days.first_utc > jump + lag(days.last_utc) over (partition by file_id order by days.day)
),

stepped as (
    select
        *,
        start_utc > jump + lag(end_utc) over (partition by file_id order by start_utc) as is_jump
    from file_rows
    inner join long_files using (file_id)
),

numbered as (
    select *, sum(if(is_jump, 1, 0)) over (partition by file_id order by start_utc) as era
    from stepped
),

eras as (
    select
        file_id,
        era,
        min(start_utc) as start_utc,
        max(end_utc) as end_utc,
        min(first_line) as first_line,
        max(last_line) as last_line,
        arg_min(earliest_line, start_utc) <= arg_max(latest_line, end_utc) as runs_forward,
        min(start_utc) > any_value(loaded_at_utc) as is_future,
        sum(row_count) <= least(10, 0.1 * sum(sum(row_count)) over file) as is_stray,
        count(*) over file as era_count
    from numbered
    group by file_id, era
    window file as (partition by file_id)
),

-- In a shuffled file the eras mingle, and the order of the lines says nothing of the clock.
unbroken as (
    select eras.* from eras
    anti join numbered
        on
            eras.file_id = numbered.file_id
            and eras.era != numbered.era
            and numbered.first_line between eras.first_line and eras.last_line
),

displaced as (
    select era.file_id, era.era
    from unbroken as era
    inner join eras as other
        on era.file_id = other.file_id and era.first_line > other.first_line and not other.is_future
    where
        case
            -- The clock went back and returned, or went back for good.
            when other.era > era.era
                then other.last_line > era.last_line or (era.runs_forward and not other.is_stray)
            -- It went forward and returned.
            else other.last_line > era.last_line and not other.is_stray
        end
)

select file_id, start_utc, end_utc
from eras
where
    era_count > 1
    and (is_stray or is_future or (file_id, era) in (select (file_id, era) from displaced))
