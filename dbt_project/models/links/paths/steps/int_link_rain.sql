-- The rain that each link is planned on: its station's, or that of ITU's maps where the settings
-- ask for it or the station has no R0.01.
{{ config(materialized='ephemeral') }}

with choices as (
    select
        links.link_id,
        links.station_id,
        links.rain = 'maps' or stations.r001_mm_h is null as is_on_maps
    from {{ source('settings', 'links') }} as links
    left join {{ ref('stations') }} as stations using (station_id)
),

design_rates as (
    select
        choices.link_id,
        stations.r001_origin,
        stations.r001_period_type as design_period,
        stations.r001_mm_h,
        stations.r001_is_reliable
    from choices
    inner join {{ ref('stations') }} as stations using (station_id)
    where not choices.is_on_maps
    union all
    select
        link_id,
        'maps' as r001_origin,
        'average_year' as design_period,
        p837_rain_rate(0.01, places.lat_deg, places.lon_deg) as r001_mm_h,
        null as r001_is_reliable
    from choices
    inner join {{ ref('int_link_geometry') }} as places using (link_id)
    where choices.is_on_maps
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

select design_rates.*, steps.series_s
from design_rates
inner join choices using (link_id)
left join steps using (station_id)
