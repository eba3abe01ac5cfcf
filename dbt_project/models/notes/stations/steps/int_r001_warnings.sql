-- Warnings that a station's R0.01 rests on too little rain, or on part of the year.
{{ config(materialized='ephemeral') }}

with design_rates as (
    select stations.*, bounds.high_is_extrapolated
    from {{ ref('stations') }} as stations
    left join {{ ref('rain_uncertainty') }} as bounds
        on
            stations.station_id = bounds.station_id
            and stations.r001_from_integration_s = bounds.integration_s
            and stations.r001_period_type = bounds.period_type
            and bounds.percent_time = 0.01
),

subjects as (
    select
        station_id,
        case
            when r001_mm_h = 0
                then
                    'It recorded rain for less than 0.01 % of the time. Check the gauge, and the'
                    || ' column that was loaded.'
        end as no_rain,
        case
            when not r001_is_reliable
                then 'R0.01 is unreliable: the record is too short or too coarse.'
        end as r001_is_reliable,
        case
            when first_utc is not null and r001_period_type = 'all'
                then 'Not every calendar month is well observed, so R0.01 may be biased by season.'
        end as r001_period_type,
        case
            when high_is_extrapolated
                then 'So few storms are behind R0.01 that it may well lie above its interval.'
        end as r001_high_mm_h
    from design_rates
)

{{ as_notes('subjects', 'station_id') }}
