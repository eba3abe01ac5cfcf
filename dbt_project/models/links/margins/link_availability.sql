-- The availability that each link's fade margin gives against rain, by each model.
{% set curve = 'link_id, model, period_type, period' %}

with outages as (
    select * from {{ ref('int_solved_outages') }}
    union all by name
    select * from {{ ref('int_interpolated_outages') }}
),

seasons as (
    select link_id, 'season' as period_type, season as period, days
    from {{ ref('int_link_seasons') }}
),

-- An interval takes all three estimates of the rain.
intervals as (
    select {{ curve }}, min(outage_pct) as least_pct, max(outage_pct) as most_pct
    from outages
    group by all
    having count(*) = 3
)

select
    {{ curve }},
    links.fade_margin_db,
    100 - outages.outage_pct as availability_pct,
    100 - intervals.most_pct as low_pct,
    100 - intervals.least_pct as high_pct,
    outages.bound,
    outages.outage_pct,
    outages.outage_pct / 100 * 1440
    * coalesce(seasons.days, {{ year_days() }} / if(period_type = 'worst_month', 12, 1))
        as outage_min,
    outages.is_design_period,
    outages.is_design_model,
    outages.is_in_range,
    outages.is_reliable
from outages
inner join {{ ref('links') }} as links using (link_id)
left join intervals using ({{ curve }})
left join seasons using (link_id, period_type, period)
where outages.estimate = 'central'
order by {{ curve }}
