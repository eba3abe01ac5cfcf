-- Each station: where it is, how much was observed, and the R0.01 that its links use.
with records as (
    select
        station_id,
        min(start_utc) as first_utc,
        max(end_utc) as last_utc,
        min(interval_s) as finest_interval_s,
        sum({{ seconds_between('start_utc', 'end_utc') }}) as observed_s
    from {{ ref('int_observed_spans') }}
    group by all
),

-- The average year is free of bias from lost seasons, so it is preferred where it exists.
design_rates as (
    select * from {{ ref('rain_curves') }}
    where integration_s = 60 and percent_time = 0.01 and period_type in ('all', 'average_year')
    qualify row_number() over (partition by station_id order by period_type = 'all') = 1
)

select
    stations.station_id,
    stations.lat_deg,
    stations.lon_deg,
    coalesce(stations.altitude_km, p1511_altitude(stations.lat_deg, stations.lon_deg))
        as altitude_km,
    stations.timezone,
    records.first_utc,
    records.last_utc,
    records.finest_interval_s,
    coalesce(records.observed_s, 0) / 86400 as observed_days,
    100 * records.observed_s / {{ seconds_between('first_utc', 'last_utc') }} as observed_pct,
    design_rates.rain_rate_mm_h as r001_mm_h,
    design_rates.period_type as r001_period_type,
    design_rates.is_reliable as r001_is_reliable,
    design_rates.low_mm_h as r001_low_mm_h,
    design_rates.high_mm_h as r001_high_mm_h,
    design_rates.origin as r001_origin,
    design_rates.law as r001_law,
    design_rates.from_integration_s as r001_from_integration_s
from {{ ref('stg_stations') }} as stations
left join records using (station_id)
left join design_rates using (station_id)
order by stations.station_id
