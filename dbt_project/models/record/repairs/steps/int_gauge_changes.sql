-- The rows of gauge logs in which rain begins or changes. They are numbered in blocks, each large
-- enough to show the gauge's resolution, which may change when the gauge or its logger does.
{% set block_rows = 300 %}

with wet as (
    select
        station_id,
        interval_s,
        start_utc,
        round(rain_mm, 6) as depth_mm,
        coalesce(lag(end_utc) over in_time = start_utc, false) as follows_rain,
        coalesce(lead(start_utc) over in_time = end_utc, false) as precedes_rain,
        follows_rain and depth_mm = round(lag(rain_mm) over in_time, 6) as is_repeat
    from {{ ref('int_gauge_rows') }}
    where rain_mm > 0
    window in_time as (partition by station_id, interval_s order by start_utc)
)

select
    station_id,
    interval_s,
    start_utc,
    depth_mm,
    not(follows_rain or precedes_rain) as is_lone,
    {{ seconds_between('lag(start_utc) over in_time', 'start_utc') }} as since_last_s,
    (row_number() over in_time - 1) * greatest(count(*) over in_log // {{ block_rows }}, 1)
    // count(*) over in_log as block
from wet
where not is_repeat
window
    in_log as (partition by station_id, interval_s),
    in_time as (partition by station_id, interval_s order by start_utc)
