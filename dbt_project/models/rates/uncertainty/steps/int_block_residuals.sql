-- The residuals that the block bootstrap resamples. A block is a third of a month. Its residual is
-- its time above a rate, less what is usual in its calendar month, as a share of all the record's
-- time above that rate.
{{ config(materialized='ephemeral') }}

with curves as (
    select station_id, integration_s, period_type, {{ curve_lists() }}
    from {{ ref('rain_exceedance') }}
    where origin = 'measured' and period_type in ('all', 'average_year')
    group by station_id, integration_s, period_type
),

points as (
    select
        station_id,
        integration_s,
        period_type,
        unnest(percents) as percent_time,
        generate_subscripts(percents, 1) as point
    from curves
),

-- A wet sample counts from the first of the curve's falling rates that it reaches.
by_first_point as (
    select
        counts.station_id,
        counts.integration_s,
        counts.period_type,
        counts.year,
        counts.month,
        counts.third,
        case
            when counts.rain_rate_mm_h > 0
                then 1 + len(list_filter(curves.rates_mm_h, lambda r: r > counts.rain_rate_mm_h))
        end as first_point,
        sum(counts.samples * counts.weight) as weighted_samples
    from {{ ref('int_sample_weights') }} as counts
    inner join curves using (station_id, integration_s, period_type)
    group by all
),

blocks as (
    select
        station_id,
        integration_s,
        period_type,
        year,
        month,
        third,
        percent_time,
        sum(weighted_samples) as observed,
        sum(if(first_point <= point, weighted_samples, 0)) as exceeding
    from by_first_point
    inner join points using (station_id, integration_s, period_type)
    group by all
)

select
    station_id,
    integration_s,
    year,
    month,
    third,
    period_type,
    percent_time,
    (exceeding - observed * sum(exceeding) over one_month / sum(observed) over one_month)
    / nullif(sum(exceeding) over whole, 0) as residual
from blocks
window
    whole as (partition by station_id, integration_s, period_type, percent_time),
    one_month as (partition by station_id, integration_s, period_type, percent_time, month)
