-- How often rain fades each of two sites, and both at once, by ITU-R P.618-14, section 2.2.4.1.
{{ config(materialized='ephemeral') }}

with sites as (
    select
        link_id,
        p837_rain_probability(links.lat_deg, links.lon_deg) as wet_pct,
        p618_lognormal_fit(wet_pct, fades.attenuation_db, links.elevation_deg, links.lat_deg) as fit
    from {{ ref('links') }} as links
    inner join {{ ref('link_attenuation') }} as fades using (link_id)
    where
        fades.is_design_model and fades.is_design_period and fades.percent_time = 0.01
        and link_id in (
            select unnest([pairs.link_id, pairs.to_link_id])
            from {{ ref('int_site_pairs') }} as pairs
        )
)

-- A site's own outage is its joint outage with itself, so that all three rest on the same fits.
{% set own = "own.wet_pct, own.fit['fade_mu'], own.fit['fade_sigma']" %}
{% set other = own | replace('own.', 'other.') %}
select
    pairs.*,
    'p618' as model,
    p618_joint_percent_time(threshold_db, threshold_db, 0, {{ own }}, {{ own }}) as outage_pct,
    p618_joint_percent_time(to_threshold_db, to_threshold_db, 0, {{ other }}, {{ other }})
        as to_outage_pct,
    p618_joint_percent_time(threshold_db, to_threshold_db, diversity_km, {{ own }}, {{ other }})
        as joint_pct
from {{ ref('int_site_pairs') }} as pairs
inner join sites as own using (link_id)
inner join sites as other on pairs.to_link_id = other.link_id
where own.fit['fade_sigma'] is not null and other.fit['fade_sigma'] is not null
