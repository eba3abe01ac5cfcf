-- The rain that each link is planned on: its station's if that is fit, or else the safer of that
-- and ITU's maps. The link's settings can insist on either.
{{ config(materialized='ephemeral') }}

with rains as (
    select
        links.link_id,
        links.rain,
        design.* exclude (station_id, maps_r001_mm_h),
        links.station_id,
        p837_rain_rate(0.01, places.lat_deg, places.lon_deg) as maps_r001_mm_h
    from {{ source('settings', 'links') }} as links
    inner join {{ ref('int_link_altitude') }} as places using (link_id)
    left join {{ ref('design_rain') }} as design using (station_id)
),

choices as (
    select
        *,
        case
            when rain = 'maps' or r001_mm_h is null then 'maps'
            when is_fit then 'record'
            when rain = 'station' then 'insisted'
            when {{ maps_are_safer('is_fit', 'r001_mm_h', 'maps_r001_mm_h') }} then 'unfit_maps'
            else 'unfit_record'
        end as rain_choice,
        rain_choice in ('maps', 'unfit_maps') as is_on_maps,
        -- An R0.01 of 0 says that it rains for under 0.01 % of the time, and not how hard.
        (r001_mm_h = 0 and rain_choice != 'maps') or (maps_r001_mm_h = 0 and is_on_maps) as is_dry
    from rains
),

design_rates as (
    select
        link_id,
        origin as r001_origin,
        period_type as design_period,
        r001_mm_h,
        low_mm_h as r001_low_mm_h,
        high_mm_h as r001_high_mm_h,
        is_reliable as r001_is_reliable
    from choices
    where not is_on_maps
    union all by name
    select
        link_id,
        'maps' as r001_origin,
        'average_year' as design_period,
        maps_r001_mm_h as r001_mm_h
    from choices
    where is_on_maps
),

well_covered as (
    {{ well_covered_times(well_covered_share('fade_series'), least_s=60) }}
),

-- Time series take the finest step, from a minute to three hours, that most of the record has.
steps as (
    select station_id, min(integration_s) as series_s
    from well_covered
    where integration_s <= {{ coarsest_integration_s() }}
    group by all
)

select
    design_rates.*,
    choices.maps_r001_mm_h,
    choices.rain_choice,
    if(choices.is_dry, 0.01, 0)::double as least_outage_pct,
    steps.series_s
from design_rates
inner join choices using (link_id)
left join steps using (station_id)
