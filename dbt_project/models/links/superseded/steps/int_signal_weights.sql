-- Kept for users' models that refer to it. New work reads int_signal_shares and link_concurrent.
{{ config(materialized='ephemeral') }}

with weights as (
    select
        link_id,
        model,
        period_type,
        period,
        attenuation_db as amount,
        share * observed_samples as weight
    from {{ ref('int_signal_shares') }}
    union all
    select
        link_id,
        'rain' as model,
        'concurrent' as period_type,
        'concurrent' as period,
        rain_rate_mm_h as amount,
        count(*) as weight
    from {{ ref('link_concurrent') }}
    group by all
)

select *, weight as total, weight as observed from weights
