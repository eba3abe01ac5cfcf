-- A weight is a share of `total`, which sums over the period, as do its `observed` samples.
with weighted as (
    select * from {{ ref('int_storm_weights') }}
    union all by name
    select * from {{ ref('int_signal_weights') }}
),

totals as (
    select
        link_id,
        model,
        period_type,
        period,
        sum(total) as total,
        sum(observed) as observed_samples
    from weighted
    where total is not null
    group by all
),

shares as (
    select link_id, model, period_type, period, amount, weighted.weight / totals.total as share
    from weighted
    inner join totals using (link_id, model, period_type, period)
    where amount > 0
),

curves as (
    {{ exceeded('shares', 'totals', 'link_id, model, period_type, period', 'amount') }}
)

select
    curves.* exclude (total, observed_samples, amount),
    if(isinf(curves.amount), null, curves.amount) as amount,
    curves.exceeding_samples >= links.reliable_samples as is_reliable
from curves
inner join {{ source('settings', 'links') }} as links using (link_id)
