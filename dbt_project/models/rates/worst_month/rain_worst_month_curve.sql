-- The rain rate exceeded for each percentage of the worst month, beside the year's and P.841's.
with records as (
    select
        station_id,
        integration_s,
        count(distinct first_year) as years,
        years * {{ year_s() }} / 12 / integration_s as observed_samples,
        count(distinct month) = 12 as has_every_month
    from {{ ref('int_worst_month_years') }}
    group by station_id, integration_s
),

-- The mean of the years gains, at each rate, the mean of what their worst months gain.
shares as (
    select station_id, integration_s, rain_rate_mm_h, gain_pct / 100 / years as share
    from {{ ref('int_worst_month_exceedance') }}
    inner join records using (station_id, integration_s)
),

curves as (
    {{ exceeded('shares', 'records', 'station_id, integration_s') }}
),

annual as (
    select station_id, integration_s, {{ curve_lists() }}
    from {{ ref('rain_exceedance') }}
    where period_type = 'all'
    group by station_id, integration_s
)

select
    curves.station_id,
    curves.integration_s,
    curves.percent_time,
    curves.rain_rate_mm_h,
    curve_rain_rate(curves.percent_time, annual.percents, annual.rates_mm_h) as annual_mm_h,
    curve_rain_rate(p841_annual(curves.percent_time), annual.percents, annual.rates_mm_h)
        as p841_mm_h,
    curves.years,
    curves.exceeding_samples,
    curves.has_every_month and curves.exceeding_samples >= stations.reliable_samples as is_reliable
from curves
inner join annual using (station_id, integration_s)
inner join {{ ref('stg_stations') }} as stations using (station_id)
order by all
