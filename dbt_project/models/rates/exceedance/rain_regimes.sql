-- How the time and the depth of rain are shared among drizzle, widespread rain, showers and
-- thunderstorms.
with regimes as (
    select regime, min(from_mm_h) as from_mm_h
    from {{ ref('rain_rate_classes') }}
    group by regime
),

seasons as (
    select
        counts.station_id,
        counts.integration_s,
        counts.season,
        case when counts.rain_rate_mm_h > 0 then regimes.regime end as regime,
        sum(counts.samples) as samples,
        sum(counts.samples * counts.rain_rate_mm_h * counts.integration_s / 3600) as rain_mm
    from {{ ref('int_rate_counts') }} as counts
    asof inner join regimes on counts.rain_rate_mm_h >= regimes.from_mm_h
    group by all
),

in_periods as (
    select *, {{ overall_and_by_season() }} from seasons
),

periods as (
    select
        station_id,
        integration_s,
        period_type,
        period,
        regime,
        sum(samples)::bigint as samples,
        sum(rain_mm) as rain_mm
    from in_periods
    group by all
)

select
    *,
    100 * samples / sum(samples) over whole as time_pct,
    100 * samples / sum(if(regime is null, 0, samples)) over whole as wet_time_pct,
    100 * rain_mm / sum(rain_mm) over whole as depth_pct
from periods
window whole as (partition by station_id, integration_s, period_type, period)
qualify regime is not null
order by all
