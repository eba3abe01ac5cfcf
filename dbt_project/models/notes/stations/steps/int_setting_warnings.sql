-- Warnings that a law, a published table or a setting was not used, or should not be.
{{ config(materialized='ephemeral') }}

with set_aside as (
    select station_id from {{ ref('stg_published_rates') }}
    semi join {{ ref('rain_coverage') }} using (station_id, integration_s)
),

choices as (
    select
        settings.station_id,
        settings.donor,
        settings.conversion_law,
        settings.thunderstorm_days,
        parameters.monthly_mm,
        papers.is_overstated,
        conversions.law,
        conversions.from_integration_s
    from {{ ref('stg_stations') }} as settings
    inner join {{ ref('rain_model_parameters') }} as parameters using (station_id)
    left join {{ ref('published_stations') }} as papers using (published)
    left join {{ ref('int_curve_sources') }} as conversions
        on settings.station_id = conversions.station_id and conversions.integration_s = 60
),

subjects as (
    select
        station_id,
        case
            when law = 'rainfade' and coalesce(donor, conversion_law) != 'rainfade'
                then
                    'Its donor or conversion_law has no law for its integration time: the default'
                    || ' was used.'
            when law not in ('rainfade', 'donor') and from_integration_s = 3600
                then
                    'The published hourly laws give about twice the rates that are measured.'
                    || ' Remove conversion_law to use the default.'
        end as conversion,
        case
            when is_overstated
                then
                    'Its published rates came from hourly ones by a law that about doubles them:'
                    || ' plan no link with them.'
        end as published,
        case
            when station_id in (select station_id from set_aside)
                then
                    'Its record, however short, has replaced its published table. To keep the'
                    || ' table, give it a station of its own.'
        end as published_table,
        case
            when thunderstorm_days is not null and monthly_mm is null
                then 'thunderstorm_days was not used: it takes twelve well-observed months.'
        end as thunderstorm_days
    from choices
)

{{ as_notes('subjects', 'station_id') }}
