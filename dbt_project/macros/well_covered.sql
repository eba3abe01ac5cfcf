{#
    A logger's step can change, so that a fine integration time covers only part of a record. It is
    well covered if it has a large enough share of the time of the station's best-covered one.

    The share depends on the use. A curve only samples the record, and one that was measured saves a
    conversion, so it asks least. A series of fades, and the list of events, lose whatever their
    integration time does not cover.
#}
{% macro well_covered_share(use) -%}
    {{ {'curves': 0.5, 'fade_series': 0.8, 'events': 0.9}[use] }}
{%- endmacro %}

{# For the `qualify` of a query with one row per station and integration time. #}
{% macro is_well_covered(observed_s, share) -%}
    {{ observed_s }} >= {{ share }} * max({{ observed_s }}) over (partition by station_id)
{%- endmacro %}

{# Each station's well-covered integration times, from `least_s` up. #}
{% macro well_covered_times(share, least_s=0) -%}
    select station_id, integration_s
    from {{ ref('rain_coverage') }}
    where integration_s >= {{ least_s }}
    group by station_id, integration_s
    qualify {{ is_well_covered('sum(' ~ seconds_between('start_utc', 'end_utc') ~ ')', share) }}
{%- endmacro %}
