-- Warnings that a station's R0.01 rests on too little rain, or on part of the year.
{{ config(materialized='ephemeral') }}

with design_rates as (
    select rates.*, bounds.high_is_extrapolated
    from {{ ref('int_design_rates') }} as rates
    left join {{ ref('rain_uncertainty') }} as bounds
        on
            rates.station_id = bounds.station_id
            and rates.from_integration_s = bounds.integration_s
            and rates.period_type = bounds.period_type
            and bounds.percent_time = 0.01
),

subjects as (
    select
        station_id,
        case
            when not has_enough_samples
                then 'R0.01 is unreliable: the record is too short or too coarse.'
        end as r001_is_reliable,
        case
            when observed_days is not null and period_type = 'all'
                then 'Not every calendar month is well observed, so R0.01 may be biased by season.'
        end as r001_period_type,
        case
            when high_is_extrapolated and law is null
                then 'So few storms are behind R0.01 that it may well lie above its interval.'
        end as r001_high_mm_h
    from design_rates
)

{{ as_notes('subjects', 'station_id') }}
