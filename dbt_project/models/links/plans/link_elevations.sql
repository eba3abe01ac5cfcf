-- The share of its time in use that each link to a moving satellite spends at each elevation.
{% set bands = 20 %}

-- The bands are narrowest at the mask, where the time and the fades both gather.
with bands as (
    select
        link_id,
        links.lat_deg,
        orbits.min_elevation_deg as mask_deg,
        orbits.orbit_km,
        orbits.inclination_deg,
        orbits.satellites,
        mask_deg + (90 - mask_deg) * (numbers.band / {{ bands }}) ** 2 as from_deg,
        least(mask_deg + (90 - mask_deg) * ((numbers.band + 1) / {{ bands }}) ** 2, 90) as to_deg
    from {{ source('settings', 'links') }} as orbits
    inner join {{ ref('links') }} as links using (link_id)
    cross join range({{ bands }}) as numbers (band)
    where orbits.min_elevation_deg is not null
),

shares as materialized (
    select
        link_id,
        (from_deg + to_deg) / 2 as elevation_deg,
        orbit_elevation_share(
            from_deg, to_deg, mask_deg, lat_deg, orbit_km, inclination_deg, satellites
        ) as share
    from bands
    union all
    select link_id, unnest(elevations_deg) as elevation_deg, unnest(elevation_shares_pct) as share
    from {{ source('settings', 'links') }}
)

select
    link_id,
    elevation_deg,
    100 * (sum(share) / sum(sum(share)) over (partition by link_id)) as share_pct
from shares
where share > 0
group by link_id, elevation_deg
order by link_id, elevation_deg
