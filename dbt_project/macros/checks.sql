{% macro is_beyond_factor(ratio, factor) -%}
    ({{ ratio }} > {{ factor }} or {{ ratio }} * {{ factor }} < 1)
{%- endmacro %}

{# A record that is not fit is planned on only where it gives no less rain than ITU's maps. #}
{% macro maps_are_safer(is_fit, r001, maps_r001) -%}
    (not {{ is_fit }} and {{ maps_r001 }} > coalesce({{ r001 }}, -1))
{%- endmacro %}
