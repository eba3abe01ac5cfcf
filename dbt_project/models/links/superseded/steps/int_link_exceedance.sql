-- Kept for users' models and queries. New work reads int_fade_exceedance and int_concurrent_rates.
select
    link_id,
    model,
    period_type,
    period,
    percent_time,
    exceeding_samples,
    attenuation_db as amount,
    is_reliable
from {{ ref('int_fade_exceedance') }}
union all
select
    link_id,
    'rain' as model,
    'concurrent' as period_type,
    'concurrent' as period,
    percent_time,
    exceeding_samples,
    rain_rate_mm_h as amount,
    is_reliable
from {{ ref('int_concurrent_rates') }}
