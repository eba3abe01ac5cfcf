-- How often rain takes out a link and its second site at once: predicted, and measured.
with outages as (
    select * from {{ ref('int_predicted_joint_outages') }}
    union all by name
    select * from {{ ref('int_measured_joint_outages') }}
)

select
    link_id,
    nullif(to_link_id, link_id) as diversity_link,
    diversity_km,
    model,
    is_margin,
    threshold_db,
    to_threshold_db,
    outage_pct,
    to_outage_pct,
    joint_pct,
    joint_pct / 100 * 1440 * coalesce(concurrent_days, {{ year_days() }}) as joint_min,
    outage_pct / nullif(joint_pct, 0) as improvement,
    concurrent_days
from outages
order by link_id, model, is_margin, threshold_db
