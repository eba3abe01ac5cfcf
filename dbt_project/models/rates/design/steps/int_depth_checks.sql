-- Checks of each station's depth of rain: against ITU's maps, and against its own other years.
{{ config(materialized='ephemeral') }}

-- A drought that the user vouches for is compared with nothing.
with usual_months as (
    select months.*
    from {{ ref('monthly_rain') }} as months
    anti join {{ ref('rain_dry_spells') }} as spells
        on
            months.station_id = spells.station_id
            and make_date(months.year, months.month, 15) between spells.start_utc and spells.end_utc
            and spells.verdict = 'accepted'
    where months.observed_pct > 0
),

months as (
    select
        *,
        sum(observed_pct) over same_month - observed_pct as others_pct,
        (sum(rain_mm) over same_month - rain_mm) * observed_pct / nullif(others_pct, 0) as others_mm
    from usual_months
    window same_month as (partition by station_id, month)
),

totals as (
    select station_id, sum(rain_mm) as rain_mm, sum(usual_mm) as usual_mm
    from months
    group by all
),

-- A year is any twelve months in a row, and is compared in those that other years have too.
years as (
    select
        station_id,
        year,
        month,
        sum(months.rain_mm) over twelve_months as rain_mm,
        sum(months.others_mm) over twelve_months as others_mm,
        sum(observed_pct) over (partition by station_id) / 1200 as record_years
    from months
    where others_pct >= 50
    window twelve_months as (partition by station_id order by 12 * year + month range 11 preceding)
    qualify sum(observed_pct) over twelve_months >= 800
),

judged_years as (
    select
        years.*,
        greatest(rain_mm, 1) / greatest(others_mm, 1) as ratio,
        (round(abs(ln(ratio)), 9), -ratio, year, month) as oddness,
        greatest(rain_mm, others_mm) >= settings.min_compared_mm
        and {{ is_beyond_factor('ratio', 'settings.max_year_factor') }} as is_odd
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
    arg_max(ratio, oddness) as measure,
    arg_max(
        format(
            'Its years disagree: the twelve months to {}-{:02} have {:,.0f} mm, where other years'
            || ' give {:,.0f}. Check the unit and the gauge, and exclude what is wrong.',
            year, month, rain_mm, others_mm
        ),
        oddness
    ) filter (where is_odd) as finding,
    5 * ceil(count(*) filter (where is_odd) / 12) < any_value(record_years) as is_slight
from judged_years
group by station_id
