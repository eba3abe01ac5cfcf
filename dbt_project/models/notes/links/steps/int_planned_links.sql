-- Each link, with what the warnings need to know of its margin for 99.99 % by ITU's model.
{{ config(materialized='ephemeral') }}

select
    links.*,
    margins.is_in_range,
    margins.margin_db,
    margins.maps_margin_db,
    coalesce(settings.rain = 'maps', false) as is_maps_asked,
    margins.link_id is not null and links.r001_origin != 'maps' as is_on_station
from {{ ref('links') }} as links
inner join {{ source('settings', 'links') }} as settings using (link_id)
left join {{ ref('link_margins') }} as margins
    on
        links.link_id = margins.link_id
        and margins.is_design_model and margins.is_design_period and margins.percent_time = 0.01
