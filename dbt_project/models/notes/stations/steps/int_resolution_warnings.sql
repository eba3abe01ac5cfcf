-- Warnings that a station's log is coarser than it looks, or that its step changed.
{{ config(materialized='ephemeral') }}

with polled as (
    select station_id, max(step_s) as step_s, arg_max(interval_s, step_s) as interval_s
    from {{ ref('int_gauge_blocks') }}
    inner join {{ ref('stg_stations') }} as settings using (station_id)
    where step_s != interval_s and settings.update_s is null
    group by all
),

steps as (
    select station_id, max(interval_s) as longest_s
    from {{ ref('int_observed_spans') }}
    group by all
),

subjects as (
    select
        station_id,
        case
            when polled.step_s is not null
                then format(
                    'It is logged every {} s, but its rain updates only every {} s, and is read at'
                    || ' that step. To overrule this, set update_s.',
                    polled.interval_s, polled.step_s
                )
        end as update_s,
        case
            when
                design.observed_days < 0.8 * stations.observed_days
                and longest_s > from_integration_s
                then format(
                    'Its step changed. R0.01 rests on the {:,.0f} days that were logged at {} s or'
                    || ' finer, of {:,.0f} in all.',
                    design.observed_days, from_integration_s, stations.observed_days
                )
            when finest_interval_s < longest_s and longest_s between 61 and from_integration_s
                then format(
                    'Its step changed. So that all of the record counts, R0.01 is converted'
                    || ' from {} s, and not taken from its finer part alone.',
                    from_integration_s
                )
        end as finest_interval_s
    from {{ ref('design_rain') }} as design
    inner join {{ ref('stations') }} as stations using (station_id)
    left join polled using (station_id)
    left join steps using (station_id)
    where design.r001_mm_h is not null
)

{{ as_notes('subjects', 'station_id') }}
