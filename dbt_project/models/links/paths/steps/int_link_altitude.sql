-- Where each link stands, and how high. One without coordinates stands at its station.
with places as (
    select
        links.link_id,
        links.length_km is null as is_slant,
        coalesce(links.lat_deg, stations.lat_deg) as lat_deg,
        coalesce(links.lon_deg, stations.lon_deg) as lon_deg,
        links.altitude_km as link_km,
        if(links.lat_deg is null, stations.altitude_km, null) as station_km,
        great_circle_distance(links.lat_deg, links.lon_deg, stations.lat_deg, stations.lon_deg)
            as station_distance_km
    from {{ source('settings', 'links') }} as links
    left join {{ ref('stg_stations') }} as stations using (station_id)
),

-- ITU's map has a point in each twelfth of a degree. These are the 25 about the place.
terrain as (
    select
        link_id,
        round(stddev_pop(p1511_altitude(
            if(abs(lat_deg + north.cells / 12) <= 90, lat_deg + north.cells / 12, null),
            (lon_deg + east.cells / 12 + 540) % 360 - 180
        )), 6) as terrain_deviation_km
    from places
    cross join range(-2, 3) as north (cells)
    cross join range(-2, 3) as east (cells)
    group by all
)

-- The map smooths valleys away, and that is where people live. A lower station has more rain above
-- it, so in rough terrain the safe guess is the floor of a valley.
select
    link_id,
    lat_deg,
    lon_deg,
    station_distance_km,
    terrain_deviation_km,
    p1511_altitude(lat_deg, lon_deg) as maps_altitude_km,
    case
        when link_km is not null then 'link'
        when station_km is not null then 'station'
        when is_slant and terrain_deviation_km > 0.25 then 'valley'
        when lat_deg is not null then 'maps'
    end as altitude_origin,
    case
        when altitude_origin = 'valley'
            then greatest(maps_altitude_km - 3 * terrain_deviation_km, 0)
        else coalesce(link_km, station_km, maps_altitude_km)
    end as altitude_km
from places
inner join terrain using (link_id)
