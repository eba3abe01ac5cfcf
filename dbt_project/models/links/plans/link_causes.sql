-- Each cause's part in a link's attenuation, for each percentage of an average year.
with points as (
    select paths.*, grid.percent_time
    from {{ ref('int_plan_paths') }} as paths
    cross join {{ ref('percent_times') }} as grid
),

fades as (
    {{ fades_by_cause('points', 'link_id, percent_time, largest_pct, is_in_range') }}
)

select
    link_id,
    percent_time,
    margin_db,
    total_db,
    rain_db,
    gas_db,
    cloud_db,
    scintillation_db,
    multipath_db,
    gt_loss_db,
    is_in_range and percent_time <= largest_pct as is_in_range
from fades
order by link_id, percent_time
