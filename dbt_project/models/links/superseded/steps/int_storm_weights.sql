-- Kept for users' models that refer to it. New work reads int_storm_shares.
{{ config(materialized='ephemeral') }}

select
    link_id,
    model,
    period_type,
    period,
    attenuation_db as amount,
    share * observed_samples as weight,
    weight as total,
    weight as observed
from {{ ref('int_storm_shares') }}
