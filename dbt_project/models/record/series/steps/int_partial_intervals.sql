-- The intervals that were only partly observed, and whether enough of each was.

-- Only an interval in which a span begins or ends can be less than fully observed.
with span_ends as (
    select
        spans.station_id,
        times.integration_s,
        spans.start_utc,
        spans.end_utc,
        unnest(list_distinct([
            {{ clock_floor('spans.start_utc', 'times.integration_s', 'times.clock_offset_s') }},
            {{ clock_floor('spans.end_utc', 'times.integration_s', 'times.clock_offset_s') }}
        ])) as interval_start_utc
    from {{ ref('int_observed_spans') }} as spans
    inner join {{ ref('int_integration_times') }} as times using (station_id, interval_s)
),

observed as (
    select
        station_id,
        integration_s,
        interval_start_utc,
        sum({{ seconds_between(
            'greatest(start_utc, interval_start_utc)',
            'least(end_utc, interval_start_utc + to_seconds(integration_s))'
        ) }})::integer as observed_s
    from span_ends
    group by all
)

select
    observed.*,
    100 * observed.observed_s
    >= stations.min_interval_observed_pct * observed.integration_s as is_valid
from observed
inner join {{ ref('stg_stations') }} as stations using (station_id)
where observed.observed_s > 0
