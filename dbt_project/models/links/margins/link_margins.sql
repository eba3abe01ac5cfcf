-- The fade margin that each link needs against rain for each availability, and what follows from
-- it.

-- ITU's curves can turn down near 0.001 %, but a better availability never takes less margin.
with margins as (
    select
        link_id,
        model,
        period_type,
        period,
        percent_time,
        r001_mm_h,
        is_design_period,
        is_design_model,
        is_in_range,
        is_reliable,
        max(attenuation_db) over so_far as margin_db,
        if(low_db is null, null, max(low_db) over so_far) as low_db,
        if(high_db is null, null, max(high_db) over so_far) as high_db
    from {{ ref('link_attenuation') }}
    where percent_time <= 1 and period_type != 'concurrent'
    window so_far as (partition by link_id, model, period_type, period order by percent_time desc)
),

-- What follows from a margin is given for ITU's own model, where ITU states its method.
planned as (
    select
        margins.*,
        links.frequency_ghz,
        links.elevation_deg,
        links.tilt_deg,
        links.fade_margin_db,
        links.length_km,
        links.lat_deg,
        links.altitude_km,
        links.rain_height_km,
        links.revision,
        settings.scale_to_ghz,
        if(settings.diversity_km <= 20, settings.diversity_km, null) as diversity_km,
        settings.diversity_baseline_deg,
        if(margins.model = 'p618', margins.margin_db, null) as slant_db,
        case
            when margins.is_design_model
                then {{ annual_percent('margins.percent_time', 'margins.period_type', 'links') }}
        end as annual_pct,
        -- The maps are of the year, and so no match for a season.
        if(margins.period_type = 'season', null, links.maps_r001_mm_h) as maps_r001_mm_h
    from margins
    inner join {{ ref('links') }} as links using (link_id)
    inner join {{ source('settings', 'links') }} as settings using (link_id)
)

select
    link_id,
    model,
    period_type,
    period,
    round(100 - percent_time, 3) as availability_pct,
    percent_time,
    margin_db,
    low_db,
    high_db,
    fade_margin_db - margin_db as spare_db,
    is_design_period,
    is_design_model,
    is_in_range,
    is_reliable,
    p530_longest_hop(
        annual_pct,
        if(model = 'p530', fade_margin_db, null),
        r001_mm_h,
        frequency_ghz,
        tilt_deg,
        revision
    ) as longest_hop_km,
    p618_xpd(
        annual_pct,
        if(frequency_ghz between 6 and 55 and elevation_deg <= 60, slant_db, null),
        frequency_ghz,
        elevation_deg,
        tilt_deg
    ) as xpd_db,
    p618_scale_frequency(slant_db, frequency_ghz, scale_to_ghz) as scaled_margin_db,
    p618_diversity_gain(
        slant_db, diversity_km, frequency_ghz, elevation_deg, diversity_baseline_deg
    ) as diversity_gain_db,
    max(coalesce(
        p530_rain_attenuation(
            annual_pct, maps_r001_mm_h, frequency_ghz, length_km, tilt_deg, revision
        ),
        p618_rain_attenuation(
            annual_pct,
            maps_r001_mm_h,
            frequency_ghz,
            elevation_deg,
            tilt_deg,
            lat_deg,
            altitude_km,
            rain_height_km
        )
    )) over (partition by link_id, model, period_type, period order by percent_time desc)
        as maps_margin_db
from planned
order by link_id, model, period_type, period, availability_pct
