{# A model is a method with a law of specific attenuation. P.838's law goes without saying. #}
{% macro model_name(method, law='law') -%}
    {{ method }} || if({{ law }} = 'p838', '', '_' || {{ law }})
{%- endmacro %}

{% macro is_storm(model) -%} starts_with({{ model }}, 'synthetic_storm') {%- endmacro %}

{# Tables made for one frequency serve within 1 % of it. #}
{% macro is_same_frequency(one, other) -%}
    abs({{ one }} / {{ other }} - 1) <= 0.01
{%- endmacro %}

{#
    Sumbiri's equation 7, for a row with the columns of `links` and `link_laws`. A slant path has
    no length_km and a terrestrial one no elevation_deg, so one of the two lengths is NULL.
#}
{% macro effective_path_attenuation(rate) -%}
    k * {{ rate }} ** alpha * coalesce(
        p530_effective_length({{ rate }}, alpha, frequency_ghz, length_km, revision),
        p618_effective_length(
            k * {{ rate }} ** alpha,
            frequency_ghz,
            elevation_deg,
            lat_deg,
            altitude_km,
            rain_height_km
        )
    )
{%- endmacro %}

{% macro isotherm_height() -%} rain_height_km - {{ rain_above_isotherm_km() }} {%- endmacro %}

{# ITU's models take a percentage of the year, to which P.841 carries one of the worst month. #}
{% macro annual_percent(percent_time, period_type, links) -%}
    case
        when {{ period_type }} = 'worst_month' then p841_annual(
            {{ percent_time }}, {{ links }}.worst_month_q1, {{ links }}.worst_month_beta
        )
        else {{ percent_time }}
    end
{%- endmacro %}

{# For each link, the longest time between its storm's fade and the rain that adds to it. #}
{% macro storm_reaches() -%}
    select link_id, max(abs(offset_s)) as reach_s
    from {{ ref('int_storm_slices') }}
    group by link_id
{%- endmacro %}

{# A signal's stamps have fractions of a second. #}
{% macro lasts_s(start, end) -%}
    (date_diff('millisecond', {{ start }}, {{ end }}) / 1000)
{%- endmacro %}

{# A fade that lost the lock has no value, and is deeper than any that has. #}
{% macro depth_of_fade(attenuation='attenuation_db') -%}
    coalesce({{ attenuation }}, 'infinity'::double)
{%- endmacro %}
