-- ITU-R P.581 at every rate that occurred: as the threshold falls, each year's worst month gains
-- time in steps, and the mean of the years gains their sum.
with months as (
    select
        *,
        {{ reached_pct(
            'samples / month_samples', 'station_id, integration_s, first_year, month'
        ) }} as month_pct
    from {{ ref('int_worst_month_rates') }}
),

steps as (
    select
        station_id,
        integration_s,
        rain_rate_mm_h,
        max(max(month_pct)) over falling - coalesce(max(max(month_pct)) over higher, 0) as gain_pct
    from months
    group by station_id, integration_s, first_year, rain_rate_mm_h
    window
        falling as (
            partition by station_id, integration_s, first_year order by rain_rate_mm_h desc
        ),
        higher as (falling rows between unbounded preceding and 1 preceding)
),

records as (
    select
        station_id,
        integration_s,
        count(distinct first_year) as years,
        years * 365.25 * 86400 / 12 / integration_s as observed_samples,
        count(distinct month) = 12 as has_every_month
    from {{ ref('int_worst_month_years') }}
    group by station_id, integration_s
),

shares as (
    select station_id, integration_s, rain_rate_mm_h, gain_pct / 100 / years as share
    from steps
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
