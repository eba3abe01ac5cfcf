-- Each link, with what the warnings need to know of its margin against rain by ITU's model.
{{ config(materialized='ephemeral') }}

-- A link to a moving satellite has no row in link_margins, so its plan stands in.
with margins as (
    select link_id, availability_pct, margin_db, maps_margin_db
    from {{ ref('link_margins') }}
    where is_design_model and is_design_period and percent_time = 0.01
    union all
    select link_id, plans.availability_pct, plans.rain_db, fades.rain_db as maps_margin_db
    from {{ ref('link_plans') }} as plans
    inner join {{ ref('int_plan_fades') }} as fades using (link_id)
    where plans.path = 'moving' and fades.estimate = 'maps'
)

select
    links.*,
    margins.* exclude (link_id),
    coalesce(settings.rain = 'maps', false) as is_maps_asked,
    coalesce(links.lat_deg, links.length_km) is not null and links.r001_origin != 'maps'
        as is_on_station
from {{ ref('links') }} as links
inner join {{ source('settings', 'links') }} as settings using (link_id)
left join margins using (link_id)
