{{ config(materialized='ephemeral') }}

-- How far each block's time above a rate departs from what is usual in its calendar month, as a
-- share of all the time above that rate.
with curves as (
    select station_id, integration_s, period_type, {{ curve_lists() }}
    from {{ ref('rain_exceedance') }}
    where origin = 'measured' and period_type in ('all', 'average_year')
    group by station_id, integration_s, period_type
),

-- A wet sample counts from the first of the curve's falling rates that it reaches.
by_step as (
    select
        counts.* exclude (season, rain_rate_mm_h, samples, weight),
        case
            when counts.rain_rate_mm_h > 0
                then 1 + len(list_filter(curves.rates_mm_h, lambda r: r > counts.rain_rate_mm_h))
        end as first_step,
        sum(counts.samples * counts.weight) as weight
    from {{ ref('int_sample_weights') }} as counts
    inner join curves using (station_id, integration_s, period_type)
    group by all
),

steps as (
    select
        * exclude (percents, rates_mm_h),
        unnest(percents) as percent_time,
        generate_subscripts(percents, 1) as step
    from curves
),

blocks as (
    select
        by_step.* exclude (first_step, weight),
        steps.percent_time,
        sum(by_step.weight) as observed,
        sum(if(by_step.first_step <= steps.step, by_step.weight, 0)) as exceeding
    from by_step
    inner join steps using (station_id, integration_s, period_type)
    group by all
),

departures as (
    select
        *,
        exceeding - observed * sum(exceeding) over one_month / sum(observed) over one_month
            as departure
    from blocks
    window one_month as (partition by station_id, integration_s, period_type, percent_time, month)
)

select
    * exclude (observed, exceeding, departure),
    departure / nullif(
        sum(exceeding) over (partition by station_id, integration_s, period_type, percent_time), 0
    ) as share
from departures
