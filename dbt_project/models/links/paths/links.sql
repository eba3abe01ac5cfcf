-- Each link's settings, with its geometry, the rain that it is planned on and its worst-month law.
select
    link_id,
    settings.station_id,
    settings.frequency_ghz,
    -- A satellite's H and V arrive turned. A tilt that was given as a number is taken as it is.
    coalesce(
        geostationary_tilt(
            geometry.lat_deg,
            geometry.lon_deg,
            settings.satellite_lon_deg,
            settings.linear_polarization
        ),
        settings.tilt_deg
    ) as tilt_deg,
    settings.satellite_lon_deg,
    geometry.elevation_deg,
    geometry.azimuth_deg,
    settings.length_km,
    settings.fade_margin_db,
    geometry.lat_deg,
    geometry.lon_deg,
    geometry.altitude_km,
    geometry.rain_height_km,
    geometry.range_km,
    free_space_loss(settings.frequency_ghz, geometry.range_km) as free_space_loss_db,
    geometry.rain_path_km,
    p618_fade_probability(
        p837_rain_probability(
            if(settings.length_km is null, geometry.lat_deg, null), geometry.lon_deg
        ),
        geometry.elevation_deg,
        geometry.altitude_km,
        geometry.rain_height_km
    ) as fade_probability_pct,
    if(settings.length_km is null, 'p618', 'p530') as design_model,
    rain.design_period,
    rain.r001_origin,
    rain.r001_mm_h,
    rain.r001_is_reliable,
    worst_month.worst_month_q1,
    worst_month.worst_month_beta,
    worst_month.worst_month_origin,
    rain.series_s,
    geometry.station_distance_km,
    rain.rain_choice,
    rain.r001_low_mm_h,
    rain.r001_high_mm_h,
    rain.maps_r001_mm_h,
    geometry.altitude_origin,
    geometry.maps_altitude_km,
    if(settings.length_km is null, null, settings.revision) as revision,
    case
        when settings.length_km is null then settings.frequency_ghz <= 55
        when settings.length_km > 60 then false
        else settings.frequency_ghz <= if(settings.revision = 'P.530-17', 100, 175)
    end as is_in_range,
    rain.least_outage_pct
from {{ source('settings', 'links') }} as settings
inner join {{ ref('int_link_geometry') }} as geometry using (link_id)
inner join {{ ref('int_link_rain') }} as rain using (link_id)
inner join {{ ref('int_link_worst_month') }} as worst_month using (link_id)
order by link_id
