-- Each station's R0.01, the time that lies behind it, and what ITU's maps give for the place.

-- The average year is free of bias from lost seasons, so it is preferred where it exists.
with rates as (
    select * from {{ ref('rain_curves') }}
    where integration_s = 60 and percent_time = 0.01 and period_type in ('all', 'average_year')
    qualify row_number() over (partition by station_id order by period_type = 'all') = 1
),

usual_years as (
    select station_id, sum(usual_mm) / {{ year_days() }} as daily_mm
    from {{ ref('stg_usual_rain') }}
    group by all
),

behind as (
    select
        months.station_id,
        months.integration_s,
        sum(months.samples) * months.integration_s / 86400 as observed_days,
        sum(months.observed_share) as observed_months,
        sum(months.samples * usual.usual_mm / months.month_s) * 86400 / sum(months.samples)
            as usual_daily_mm
    from {{ ref('int_calendar_months') }} as months
    left join {{ ref('stg_usual_rain') }} as usual using (station_id, month)
    group by months.station_id, months.integration_s
)

select
    stations.station_id,
    rates.period_type,
    rates.rain_rate_mm_h as r001_mm_h,
    rates.low_mm_h,
    rates.high_mm_h,
    rates.origin,
    rates.law,
    sources.from_integration_s,
    rates.is_reliable as has_enough_samples,
    behind.observed_days,
    behind.observed_months,
    behind.usual_daily_mm / nullif(usual_years.daily_mm, 0) as season_ratio,
    p837_rain_rate(0.01, stations.lat_deg, stations.lon_deg) as maps_r001_mm_h
from {{ ref('stg_stations') }} as stations
left join rates using (station_id)
left join usual_years using (station_id)
left join {{ ref('int_curve_sources') }} as sources
    on stations.station_id = sources.station_id and sources.integration_s = 60
left join behind
    on sources.station_id = behind.station_id and sources.from_integration_s = behind.integration_s
