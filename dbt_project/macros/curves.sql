{# A group's rows as the two lists that the curve functions and the fits take. #}
{% macro curve_lists(rate='rain_rate_mm_h') -%}
    list(percent_time order by percent_time) as percents,
    list({{ rate }} order by percent_time) as rates_mm_h
{%- endmacro %}

{# The factor and the exponent of y = factor x^exponent, by a straight line between logarithms. #}
{% macro power_law(y, x, factor, exponent) -%}
    exp(regr_intercept(ln({{ y }}), ln({{ x }}))) as {{ factor }},
    regr_slope(ln({{ y }}), ln({{ x }})) as {{ exponent }}
{%- endmacro %}

{% macro errors_in_rate(predicted, measured) -%}
    sqrt(avg(({{ predicted }} - {{ measured }}) ** 2)) as rmse_mm_h,
    sum(({{ predicted }} - {{ measured }}) ** 2 / {{ measured }}) as chi_square,
    count(*) as points
{%- endmacro %}

{# The rows of `rain_curves` that models are fitted to and scored on. #}
{% macro is_design_curve(curves, stations) -%}
    {{ curves }}.integration_s = 60
    and {{ curves }}.period_type = coalesce({{ stations }}.r001_period_type, 'all')
{%- endmacro %}

{# An extrapolation can pass the highest rate that a function takes. NULL stays NULL. #}
{% macro capped(rate) -%}
    if({{ rate }} > {{ highest_rate_mm_h() }}, {{ highest_rate_mm_h() }}, {{ rate }})
{%- endmacro %}
