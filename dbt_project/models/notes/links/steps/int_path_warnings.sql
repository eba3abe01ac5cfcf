-- Warnings that a link has no fade at all, or lies beyond the range of ITU's model.
{{ config(materialized='ephemeral') }}

with extrapolated as (
    select link_id from {{ ref('link_availability') }}
    where is_design_model and is_design_period and bound = 'exact' and not is_in_range
),

subjects as (
    select
        link_id,
        case
            when lat_deg is null and length_km is null
                then 'Its station has no coordinates: set lat_deg and lon_deg.'
            when lat_deg is null and r001_origin = 'maps'
                then 'It has neither a one-minute R0.01 nor a place: set lat_deg and lon_deg.'
            when altitude_km >= rain_height_km
                then 'It stands above the rain height, and so has no fade. Check altitude_km.'
            when is_on_station and r001_mm_h = 0
                then 'Its station has an R0.01 of 0, from which ITU''s model gives no fade.'
        end as no_fade,
        case
            when not is_in_range
                then 'Its frequency or its path is beyond the range for which ITU states the model.'
            when link_id in (select link_id from extrapolated)
                then 'Its availability is beyond the percentages for which ITU states the model.'
        end as model_range
    from {{ ref('int_planned_links') }}
)

{{ as_notes('subjects', 'link_id') }}
