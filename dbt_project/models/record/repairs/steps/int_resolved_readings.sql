-- Coarse readings made right: summed to the step at which their gauge was read, and with whole tips
-- spread over the time in which the bucket filled.
{{ config(materialized='ephemeral') }}

with logged_spans as (
    {{ merge_spans(ref('int_coarse_readings'), 'station_id, step_s') }}
),

whole_spans as (
    select
        station_id,
        step_s,
        {{ clock_ceiling('start_utc', 'step_s', 'stations.clock_offset_s') }} as start_utc,
        {{ clock_floor('end_utc', 'step_s', 'stations.clock_offset_s') }} as end_utc
    from logged_spans
    inner join {{ ref('stg_stations') }} as stations using (station_id)
),

spans as (
    select * from whole_spans
    where start_utc < end_utc
),

sums as (
    select
        station_id,
        step_s,
        stations.longest_tip_s,
        {{ clock_floor(
            'readings.start_utc + to_seconds(shift_s)', 'step_s', 'stations.clock_offset_s'
        ) }} as start_utc,
        arg_min(file_id, readings.start_utc) as file_id,
        arg_min(line, readings.start_utc) as line,
        sum(rain_mm) as rain_mm,
        max(tip_mm) as tip_mm
    from {{ ref('int_coarse_readings') }} as readings
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where rain_mm > 0
    group by all
),

-- A row's tips are taken to be evenly spaced in it. Only the first of them began to fill earlier:
-- at the last tip of the wet row before. Times here are in seconds from the row's start.
fillings as (
    select
        sums.*,
        greatest(round(rain_mm / tip_mm), 1) as tips,
        if(tip_mm is null, 0, rain_mm / tips) as first_tip_mm,
        sums.step_s / tips / 2 as to_s,
        greatest(
            to_s - longest_tip_s,
            epoch(lag(sums.start_utc) over in_time - sums.start_utc)
            + sums.step_s * (1 - 0.5 / lag(greatest(round(rain_mm / tip_mm), 1)) over in_time)
        ) as from_s
    from sums
    asof inner join spans
        on
            sums.station_id = spans.station_id
            and sums.step_s = spans.step_s
            and sums.start_utc >= spans.start_utc
    where sums.start_utc < spans.end_utc
    window in_time as (partition by sums.station_id, sums.step_s order by sums.start_utc)
),

touched as (
    select
        fillings.* exclude (start_utc),
        fillings.start_utc as row_utc,
        earlier.back * step_s as back_s,
        fillings.start_utc - to_seconds(back_s) as start_utc,
        least(to_s, step_s - back_s) - greatest(from_s, -back_s) as filling_s
    from fillings
    cross join unnest(range(if(tip_mm is null, 0, ceil(-from_s / step_s))::integer + 1))
        as earlier (back)
),

-- Missing time takes no share, so the depth is conserved.
shares as (
    select
        touched.*,
        spans.start_utc as span_utc,
        first_tip_mm * filling_s / sum(filling_s) over (
            partition by touched.station_id, touched.step_s, row_utc
        ) + if(back_s = 0, rain_mm - first_tip_mm, 0) as share_mm
    from touched
    asof inner join spans
        on
            touched.station_id = spans.station_id
            and touched.step_s = spans.step_s
            and touched.start_utc >= spans.start_utc
    where touched.start_utc < spans.end_utc
),

wet as (
    select
        station_id,
        step_s,
        span_utc,
        start_utc,
        start_utc + to_seconds(step_s) as end_utc,
        arg_min(file_id, row_utc) as file_id,
        arg_min(line, row_utc) as line,
        sum(share_mm) as rain_mm
    from shares
    group by all
),

ends_of_dry as (
    select station_id, step_s, span_utc, start_utc as dry_until_utc, end_utc as wet_until_utc
    from wet
    union all by name
    select station_id, step_s, start_utc as span_utc, end_utc as dry_until_utc
    from spans
),

dry as (
    select
        station_id,
        step_s,
        lag(wet_until_utc, 1, span_utc) over (
            partition by station_id, span_utc order by dry_until_utc
        ) as start_utc,
        dry_until_utc as end_utc,
        0.0 as rain_mm
    from ends_of_dry
    qualify start_utc < end_utc
),

readings as (
    select * from wet
    union all by name
    select * from dry
)

select station_id, start_utc, end_utc, step_s as interval_s, rain_mm, file_id, line
from readings
