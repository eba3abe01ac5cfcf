{#- What a station must have to get rows in each mart. -#}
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

with depths as (
    select station_id, rain_mm as kept_mm, 0 as removed_mm from {{ ref('monthly_rain') }}
    union all
    select station_id, 0 as kept_mm, removed_mm from {{ ref('rain_flags') }}
    where removed_mm > 0
),

removals as (
    select station_id, 100 * sum(removed_mm) / nullif(sum(removed_mm + kept_mm), 0) as removed_pct
    from depths
    group by all
),

set_aside as (
    select station_id from {{ ref('stg_published_rates') }}
    semi join {{ ref('rain_coverage') }} using (station_id, integration_s)
),

known as (
    select
        stations.*,
        parameters.moupfouma,
        parameters.crane,
        parameters.monthly_mm,
        parameters.annual_mm,
        parameters.thunderstorm_ratio,
        settings.donor,
        settings.conversion_law,
        settings.thunderstorm_days,
        papers.is_overstated,
        recipes.law,
        recipes.from_integration_s,
        bounds.high_is_extrapolated
    from {{ ref('stg_stations') }} as settings
    inner join {{ ref('stations') }} as stations using (station_id)
    inner join {{ ref('rain_model_parameters') }} as parameters using (station_id)
    left join {{ ref('published_stations') }} as papers using (published)
    left join {{ ref('int_curve_recipes') }} as recipes
        on settings.station_id = recipes.station_id and recipes.integration_s = 60
    left join {{ ref('rain_uncertainty') }} as bounds
        on
            stations.station_id = bounds.station_id
            and stations.r001_from_integration_s = bounds.integration_s
            and stations.r001_period_type = bounds.period_type
            and bounds.percent_time = 0.01
),

-- Here and in `warnings`, each column is a subject, and is NULL where there is nothing to say.
absences as (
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
    from known
),

warnings as (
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
        end as r001_high_mm_h,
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
        end as thunderstorm_days,
        case
            when observed_pct < 90
                then format('Only {:.1f} % of its span was observed. See rain_gaps.', observed_pct)
        end as rain_gaps,
        case
            when removed_pct >= 1
                then format('{:.1f} % of its rain was flagged. See rain_flags.', removed_pct)
        end as rain_flags,
        case
            when station_id in (select station_id from {{ ref('rain_conflicts') }})
                then 'Overlapping readings disagree. See rain_conflicts.'
        end as rain_conflicts,
        case
            when station_id in (
                select station_id from {{ source('raw', 'files') }}
                where rejected_count > 0
            ) then 'Some lines of the logs could not be read. See raw.rejected_lines.'
        end as rejected_lines
    from known
    left join removals using (station_id)
)

select station_id, subject, false as is_warning, note
from absences
unpivot (note for subject in (columns(* exclude (station_id))))
union all
select station_id, subject, true as is_warning, note
from warnings
unpivot (note for subject in (columns(* exclude (station_id))))
order by all
