-- What each link's plan is worked out from: its settings, with a usual value for each that it
-- needs and lacks; and the reason, if ITU's methods do not cover it.
{{ config(materialized='ephemeral') }}

with tracks as (
    select
        link_id,
        list(elevation_deg order by elevation_deg) as elevations_deg,
        list(share_pct order by elevation_deg) as elevation_shares_pct
    from {{ ref('link_elevations') }}
    group by link_id
),

curves as (
    select link_id, {{ curve_lists('rates.rain_rate_mm_h') }}
    from {{ ref('int_link_rates') }} as rates
    inner join {{ ref('links') }} as links using (link_id)
    inner join {{ source('settings', 'links') }} as given using (link_id)
    where
        given.wet_antenna_law is not null
        and rates.period_type = links.design_period
        and rates.estimate = 'central'
        and rates.rain_rate_mm_h is not null
    group by link_id
),

paths as (
    select
        links.*,
        tracks.* exclude (link_id),
        laws.k,
        laws.alpha,
        case
            when links.length_km is not null then 'hop'
            when coalesce(given.min_elevation_deg, given.elevations_deg[1]) is null then 'slant'
            else 'moving'
        end as path,
        given.availability_pct,
        round(100 - given.availability_pct, 10) as allowed_pct,
        if(path = 'hop', {{ itu_largest_percent("'p530'") }}, 50) as largest_pct,
        greatest(links.least_outage_pct, {{ itu_smallest_percent() }}) as least_pct,
        allowed_pct between least_pct and largest_pct as is_target_covered,
        coalesce(links.elevation_deg, given.min_elevation_deg, tracks.elevations_deg[1])
            as lowest_deg,
        given.orbit_km,
        given.power_control,
        given.vapour_kg_m2,
        given.liquid_kg_m2,
        given.nwet,
        given.dn1,
        given.geoclimatic_factor,
        given.vapour_g_m3,
        coalesce(given.climatic_ratio, 0.17) as climatic_ratio,
        if(path = 'hop', null, coalesce(given.antenna_diameter_m, 1)) as antenna_diameter_m,
        if(path = 'hop', null, coalesce(given.antenna_efficiency, 0.5)) as antenna_efficiency,
        -- A budget is of C/N, which a downlink also loses to the noise of the sky.
        coalesce(given.system_noise_k, case
            when given.direction = 'uplink' then null
            when given.direction = 'downlink' or given.eirp_dbw is not null
                then {{ usual_system_noise_k() }}
        end) as system_noise_k,
        case
            when path = 'hop' and links.altitude_km is not null
                then coalesce(given.antenna_altitude_m, least(1000 * links.altitude_km + 30, 9000))
        end as own_altitude_m,
        coalesce(given.to_antenna_altitude_m, own_altitude_m) as to_antenna_altitude_m,
        curve_rain_rate(if(is_target_covered, allowed_pct, null), percents, rates_mm_h)
            as target_mm_h,
        case
            when given.wet_antenna_law is not null
                then pastorek_wet_antenna(coalesce(target_mm_h, links.r001_mm_h))
            when path = 'hop' then coalesce(given.wet_antenna_db, 0)
        end as wet_antenna_db,
        coalesce(given.losses_db, if(coalesce(eirp_dbw, tx_power_dbm) is null, null, 0))
            as losses_db,
        coalesce(given.to_antenna_gain_dbi, given.antenna_gain_dbi) as to_antenna_gain_dbi,
        if(given.modcods is null, null, coalesce(given.roll_off, 0.2)) as roll_off,
        if(given.modcods is null, null, coalesce(given.modem_margin_db, 1)) as modem_margin_db
    from {{ ref('links') }} as links
    inner join {{ source('settings', 'links') }} as given using (link_id)
    left join {{ ref('link_laws') }} as laws on links.link_id = laws.link_id and laws.law = 'p838'
    left join tracks on links.link_id = tracks.link_id
    left join curves on links.link_id = curves.link_id
)

select
    * rename (own_altitude_m as antenna_altitude_m),
    case
        when lat_deg is null
            then 'Gas, cloud and multipath depend on its place: set lat_deg and lon_deg.'
        when frequency_ghz > 200 then 'ITU''s methods for a whole link end at 200 GHz.'
        when lowest_deg < 5
            then 'ITU''s methods for a whole link begin at an elevation of 5 degrees.'
        when path = 'moving' and elevations_deg is null
            then 'Its orbit never rises above the mask. Check inclination_deg and orbit_km.'
    end as no_method
from paths
