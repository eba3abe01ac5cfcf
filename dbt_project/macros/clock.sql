{# The last moment at or before `moment` at which a station's clock shows a whole step. #}
{% macro clock_floor(moment, step_s, offset_s) -%}
    make_timestamp(1000000 * (
        floor((epoch({{ moment }}) + {{ offset_s }}) / {{ step_s }})::bigint * {{ step_s }}
        - {{ offset_s }}
    ))
{%- endmacro %}

{% macro clock_ceiling(moment, step_s, offset_s) -%}
    {{ clock_floor(
        moment ~ ' + to_milliseconds(' ~ step_s ~ '::bigint * 1000 - 1)', step_s, offset_s
    ) }}
{%- endmacro %}

{% macro local_to_utc(moment, timezone) -%}
    timezone('UTC', timezone({{ timezone }}, {{ moment }}))
{%- endmacro %}

{% macro utc_to_local(moment, timezone) -%}
    timezone({{ timezone }}, timezone('UTC', {{ moment }}))
{%- endmacro %}

{% macro seconds_between(start, end) -%}
    date_diff('second', {{ start }}, {{ end }})
{%- endmacro %}

{# The seconds that two overlapping rows share, each with its start_utc and end_utc. #}
{% macro overlap_s(one, other) -%}
    {{ seconds_between(
        'greatest(' ~ one ~ '.start_utc, ' ~ other ~ '.start_utc)',
        'least(' ~ one ~ '.end_utc, ' ~ other ~ '.end_utc)'
    ) }}
{%- endmacro %}

{# An interval belongs to the month and season in which its middle lies. #}
{% macro middle(start, seconds) -%}
    {{ start }} + to_milliseconds(500 * {{ seconds }})
{%- endmacro %}

{# The length of a calendar month in an average year. #}
{% macro month_days(month) -%}
    if({{ month }} = 2, 28.25, day(last_day(make_date(2001, {{ month }}, 1))))
{%- endmacro %}

{# Whether a row begins within a span of the same station. #}
{% macro starts_within(row, span) -%}
    {{ row }}.station_id = {{ span }}.station_id
    and {{ row }}.start_utc >= {{ span }}.start_utc
    and {{ row }}.start_utc < {{ span }}.end_utc
{%- endmacro %}
