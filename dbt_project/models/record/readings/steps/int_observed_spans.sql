-- The unbroken spans of good readings.

-- Readings never overlap, so a span opens or closes wherever one does not meet the next.
with moments as (
    select station_id, interval_s, start_utc as moment_utc, 1 as opens
    from {{ ref('int_readings') }}
    union all
    select station_id, interval_s, end_utc as moment_utc, -1 as opens
    from {{ ref('int_readings') }}
)

select
    station_id,
    interval_s,
    moment_utc as start_utc,
    lead(moment_utc) over (partition by station_id, interval_s order by moment_utc) as end_utc
from moments
group by station_id, interval_s, moment_utc
having sum(opens) != 0
qualify sum(opens) > 0
