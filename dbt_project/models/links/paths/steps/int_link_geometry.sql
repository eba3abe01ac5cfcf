-- Where each link points, and how much of its path rain can fall on.
{{ config(materialized='ephemeral') }}

with looking as (
    select
        places.*,
        links.length_km,
        links.elevation_deg as given_elevation_deg,
        links.range_km as given_range_km,
        geostationary_look_angles(
            places.lat_deg, places.lon_deg, places.altitude_km, links.satellite_lon_deg
        ) as look,
        coalesce(links.rain_height_km, p839_rain_height(
            if(links.length_km is null, places.lat_deg, null), places.lon_deg
        )) as rain_height_km
    from {{ ref('int_link_altitude') }} as places
    inner join {{ source('settings', 'links') }} as links using (link_id)
),

aimed as (
    select
        *,
        case
            when look['elevation_deg'] < 0
                then error(format(
                    'links.{}: the satellite is {:.1f} degrees below the horizon of its station.'
                    || ' Check satellite_lon_deg, lat_deg and lon_deg; west is negative.',
                    link_id, -look['elevation_deg']
                ))
            else coalesce(given_elevation_deg, look['elevation_deg'])
        end as elevation_deg
    from looking
)

select
    link_id,
    lat_deg,
    lon_deg,
    altitude_km,
    altitude_origin,
    maps_altitude_km,
    station_distance_km,
    elevation_deg,
    look['azimuth_deg'] as azimuth_deg,
    coalesce(length_km, given_range_km, look['range_km']) as range_km,
    rain_height_km,
    coalesce(length_km, case
        when lat_deg is not null then slant_path_length(elevation_deg, altitude_km, rain_height_km)
    end) as rain_path_km
from aimed
