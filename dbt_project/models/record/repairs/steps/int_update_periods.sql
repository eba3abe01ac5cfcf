-- Finds the blocks of a log that was written more often than its gauge was read: there, the rain
-- changes only at whole multiples of a longer period.
{{ config(materialized='ephemeral') }}

{% set minutes = [0.5, 1, 2, 2.5, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 360, 720, 1440] %}

with waits as (
    select station_id, interval_s, block, since_last_s, count(*) as changes
    from {{ ref('int_gauge_changes') }}
    group by all
),

-- Two clocks drift apart, so only waits of a few periods are judged, and one may be a row out.
tried as (
    select
        waits.*,
        (60 * periods.minutes)::integer as update_s,
        greatest(round(since_last_s / update_s), 1) as updates,
        abs(since_last_s - updates * update_s) as miss_s,
        miss_s < interval_s or (miss_s = interval_s and update_s >= 5 * interval_s) as is_on_time
    from waits
    cross join unnest({{ minutes }}) as periods (minutes)
    where update_s >= 2 * interval_s and since_last_s <= 12 * update_s
)

select station_id, interval_s, block, update_s
from tried
group by station_id, interval_s, block, update_s
having
    sum(changes) >= 30
    and sum(changes) filter (where is_on_time) >= 0.9 * sum(changes)
    and sum(changes) filter (where is_on_time and updates = 1) >= 0.05 * sum(changes)
    -- Rain pauses. Pulses that never miss an hour are something else, and are left to be warned of.
    and (update_s < 3600 or bool_or(is_on_time and updates > 1))
qualify row_number() over (
    partition by station_id, interval_s, block
    order by sum(changes * miss_s) / sum(changes) asc, update_s desc
) = 1
