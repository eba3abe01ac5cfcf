-- How each parameter of each fitted drop size distribution varies with rain rate.

-- Concentrations, slopes and scales follow a R^b; the others a + b ln R (Ahuna's thesis, 4.2).
with parameters as (
    select
        station_id,
        integration_s,
        season,
        fit,
        ln(rain_rate_mm_h) as log_rate,
        parameter,
        parameter in ('mu', 'sigma', 'alpha') as is_linear,
        if(is_linear, value, ln(greatest(value, 1e-300))) as fitted
    from {{ ref('drop_fits') }}
    unpivot (
        value for parameter in (n0, nt_per_m3, mu, sigma, lambda_per_mm, shape, scale_mm, alpha)
    )
),

in_periods as (
    select *, {{ overall_and_by_season() }} from parameters
),

lines as (
    select
        station_id,
        integration_s,
        period_type,
        period,
        fit,
        parameter,
        is_linear,
        regr_intercept(fitted, log_rate) as intercept,
        regr_slope(fitted, log_rate) as b,
        regr_r2(fitted, log_rate) as r_squared,
        count(*) as samples
    from in_periods
    group by all
    -- A law needs rates that differ by a factor of two or more.
    having max(log_rate) - min(log_rate) >= ln(2)
)

select
    lines.station_id,
    lines.integration_s,
    lines.period_type,
    lines.period,
    lines.fit,
    lines.parameter,
    if(is_linear, 'a + b ln R', 'a R^b') as form,
    if(is_linear, intercept, exp(intercept)) as a,
    lines.b,
    lines.r_squared,
    lines.samples
from lines
inner join {{ ref('stg_stations') }} as stations using (station_id)
where lines.samples >= stations.reliable_samples and isfinite(a)
order by all
