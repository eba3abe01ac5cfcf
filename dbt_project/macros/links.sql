{# A model is a method with a law of specific attenuation. P.838's law goes without saying. #}
{% macro model_name(method, law='law') -%}
    {{ method }} || if({{ law }} = 'p838', '', '_' || {{ law }})
{%- endmacro %}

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
        p530_effective_length({{ rate }}, alpha, frequency_ghz, length_km),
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

{% macro itu_largest_percent(method) -%} if({{ method }} = 'p618', 5, 1) {%- endmacro %}

{# P.839 puts the top of the rain 0.36 km above the 0 C isotherm. #}
{% macro isotherm_height() -%} rain_height_km - 0.36 {%- endmacro %}

{# A signal's stamps have fractions of a second. #}
{% macro lasts_s(start, end) -%}
    (date_diff('millisecond', {{ start }}, {{ end }}) / 1000)
{%- endmacro %}

{# A fade that lost the lock has no value, and is deeper than any that has. #}
{% macro depth_of_fade(attenuation='attenuation_db') -%}
    coalesce({{ attenuation }}, 'infinity'::double)
{%- endmacro %}
