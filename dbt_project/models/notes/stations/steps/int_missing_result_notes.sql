-- Why a station lacks a result: what each mart and each model of rain rate needs.
{{ config(materialized='ephemeral') }}

{# What a station must have to get rows in each mart. #}
{% set needs = {
    'rain_curves': 'a record or a published table, at three hours or finer',
    'rain_conversions': 'two integration times that share four distinct rates of rain',
    'rain_uncertainty': 'rain in a series of about three months or more',
    'rain_worst_month_curve': 'nine well-observed months of twelve, the wet season among them',
    'rain_worst_month_laws': 'three reliable thresholds in rain_worst_month',
    'rain_zones': 'a one-minute curve from 1 to 0.01 %',
    'rain_model_ranking': 'coordinates or an R0.01, and three reliable rates of 2 mm/h or more',
    'rain_events': 'a spell of rain with min_event_mm',
} %}

with subjects as (
    select
        station_id,
        {% for mart, need in needs.items() %}
            case
                when station_id not in (select station_id from {{ ref(mart) }})
                    then 'There are no rows: they take {{ need }}.'
            end as {{ mart }},
        {% endfor %}
        case
            when r001_mm_h is null
                then
                    'There is no R0.01, which takes 10,000 observed intervals of three hours or'
                    || ' less, or a table that reaches 0.01 %.'
        end as r001,
        case
            when moupfouma is null or crane is null
                then
                    'A fit is missing: it takes more distinct, reliable rates than its law has'
                    || ' parameters.'
        end as rain_model_parameters,
        case
            when monthly_mm is null or lat_deg is null
                then 'This model takes coordinates, and twelve well-observed months.'
        end as p837_7_local,
        case
            when annual_mm is null or thunderstorm_ratio is null
                then
                    'This model and dutton_dougherty take coordinates, or annual_mm and'
                    || ' thunderstorm_ratio.'
        end as rice_holmberg
    from {{ ref('stations') }}
    inner join {{ ref('rain_model_parameters') }} using (station_id)
)

{{ as_notes('subjects', 'station_id') }}
