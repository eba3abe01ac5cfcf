-- The integration times at which each station has a series, and the readings that add up to each.

-- A series is never made finer than it was measured, nor from steps that do not fit it.
with own as (
    select distinct station_id, interval_s
    from {{ ref('int_observed_spans') }}
),

wanted as (
    select station_id, unnest(integration_s) as integration_s
    from {{ ref('stg_stations') }}
    union distinct
    select station_id, interval_s as integration_s
    from own
    union distinct
    select
        station_id,
        step_s * ceil({{ bucket_integration_s() }} / step_s)::integer as integration_s
    from {{ ref('int_gauge_blocks') }}
    where is_spread
)

select wanted.station_id, wanted.integration_s, own.interval_s, stations.clock_offset_s
from wanted
inner join own using (station_id)
inner join {{ ref('stg_stations') }} as stations using (station_id)
where wanted.integration_s % own.interval_s = 0
