with observed as (
    {{ well_covered_times(well_covered_share('fade_series'), least_s=60) }}
),

-- Time series take the finest step, from a minute to three hours, that most of the record has.
steps as (
    select station_id, min(integration_s) as series_s from observed
    where integration_s <= {{ coarsest_integration_s() }}
    group by all
),

-- A law from one or two years, or from light rain alone, can halve the outage of a worst month.
worst_month_laws as (
    select station_id, q1, beta
    from {{ ref('rain_worst_month_laws') }}
    where
        integration_s between 60 and {{ coarsest_reliable_s() }}
        and years >= 3
        and rarest_pct <= 0.01
        and q1 between 1 and 12
        and beta between 0 and 0.9
    qualify integration_s = min(integration_s) over (partition by station_id)
),

placed as (
    select
        links.* replace (
            coalesce(links.lat_deg, stations.lat_deg) as lat_deg,
            coalesce(links.lon_deg, stations.lon_deg) as lon_deg,
            coalesce(
                links.altitude_km,
                p1511_altitude(links.lat_deg, links.lon_deg),
                stations.altitude_km
            ) as altitude_km
        ),
        steps.series_s,
        great_circle_distance(links.lat_deg, links.lon_deg, stations.lat_deg, stations.lon_deg)
            as station_distance_km,
        links.rain = 'maps' or stations.r001_mm_h is null as is_on_maps,
        if(is_on_maps, 'maps', stations.r001_origin) as r001_origin,
        if(is_on_maps, 'average_year', stations.r001_period_type) as design_period,
        if(is_on_maps, null, stations.r001_mm_h) as own_r001_mm_h,
        if(is_on_maps, null, stations.r001_is_reliable) as r001_is_reliable,
        case
            when links.worst_month_q1 is not null then 'settings'
            when own.q1 is not null and not is_on_maps then 'station'
            else 'p841'
        end as worst_month_origin,
        coalesce(links.worst_month_q1, if(worst_month_origin = 'station', own.q1, itu.q1)) as q1,
        coalesce(links.worst_month_beta, if(worst_month_origin = 'station', own.beta, itu.beta))
            as beta
    from {{ source('settings', 'links') }} as links
    left join {{ ref('stations') }} as stations using (station_id)
    left join steps using (station_id)
    left join worst_month_laws as own using (station_id)
    inner join {{ ref('p841_regions') }} as itu on itu.region = 'global'
),

looking as (
    select
        *,
        geostationary_look_angles(lat_deg, lon_deg, altitude_km, satellite_lon_deg) as look,
        if(length_km is null, lat_deg, null) as slant_lat_deg
    from placed
),

aimed as (
    select
        * replace (
            case
                when look['elevation_deg'] < 0
                    then error(format(
                        'links.{}: the satellite is {:.1f} degrees below the horizon of its'
                        || ' station. Check satellite_lon_deg, lat_deg and lon_deg; west is'
                        || ' negative.',
                        link_id, -look['elevation_deg']
                    ))
                else coalesce(elevation_deg, look['elevation_deg'])
            end as elevation_deg,
            coalesce(rain_height_km, p839_rain_height(slant_lat_deg, lon_deg)) as rain_height_km
        ),
        coalesce(length_km, look['range_km']) as range_km
    from looking
)

select
    link_id,
    station_id,
    frequency_ghz,
    tilt_deg,
    satellite_lon_deg,
    elevation_deg,
    look['azimuth_deg'] as azimuth_deg,
    length_km,
    fade_margin_db,
    lat_deg,
    lon_deg,
    altitude_km,
    rain_height_km,
    range_km,
    free_space_loss(frequency_ghz, range_km) as free_space_loss_db,
    coalesce(length_km, case
        when lat_deg is not null then slant_path_length(elevation_deg, altitude_km, rain_height_km)
    end) as rain_path_km,
    p618_fade_probability(
        p837_rain_probability(slant_lat_deg, lon_deg), elevation_deg, altitude_km, rain_height_km
    ) as fade_probability_pct,
    if(length_km is null, 'p618', 'p530') as design_model,
    design_period,
    r001_origin,
    coalesce(own_r001_mm_h, p837_rain_rate(0.01, if(is_on_maps, lat_deg, null), lon_deg))
        as r001_mm_h,
    r001_is_reliable,
    q1 as worst_month_q1,
    beta as worst_month_beta,
    worst_month_origin,
    series_s,
    station_distance_km
from aimed
order by link_id
