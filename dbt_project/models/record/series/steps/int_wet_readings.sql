-- Each wet reading, with the interval that it falls in at each integration time.
{{ config(materialized='ephemeral') }}

select
    readings.*,
    times.integration_s,
    {{ clock_floor('readings.start_utc', 'times.integration_s', 'times.clock_offset_s') }}
        as interval_start_utc
from {{ ref('int_readings') }} as readings
inner join {{ ref('int_integration_times') }} as times using (station_id, interval_s)
where readings.rain_mm > 0
