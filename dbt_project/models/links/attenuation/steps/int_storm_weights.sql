{{ config(materialized='ephemeral') }}

with calendar as (
    select
        links.link_id,
        links.series_s,
        calendar.year,
        calendar.month,
        calendar.season,
        calendar.start_utc,
        calendar.end_utc,
        weights.weight_s,
        years.first_year
    from {{ ref('links') }} as links
    inner join {{ ref('int_calendar') }} as calendar using (station_id)
    left join {{ ref('int_average_year_weights') }} as weights
        on
            links.station_id = weights.station_id
            and links.series_s = weights.integration_s
            and calendar.month = weights.month
    left join {{ ref('int_worst_month_years') }} as years
        on
            links.station_id = years.station_id
            and links.series_s = years.integration_s
            and calendar.year = years.year
            and calendar.month = years.month
),

-- Observed time has no attenuation here, and fades have no observed time. Fades are counted by
-- the thousandth of a decibel, which makes them several times fewer.
storm_counts as (
    select
        calendar.* exclude (series_s, start_utc, end_utc),
        spans.model,
        0 as amount,
        0 as samples,
        sum({{ seconds_between(
            'greatest(spans.start_utc, calendar.start_utc)',
            'least(spans.end_utc, calendar.end_utc)'
        ) }} / calendar.series_s) as observed
    from {{ ref('link_coverage') }} as spans
    inner join calendar
        on
            spans.link_id = calendar.link_id
            and spans.start_utc < calendar.end_utc
            and spans.end_utc > calendar.start_utc
    where starts_with(spans.model, 'synthetic_storm')
    group by all
    union all
    select
        calendar.* exclude (series_s, start_utc, end_utc),
        series.model,
        round(series.attenuation_db, 3) as amount,
        count(*) as samples,
        0 as observed
    from {{ ref('link_series') }} as series
    asof inner join calendar using (link_id, start_utc)
    where starts_with(series.model, 'synthetic_storm')
    group by all
),

-- ITU-R P.581: at each depth, a year's worst month is the one that has had most of that depth.
monthly as (
    select
        *,
        sum(samples) over (partition by link_id, model, year, month order by amount desc)
        / sum(observed) over (partition by link_id, model, year, month) as month_share
    from storm_counts
    where first_year is not null
),

worst_of_year as (
    select
        link_id,
        model,
        first_year,
        amount,
        sum(observed) as observed,
        max(max(month_share)) over (
            partition by link_id, model, first_year order by amount desc
        ) as worst_share
    from monthly
    group by link_id, model, first_year, amount
)

select
    link_id,
    model,
    unnest(['all', 'season', 'average_year']) as period_type,
    unnest(['all', season, 'average_year']) as period,
    amount,
    unnest([samples, samples, samples * weight_s]) as weight,
    unnest([observed, observed, observed * weight_s]) as total,
    observed
from storm_counts
union all
select
    link_id,
    model,
    'worst_month' as period_type,
    'worst_month' as period,
    amount,
    worst_share - lag(worst_share, 1, 0) over (
        partition by link_id, model, first_year order by amount desc
    ) as weight,
    if(amount = 0, 1, 0) as total,
    observed / 12 as observed
from worst_of_year
