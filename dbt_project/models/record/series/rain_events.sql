-- Each spell of rain, with its depth, its duration and its peak.

-- Peaks compare best at one minute, so that is taken where it covers the record.
with records as (
    {{ well_covered_times(well_covered_share('events')) }}
),

steps as (
    select station_id, arg_min(integration_s, (integration_s < 60, integration_s)) as integration_s
    from records
    group by all
),

wet as (
    select
        series.*,
        stations.event_gap_s,
        stations.min_event_mm,
        coalesce(
            series.interval_start_utc - to_seconds(series.integration_s + stations.event_gap_s)
            >= lag(series.interval_start_utc) over in_time,
            true
        ) as is_first
    from {{ ref('rain_series') }} as series
    inner join steps using (station_id, integration_s)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    window in_time as (partition by series.station_id order by series.interval_start_utc)
),

numbered as (
    select
        *,
        sum(is_first::integer) over (partition by station_id order by interval_start_utc) as event
    from wet
),

events as (
    select
        station_id,
        min(interval_start_utc) as start_utc,
        max(interval_start_utc) + to_seconds(integration_s) as end_utc,
        integration_s,
        count(*) * integration_s as wet_s,
        round(sum(rain_mm), 9) as rain_mm,
        max(rain_rate_mm_h) as peak_mm_h,
        arg_min(interval_start_utc, (-rain_rate_mm_h, interval_start_utc)) as peak_utc,
        to_seconds(event_gap_s) as gap
    from numbered
    group by station_id, event, integration_s, event_gap_s, min_event_mm
    having round(sum(numbered.rain_mm), 9) >= min_event_mm
)

select
    events.station_id,
    events.start_utc,
    events.end_utc,
    events.integration_s,
    events.wet_s,
    events.rain_mm,
    events.peak_mm_h,
    events.peak_utc,
    {{ seconds_between('events.start_utc', 'events.end_utc') }} as duration_s,
    classes.regime,
    spans.start_utc <= events.start_utc - events.gap
    and spans.end_utc >= events.end_utc + events.gap as is_whole
from events
asof inner join {{ ref('rain_rate_classes') }} as classes on events.peak_mm_h >= classes.from_mm_h
asof inner join {{ ref('rain_coverage') }} as spans
    on
        events.station_id = spans.station_id
        and events.integration_s = spans.integration_s
        and events.start_utc >= spans.start_utc
order by all
