-- How often each of two sites faded, and both at once, in the time for which both are known.
{{ config(materialized='ephemeral') }}

{% set pair = 'link_id, model, is_margin, threshold_db' %}

-- Two links that share a gauge have one series of rain between them, which shows no diversity.
with sides as (
    select
        pairs.link_id,
        pairs.is_margin,
        pairs.threshold_db,
        models.model,
        unnest([true, false]) as is_own,
        unnest([pairs.link_id, pairs.to_link_id]) as site_id,
        unnest([pairs.threshold_db, pairs.to_threshold_db]) as site_db
    from {{ ref('int_site_pairs') }} as pairs
    inner join {{ ref('links') }} as own using (link_id)
    inner join {{ ref('links') }} as other on pairs.to_link_id = other.link_id
    cross join unnest(['effective_path', 'synthetic_storm', 'measured']) as models (model)
    where if(
        models.model = 'measured',
        pairs.link_id != pairs.to_link_id,
        own.station_id != other.station_id
    )
),

spans as (
    select sides.*, 'known' as kind, known.start_utc, known.end_utc
    from sides
    inner join {{ ref('link_coverage') }} as known
        on sides.site_id = known.link_id and sides.model = known.model
    union all
    select sides.*, if(sides.is_own, 'own', 'other') as kind, fades.start_utc, fades.end_utc
    from sides
    inner join {{ ref('link_series') }} as fades
        on sides.site_id = fades.link_id and sides.model = fades.model
    where {{ depth_of_fade('fades.attenuation_db') }} > sides.site_db
),

-- Counting the spans that are open after each edge lets the two series differ in their steps.
edges as (
    select {{ pair }}, kind, unnest([start_utc, end_utc]) as edge_utc, unnest([1, -1]) as opens
    from spans
),

stretches as (
    select
        {{ pair }},
        {{ lasts_s('edge_utc', 'lead(edge_utc) over so_far') }} as lasts_s,
        sum(if(kind = 'known', opens, 0)) over so_far = 2 as is_shared,
        sum(if(kind = 'own', opens, 0)) over so_far > 0 as is_out,
        sum(if(kind = 'other', opens, 0)) over so_far > 0 as is_other_out
    from edges
    window so_far as (partition by {{ pair }} order by edge_utc)
),

shared as (
    select
        {{ pair }},
        sum(lasts_s) / 86400 as concurrent_days,
        100 * sum(if(is_out, lasts_s, 0)) / sum(lasts_s) as outage_pct,
        100 * sum(if(is_other_out, lasts_s, 0)) / sum(lasts_s) as to_outage_pct,
        100 * sum(if(is_out and is_other_out, lasts_s, 0)) / sum(lasts_s) as joint_pct
    from stretches
    where is_shared and lasts_s > 0
    group by all
)

select * from {{ ref('int_site_pairs') }}
inner join shared using (link_id, is_margin, threshold_db)
