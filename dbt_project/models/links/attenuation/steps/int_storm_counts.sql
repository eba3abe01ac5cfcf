-- The distribution of each synthetic storm's attenuation, month by month.
{{ config(materialized='ephemeral') }}

with calendar as (
    select
        links.link_id,
        links.series_s,
        calendar.year,
        calendar.month,
        calendar.season,
        calendar.start_utc,
        calendar.end_utc
    from {{ ref('links') }} as links
    inner join {{ ref('int_calendar') }} as calendar using (station_id)
),

observed as (
    select
        spans.link_id,
        spans.model,
        calendar.year,
        calendar.month,
        calendar.season,
        sum({{ overlap_s('spans', 'calendar') }} / calendar.series_s) as samples
    from {{ ref('link_coverage') }} as spans
    inner join calendar
        on
            spans.link_id = calendar.link_id
            and spans.start_utc < calendar.end_utc
            and spans.end_utc > calendar.start_utc
    where {{ is_storm('spans.model') }}
    group by all
),

-- Fades are counted by the thousandth of a decibel, which makes them several times fewer.
faded as (
    select
        series.link_id,
        series.model,
        calendar.year,
        calendar.month,
        calendar.season,
        round(series.attenuation_db, 3) as attenuation_db,
        count(*) as samples
    from {{ ref('link_series') }} as series
    asof inner join calendar using (link_id, start_utc)
    where {{ is_storm('series.model') }} and round(series.attenuation_db, 3) > 0
    group by all
),

-- Clear time is what was observed and had no fade. Missing time is in neither.
clear as (
    select
        link_id,
        model,
        year,
        month,
        season,
        0 as attenuation_db,
        observed.samples - coalesce(sum(faded.samples), 0) as samples
    from observed
    left join faded using (link_id, model, year, month, season)
    group by link_id, model, year, month, season, observed.samples
)

select * from faded
union all
select * from clear
