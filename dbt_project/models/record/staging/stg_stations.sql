-- Each station's settings, with its place filled in from its files or its paper, and its clock.
with places as (
    select
        station_id,
        arg_max({ lat_deg: lat_deg, lon_deg: lon_deg, altitude_km: altitude_km }, path) as place
    from {{ source('raw', 'files') }}
    where lat_deg is not null
    group by all
),

last_years as (
    select station_id, date_trunc('year', max(last_utc)) as last_year
    from {{ ref('stg_files') }}
    group by all
),

located as (
    select
        stations.* replace (
            coalesce(stations.lat_deg, places.place['lat_deg'], papers.lat_deg) as lat_deg,
            coalesce(stations.lon_deg, places.place['lon_deg'], papers.lon_deg) as lon_deg,
            coalesce(stations.altitude_km, places.place['altitude_km']) as altitude_km,
            coalesce(stations.annual_mm, papers.annual_mm) as annual_mm
        ),
        coalesce(last_years.last_year, timestamp '2000-01-01') as january,
        january + interval 6 month as july
    from {{ source('settings', 'stations') }} as stations
    left join places using (station_id)
    left join last_years using (station_id)
    left join {{ ref('published_stations') }} as papers using (published)
)

-- Intervals keep to standard time all year, so that none is an hour short or long.
select
    * exclude (january, july),
    least(
        {{ seconds_between('january', utc_to_local('january', 'timezone')) }},
        {{ seconds_between('july', utc_to_local('july', 'timezone')) }}
    ) as clock_offset_s
from located
