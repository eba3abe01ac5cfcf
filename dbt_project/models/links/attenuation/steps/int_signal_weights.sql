{{ config(materialized='ephemeral') }}

with concurrent as (
    select
        link_id,
        unnest(['rain', 'measured']) as model,
        unnest([rain_rate_mm_h, {{ depth_of_fade() }}]) as amount
    from {{ ref('link_concurrent') }}
    union all
    select
        link_id,
        {{ model_name("'synthetic_storm'") }} as model,
        coalesce(storms_db[model], 0) as amount
    from {{ ref('link_concurrent') }}
    inner join {{ ref('link_laws') }} using (link_id)
    where has_storm
)

select
    link_id,
    model,
    'concurrent' as period_type,
    'concurrent' as period,
    amount,
    count(*) as weight,
    count(*) as total,
    count(*) as observed
from concurrent
group by all
union all
select
    link_id,
    'measured' as model,
    'signal' as period_type,
    'signal' as period,
    0 as amount,
    0 as weight,
    sum({{ lasts_s('start_utc', 'end_utc') }}) as total,
    count(*) as observed
from {{ ref('stg_levels') }}
group by all
union all
select
    link_id,
    model,
    'signal' as period_type,
    'signal' as period,
    {{ depth_of_fade() }} as amount,
    {{ lasts_s('start_utc', 'end_utc') }} as weight,
    0 as total,
    0 as observed
from {{ ref('link_series') }}
where model = 'measured'
