-- Checks of the curve that each station's R0.01 is read from.
{{ config(materialized='ephemeral') }}

with curves as (
    select rates.*, settings.* exclude (station_id)
    from {{ ref('int_design_rates') }} as rates
    inner join {{ ref('stg_stations') }} as settings using (station_id)
    where rates.r001_mm_h is not null
)

select
    station_id,
    'seasons' as check_name,
    observed_months as measure,
    case
        when period_type = 'average_year' then null
        when observed_months < min_record_months
            then
                format(
                    'It rests on {:,.0f} days, which cover {:.1f} of the twelve months.',
                    observed_days, observed_months
                )
        when 100 * season_ratio < min_wet_season_pct then format(
            'It rests on {:,.0f} days, which leave out too much of the wet season.', observed_days
        )
    end as finding
from curves
where observed_days is not null

union all

select
    station_id,
    'step' as check_name,
    from_integration_s as measure,
    case
        when from_integration_s > {{ coarsest_reliable_s() }} then format(
            'Its readings span {:g} hours, which says too little of one minute.',
            from_integration_s / 3600
        )
    end as finding
from curves

union all

select
    station_id,
    'no_rain' as check_name,
    r001_mm_h as measure,
    case
        when r001_mm_h = 0
            then
                'It recorded rain for less than 0.01 % of the time, so its R0.01 is 0. Unless it'
                || ' stands in a desert, check the gauge, and the column that was loaded.'
    end as finding
from curves

union all

-- A part of the year may well differ from the maps, and has failed already.
select
    station_id,
    'maps_r001' as check_name,
    r001_mm_h / nullif(maps_r001_mm_h, 0) as measure,
    case
        when {{ is_beyond_factor('measure', 'max_r001_factor') }} then format(
            'Its R0.01 of {:.1f} mm/h is far from the {:.1f} mm/h of ITU''s maps. Check the unit,'
            || ' the time step, the gauge and its coordinates.',
            r001_mm_h, maps_r001_mm_h
        )
    end as finding
from curves
where r001_mm_h > 0 and coalesce(observed_months >= min_record_months, true)
