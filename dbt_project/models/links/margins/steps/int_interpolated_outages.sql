-- The outage that a link's margin leaves by each model but ITU's own: it is read off the model's
-- curve, between the two rows on either side of the margin.
{{ config(materialized='ephemeral') }}

{% set curve = 'link_id, model, period_type, period, estimate' %}

with points as (
    select
        fades.*,
        links.fade_margin_db,
        unnest(['central', 'low', 'high']) as estimate,
        unnest([fades.attenuation_db, fades.low_db, fades.high_db]) as fade_db
    from {{ ref('link_attenuation') }} as fades
    inner join {{ ref('links') }} as links using (link_id)
    where
        links.fade_margin_db is not null
        and not fades.is_design_model
        and fades.period_type != 'concurrent'
),

-- The largest percentage that reaches the margin; if none does, the smallest there is.
brackets as (
    select
        *,
        lead(percent_time) over along as next_pct,
        lead(fade_db) over along as next_db,
        lead(is_in_range, 1, true) over along as next_is_in_range,
        fade_db >= fade_margin_db as is_reached
    from points
    where fade_db is not null
    window along as (partition by {{ curve }} order by percent_time)
    qualify row_number() over (
        partition by {{ curve }}
        order by is_reached desc, if(is_reached, -percent_time, percent_time) asc
    ) = 1
),

-- The curve is straight between logarithms, but for its last step down to no fade.
placed as (
    select
        *,
        case
            when not is_reached then 'at_least'
            when next_pct is null then 'at_most'
            else 'exact'
        end as bound,
        case
            when bound != 'exact' then 0
            when next_db > 0 then ln(fade_db / fade_margin_db) / ln(fade_db / next_db)
            else 1 - fade_margin_db / fade_db
        end as part_way
    from brackets
)

select
    {{ curve }},
    percent_time * (coalesce(next_pct, percent_time) / percent_time) ** part_way as outage_pct,
    bound,
    is_design_period,
    is_design_model,
    is_in_range and (next_is_in_range or not is_reached) as is_in_range,
    is_reliable
from placed
