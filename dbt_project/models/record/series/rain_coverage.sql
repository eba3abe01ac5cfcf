-- The unbroken spans of valid intervals, wet or dry, at each integration time.
with whole_intervals as (
    select
        spans.station_id,
        times.integration_s,
        {{ clock_ceiling('spans.start_utc', 'times.integration_s', 'times.clock_offset_s') }}
            as start_utc,
        {{ clock_floor('spans.end_utc', 'times.integration_s', 'times.clock_offset_s') }} as end_utc
    from {{ ref('int_observed_spans') }} as spans
    inner join {{ ref('int_integration_times') }} as times using (station_id, interval_s)
),

valid as (
    select * from whole_intervals
    where start_utc < end_utc
    union all
    select
        station_id,
        integration_s,
        interval_start_utc as start_utc,
        interval_start_utc + to_seconds(integration_s) as end_utc
    from {{ ref('int_partial_intervals') }}
    where is_valid
),

spans as (
    {{ merge_spans('valid', 'station_id, integration_s') }}
)

select * from spans
order by station_id, integration_s, start_utc
