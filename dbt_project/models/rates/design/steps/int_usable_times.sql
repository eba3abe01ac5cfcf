-- The integration times whose curves can stand for a station's whole record. There is a choice
-- where the logger's step changed, or where its tips are large.
{{ config(materialized='ephemeral') }}

{% set fewest_tips, converts_well_s = 1.5, 900 %}

with curves as (
    select
        station_id,
        integration_s,
        any_value(observed_samples) filter (where period_type = 'all') * integration_s
            as observed_s,
        any_value(rain_rate_mm_h) filter (where period_type = 'all' and percent_time = 0.01)
        * integration_s / 3600 as heavy_mm,
        bool_or(period_type = 'average_year') as has_year
    from {{ ref('rain_exceedance') }}
    where integration_s <= {{ coarsest_integration_s() }}
    group by station_id, integration_s
),

calendars as (
    select station_id, integration_s, sum(observed_share) as months
    from {{ ref('int_calendar_months') }}
    group by all
),

-- Spreading cannot restore heavy rain that tips the bucket only about once in a row.
fine_enough as (
    select curves.*, calendars.months
    from curves
    left join calendars using (station_id, integration_s)
    left join {{ ref('int_resolutions') }} as tips using (station_id, integration_s)
    where not coalesce(
        tips.is_spread and not tips.is_tip_log
        and integration_s < {{ bucket_integration_s() }}
        and curves.heavy_mm < {{ fewest_tips }} * tips.tip_mm,
        false
    )
),

-- Seven dry months of minutes do not outrank a year of hours.
all_seasons as (
    select * from fine_enough
    window of_station as (partition by station_id)
    qualify months is null or has_year or (
        months >= max(months) over of_station - 1.1
        and not bool_or(has_year and integration_s <= {{ converts_well_s }}) over of_station
    )
),

covered as (
    select
        *,
        {{ is_well_covered('observed_s', well_covered_share('curves')) }} as is_well_covered
    from all_seasons
)

-- Nor does a year of minutes outrank ten of five-minute readings. It does outrank ten of hours,
-- whose conversion errs by more than one year's chance.
select station_id, integration_s
from covered
qualify observed_s is null or is_well_covered or (
    has_year and min(if(is_well_covered, integration_s, null)) over (partition by station_id)
    > {{ converts_well_s }}
)
