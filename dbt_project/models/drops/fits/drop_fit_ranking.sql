-- Ranks the fitted drop size distributions by how well they describe the measured spectra.

-- Only intervals that every fit could describe take part, so that all face the same rain.
with complete_fits as (
    select
        station_id,
        integration_s,
        season,
        regime,
        fit,
        water_error_pct,
        rmse_per_m3_mm,
        water_error_pct = min(water_error_pct) over one_interval as is_best
    from {{ ref('drop_fits') }}
    window one_interval as (partition by station_id, integration_s, interval_start_utc)
    qualify count(*) over one_interval = {{ fits() | length }}
),

in_periods as (
    select *, {{ overall_and_by_season() }} from complete_fits
),

in_regimes as (
    select * replace (unnest(['all', regime]) as regime) from in_periods
),

scores as (
    select
        station_id,
        integration_s,
        period_type,
        period,
        regime,
        fit,
        avg(water_error_pct) as water_error_pct,
        avg(rmse_per_m3_mm) as rmse_per_m3_mm,
        100 * avg(is_best::integer) as best_pct,
        count(*) as samples
    from in_regimes
    group by all
)

select
    *,
    rank() over (
        partition by station_id, integration_s, period_type, period, regime order by water_error_pct
    ) as rank
from scores
order by station_id, integration_s, period_type, period, regime, rank
