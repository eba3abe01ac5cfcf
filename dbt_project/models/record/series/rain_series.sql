-- The rain rate in each valid wet interval, at each integration time. Dry time has no row.
with depths as (
    select station_id, integration_s, interval_start_utc, sum(rain_mm) as rain_mm
    from {{ ref('int_wet_readings') }}
    group by all
),

valid as (
    select depths.*, coalesce(partial.observed_s, depths.integration_s) as observed_s
    from depths
    left join {{ ref('int_partial_intervals') }} as partial
        using (station_id, integration_s, interval_start_utc)
    where coalesce(partial.is_valid, true)
)

-- The rate is that of the observed time: a missing minute in an hour is not a dry one.
select
    station_id,
    integration_s,
    interval_start_utc,
    {{ rain_rate('rain_mm', 'observed_s') }} as rain_rate_mm_h,
    round(rain_mm, 12) as rain_mm,
    observed_s
from valid
where rain_rate_mm_h > 0
order by station_id, integration_s, interval_start_utc
