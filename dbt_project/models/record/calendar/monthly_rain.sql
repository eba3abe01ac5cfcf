-- Each month's depth of rain, and how much of the month was observed.
with months as (
    select station_id, year, month, min(start_utc) as start_utc, max(end_utc) as end_utc
    from {{ ref('int_calendar') }}
    group by all
),

observed as (
    select
        months.station_id,
        months.year,
        months.month,
        sum({{ overlap_s('spans', 'months') }}) as observed_s
    from months
    inner join {{ ref('int_observed_spans') }} as spans
        on
            months.station_id = spans.station_id
            and months.start_utc < spans.end_utc
            and months.end_utc > spans.start_utc
    group by all
),

depths as (
    select months.station_id, months.year, months.month, sum(readings.rain_mm) as rain_mm
    from {{ ref('int_readings') }} as readings
    asof inner join months
        on
            readings.station_id = months.station_id
            and {{ middle('readings.start_utc', 'readings.interval_s') }} >= months.start_utc
    group by all
)

select
    months.station_id,
    months.year,
    months.month,
    case when observed.observed_s > 0 then round(coalesce(depths.rain_mm, 0), 9) end as rain_mm,
    100 * coalesce(observed.observed_s, 0)
    / {{ seconds_between('months.start_utc', 'months.end_utc') }} as observed_pct,
    usual.usual_mm * observed_pct / 100 as usual_mm
from months
left join observed using (station_id, year, month)
left join depths using (station_id, year, month)
left join {{ ref('stg_usual_rain') }} as usual using (station_id, month)
order by all
