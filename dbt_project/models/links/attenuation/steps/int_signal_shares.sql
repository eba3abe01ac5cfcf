-- The share of its time that a measured signal spends at each attenuation: over its whole log, and
-- over the time that it shares with the rain. For that time, the synthetic storms have theirs too.
{{ config(materialized='ephemeral') }}

with concurrent as (
    select link_id, 'measured' as model, {{ depth_of_fade() }} as attenuation_db
    from {{ ref('link_concurrent') }}
    union all
    select
        link_id,
        {{ model_name("'synthetic_storm'") }} as model,
        coalesce(storms_db[model], 0) as attenuation_db
    from {{ ref('link_concurrent') }}
    inner join {{ ref('link_laws') }} using (link_id)
    where has_storm
),

logs as (
    select
        link_id,
        sum({{ lasts_s('start_utc', 'end_utc') }}) as observed_s,
        count(*) as observed_samples
    from {{ ref('stg_levels') }}
    group by all
),

faded as (
    select
        link_id,
        {{ depth_of_fade() }} as attenuation_db,
        sum({{ lasts_s('start_utc', 'end_utc') }}) as duration_s
    from {{ ref('link_series') }}
    where model = 'measured'
    group by all
),

durations as (
    select * from faded
    union all
    select link_id, 0 as attenuation_db, observed_s - coalesce(sum(duration_s), 0) as duration_s
    from logs
    left join faded using (link_id)
    group by link_id, observed_s
)

select
    link_id,
    model,
    'concurrent' as period_type,
    'concurrent' as period,
    attenuation_db,
    count(*) / sum(count(*)) over whole as share,
    sum(count(*)) over whole as observed_samples
from concurrent
group by link_id, model, attenuation_db
window whole as (partition by link_id, model)
union all
select
    link_id,
    'measured' as model,
    'signal' as period_type,
    'signal' as period,
    attenuation_db,
    duration_s / observed_s as share,
    observed_samples
from durations
inner join logs using (link_id)
