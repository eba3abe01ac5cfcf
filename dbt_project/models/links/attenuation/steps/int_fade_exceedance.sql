-- The attenuation exceeded for each percentage of time, in a link's synthetic storms and signal.
with shares as materialized (
    select * from {{ ref('int_storm_shares') }}
    union all by name
    select * from {{ ref('int_signal_shares') }}
),

periods as (
    select link_id, model, period_type, period, max(observed_samples) as observed_samples
    from shares
    group by all
),

curves as (
    {{ exceeded('shares', 'periods', 'link_id, model, period_type, period', 'attenuation_db') }}
)

select
    curves.link_id,
    curves.model,
    curves.period_type,
    curves.period,
    curves.percent_time,
    curves.exceeding_samples,
    if(isinf(curves.attenuation_db), null, curves.attenuation_db) as attenuation_db,
    curves.exceeding_samples >= links.reliable_samples as is_reliable
from curves
inner join {{ source('settings', 'links') }} as links using (link_id)
