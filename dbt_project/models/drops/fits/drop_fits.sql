-- Every drop size distribution, fitted to the spectrum of each interval.
with spectra as (
    select spectra.*
    from {{ ref('drop_spectra') }} as spectra
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where spectra.rain_rate_mm_h >= stations.min_fit_rate_mm_h
),

fits as (
    {{ every_fit(
        'spectra', 'station_id, integration_s, interval_start_utc, rain_rate_mm_h, season, regime'
    ) }}
)

select
    station_id,
    integration_s,
    interval_start_utc,
    fit,
    family,
    rain_rate_mm_h,
    season,
    regime,
    n0,
    nt_per_m3,
    mu,
    sigma,
    lambda_per_mm,
    shape,
    scale_mm,
    alpha,
    rmse_per_m3_mm,
    water_error_pct
from fits
where water_error_pct is not null
order by station_id, integration_s, fit, interval_start_utc
