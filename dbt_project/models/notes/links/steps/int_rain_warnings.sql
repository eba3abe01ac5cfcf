-- Warnings about the rain that a link is planned on: ITU's maps, or a record in doubt.
{{ config(materialized='ephemeral') }}

with stations_doubted as (
    select distinct station_id from {{ ref('station_notes') }}
    where is_warning and subject in ('conversion', 'published')
),

plans as (
    select links.*, stations.observed_days, maps.rain_rate_mm_h as map_mm_h
    from {{ ref('int_planned_links') }} as links
    left join {{ ref('stations') }} as stations using (station_id)
    left join {{ ref('rain_models') }} as maps
        on
            links.station_id = maps.station_id
            and maps.model = 'p837_7_map' and maps.percent_time = 0.01
),

subjects as (
    select
        link_id,
        case
            when is_on_station and station_distance_km > 100 then format(
                'It is {:,.0f} km from the station whose rain it has. Check both lat_deg and'
                || ' lon_deg.',
                station_distance_km
            )
        end as distance,
        case
            when r001_origin = 'maps' and r001_mm_h is not null
                then 'It is planned on ITU''s maps, not on rain that was measured there.'
        end as maps,
        case
            when is_on_station and series_s is not null and design_period = 'all' then concat(
                format('It rests on {:,.0f} days of rain, and not on a whole year.', observed_days),
                format(' ITU''s maps give an R0.01 of {:.1f} mm/h.', map_mm_h),
                ' To plan on the maps, set rain = "maps".'
            )
        end as short_record,
        case
            when is_on_station and not r001_is_reliable
                then 'Its margins rest on an unreliable R0.01.'
        end as r001,
        case
            when is_on_station and station_id in (select station_id from stations_doubted)
                then 'Its station''s rain has a warning, which holds for its margins too.'
        end as station
    from plans
)

{{ as_notes('subjects', 'link_id') }}
