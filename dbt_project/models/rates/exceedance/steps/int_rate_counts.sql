-- The distribution of rain rate: how many intervals had each rate, in each third of a month.
with middles as (
    select
        station_id,
        integration_s,
        {{ middle('start_utc', 'integration_s') }} as first_utc,
        {{ middle('end_utc', 'integration_s') }} as end_utc
    from {{ ref('rain_coverage') }}
),

observed as (
    select
        middles.station_id,
        middles.integration_s,
        calendar.year,
        calendar.month,
        calendar.third,
        calendar.season,
        sum(
            ceil(epoch(least(middles.end_utc, calendar.end_utc) - first_utc) / integration_s)
            - ceil(epoch(greatest(first_utc, calendar.start_utc) - first_utc) / integration_s)
        )::bigint as samples
    from middles
    inner join {{ ref('int_calendar') }} as calendar
        on
            middles.station_id = calendar.station_id
            and middles.first_utc < calendar.end_utc
            and middles.end_utc > calendar.start_utc
    group by all
),

wet as (
    select
        series.station_id,
        series.integration_s,
        calendar.year,
        calendar.month,
        calendar.third,
        calendar.season,
        series.rain_rate_mm_h,
        count(*) as samples
    from {{ ref('rain_series') }} as series
    asof inner join {{ ref('int_calendar') }} as calendar
        on
            series.station_id = calendar.station_id
            and {{ middle('series.interval_start_utc', 'series.integration_s') }}
            >= calendar.start_utc
    group by all
),

-- Dry time is what was observed and was not wet. Missing time is in neither.
dry as (
    select
        station_id,
        integration_s,
        year,
        month,
        third,
        season,
        0.0 as rain_rate_mm_h,
        (observed.samples - coalesce(sum(wet.samples), 0))::bigint as samples
    from observed
    left join wet using (station_id, integration_s, year, month, third, season)
    group by station_id, integration_s, year, month, third, season, observed.samples
)

select * from wet
union all
select * from dry
where samples > 0
