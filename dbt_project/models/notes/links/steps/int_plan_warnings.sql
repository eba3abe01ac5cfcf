-- Warnings that a link has no verdict, or that its plan or its second site is to be doubted.
{{ config(materialized='ephemeral') }}

with second_sites as (
    select
        given.link_id,
        bool_or(outages.model = 'p618') as is_predicted,
        bool_or(outages.model != 'p618') as is_measured,
        bool_or(own.station_id != other.station_id and own.series_s + other.series_s > 0)
            as has_two_gauges
    from {{ source('settings', 'links') }} as given
    inner join {{ ref('links') }} as own using (link_id)
    inner join {{ ref('links') }} as other on given.diversity_link = other.link_id
    left join {{ ref('link_diversity') }} as outages on given.link_id = outages.link_id
    group by given.link_id
),

-- What the sky's noise would cost a link that has not said whether it is a downlink.
sky_noise as (
    select
        link_id,
        p618_gt_loss(
            least(plans.rain_db + plans.gas_db + plans.cloud_db, 1000),
            least(plans.clear_sky_db, 1000),
            {{ usual_system_noise_k() }}
        ) as downlink_loss_db
    from {{ ref('link_plans') }} as plans
    inner join {{ source('settings', 'links') }} as given using (link_id)
    where plans.path != 'hop' and plans.gt_loss_db is null and given.direction is null
),

subjects as (
    select
        link_id,
        -- A slant path without a place has no fade at all, and has been warned of that.
        case
            when links.lat_deg is not null or links.r001_mm_h * links.length_km is not null
                then 'It has no verdict. ' || plans.note
        end as no_verdict,
        case
            when plans.cloud_db > 1 and given.liquid_kg_m2 is null then
                'Over 1 dB of its margin is for cloud, by the old map of P.840-8, which is often'
                || ' several times too wet. Set liquid_kg_m2 from the map of P.840-9.'
        end as cloud,
        case
            when plans.verdict != 'fails' and plans.fog_db > plans.fade_margin_db then
                'Fog would take all of its margin. The verdict leaves fog out, as no map says how'
                || ' often it comes.'
        end as fog,
        case
            when plans.verdict != 'fails' and plans.spare_db < downlink_loss_db then format(
                'Its verdict is for an uplink. A downlink would lose about {:.1f} dB more to the'
                || ' noise of the sky, and fail. Set direction.',
                downlink_loss_db
            )
        end as direction,
        -- ITU's map smooths the ground, so a valley may lie well below it.
        case
            when
                given.antenna_altitude_m is not null
                and greatest(given.antenna_altitude_m, given.to_antenna_altitude_m) + 50
                < 1000 * (links.altitude_km - 3 * terrain.terrain_deviation_km)
                then format(
                    'Its antennas are below the ground, which is about {:,.0f} m above sea level.'
                    || ' Count antenna_altitude_m from sea level, not from the foot of the mast.',
                    1000 * links.altitude_km
                )
        end as antenna_altitude,
        case
            when second_sites.link_id is not null and is_predicted is not true
                then 'P.618 gives no joint outage: one of its sites is too dry, or has no place.'
            when has_two_gauges and not is_measured
                then 'Its two sites'' gauges share no time, so no joint outage is measured.'
        end as diversity
    from {{ ref('link_plans') }} as plans
    inner join {{ ref('links') }} as links using (link_id)
    inner join {{ source('settings', 'links') }} as given using (link_id)
    inner join {{ ref('int_link_altitude') }} as terrain using (link_id)
    left join second_sites using (link_id)
    left join sky_noise using (link_id)
)

{{ as_notes('subjects', 'link_id') }}
