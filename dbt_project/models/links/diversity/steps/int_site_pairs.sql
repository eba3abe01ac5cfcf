-- Each link that has a second site, and the pairs of rain fades for which joint outage is wanted.

-- A second site that is given by its distance alone is the link's twin.
with pairs as (
    select
        given.link_id,
        coalesce(given.diversity_link, given.link_id) as to_link_id,
        given.fade_thresholds_db,
        coalesce(
            given.diversity_km,
            great_circle_distance(own.lat_deg, own.lon_deg, other.lat_deg, other.lon_deg)
        ) as diversity_km
    from {{ source('settings', 'links') }} as given
    inner join {{ ref('links') }} as own using (link_id)
    left join {{ ref('links') }} as other on given.diversity_link = other.link_id
    where given.diversity_link is not null or given.diversity_km is not null
),

outages as (
    select paths.*, plans.outage_pct, plans.fade_margin_db as whole_margin_db
    from {{ ref('int_plan_paths') }} as paths
    inner join {{ ref('link_plans') }} as plans using (link_id)
    where
        plans.outage_pct <= {{ itu_largest_percent("'p618'") }}
        and link_id in (select unnest([pairs.link_id, pairs.to_link_id]) from pairs)
),

fades as (
    select *, slant_attenuation(outage_pct, {{ path_arguments('slant') }}) as fade from outages
),

-- The other causes take their share of a margin, and rain has the rest.
rain_margins as (
    select link_id, greatest(whole_margin_db - fade['margin_db'] + fade['rain_db'], 0) as rain_db
    from fades
)

select
    link_id,
    to_link_id,
    diversity_km,
    false as is_margin,
    unnest(list_distinct(fade_thresholds_db)) as threshold_db,
    unnest(list_distinct(fade_thresholds_db)) as to_threshold_db
from pairs
union all
select
    pairs.link_id,
    pairs.to_link_id,
    pairs.diversity_km,
    true as is_margin,
    own.rain_db as threshold_db,
    other.rain_db as to_threshold_db
from pairs
inner join rain_margins as own using (link_id)
inner join rain_margins as other on pairs.to_link_id = other.link_id
