-- Checks of each station's depth of rain: against ITU's maps, and against its own other years.
{{ config(materialized='ephemeral') }}

with months as (
    select
        *,
        sum(observed_pct) over same_month - observed_pct as others_pct,
        (sum(rain_mm) over same_month - rain_mm) * observed_pct / nullif(others_pct, 0) as others_mm
    from {{ ref('monthly_rain') }}
    where observed_pct > 0
    window same_month as (partition by station_id, month)
),

totals as (
    select station_id, sum(rain_mm) as rain_mm, sum(usual_mm) as usual_mm
    from months
    group by all
),

-- A year is compared in those of its months that other years have too.
years as (
    select station_id, year, sum(rain_mm) as rain_mm, sum(others_mm) as others_mm
    from months
    where others_pct >= 50
    group by all
    having sum(observed_pct) >= 600
),

judged_years as (
    select
        years.*,
        greatest(rain_mm, 1) / greatest(others_mm, 1) as ratio,
        greatest(rain_mm, others_mm) >= settings.min_compared_mm
        and {{ is_beyond_factor('ratio', 'settings.max_total_factor') }} as is_odd
    from years
    inner join {{ ref('stg_stations') }} as settings using (station_id)
)

select
    station_id,
    'maps_total' as check_name,
    rain_mm / nullif(usual_mm, 0) as measure,
    case
        when {{ is_beyond_factor('measure', 'settings.max_total_factor') }} then format(
            'It recorded {:,.0f} mm of rain where {} {:,.0f} mm. Check the unit, the size of a'
            || ' tip, the funnel and its coordinates.',
            rain_mm,
            if(settings.annual_mm is null, 'ITU''s maps give', 'its annual_mm gives'),
            usual_mm
        )
    end as finding,
    false as is_slight
from totals
inner join {{ ref('stg_stations') }} as settings using (station_id)
where usual_mm is null or greatest(rain_mm, usual_mm) >= settings.min_compared_mm

union all

-- One odd year among more than five moves R0.01 little.
select
    station_id,
    'other_years' as check_name,
    arg_max(ratio, (round(abs(ln(ratio)), 9), year)) as measure,
    'Its years disagree: ' || string_agg(
        format('{} has {:,.0f} mm where the others give {:,.0f}', year, rain_mm, others_mm),
        '; ' order by year
    ) filter (where is_odd) || '. Check the unit and the gauge, and exclude what is wrong.'
        as finding,
    5 * count(*) filter (where is_odd) < count(*) as is_slight
from judged_years
group by station_id
