{#
    Rounded, so that equal rates compare equal in whatever order their depths were added.
    The error is a billionth of a millimetre an hour.
#}
{% macro rain_rate(rain_mm, seconds) -%}
    round({{ rain_mm }} * 3600 / {{ seconds }}, 9)
{%- endmacro %}

{#
    The rain between two readings of a counter. After a reset, the new total is all new rain.
    A fall to above half the old total is no reset, and gives NULL.
#}
{% macro counter_increment(total_mm, previous_mm) -%}
    case
        when {{ total_mm }} >= {{ previous_mm }} - 1e-6
            then round(greatest({{ total_mm }} - {{ previous_mm }}, 0), 6)
        when {{ is_reset(total_mm, previous_mm) }} then {{ total_mm }}
    end
{%- endmacro %}

{% macro is_reset(total_mm, previous_mm) -%}
    {{ total_mm }} <= {{ previous_mm }} / 2
{%- endmacro %}

{% macro is_impossible(rain_mm, seconds, max_rate_mm_h) -%}
    {{ rain_rate(rain_mm, seconds) }} not between 0 and {{ max_rate_mm_h }}
{%- endmacro %}

{#
    Whether a counter's total is a fault, going by the totals on either side: a dip after which it
    carries on from where it was, or a single row that stands above both.
#}
{% macro is_counter_glitch(before_mm, total_mm, after_mm, is_one_row) -%}
    coalesce({{ after_mm }} >= {{ before_mm }} and (
        ({{ total_mm }} < {{ before_mm }} - 2 and {{ after_mm }} <= 1.25 * {{ before_mm }})
        or ({{ total_mm }} < {{ before_mm }} and {{ total_mm }} > {{ before_mm }} / 2)
        or ({{ total_mm }} > {{ after_mm }} + 2 and {{ is_one_row }})
    ), false)
{%- endmacro %}

{#
    Tips that are spread smooth the rain as a longer integration time would: longer by about the
    time in which the bucket fills, and by half an hour at most.
#}
{% macro smoothing_s(tip_mm, rate_mm_h) -%}
    least(3600 * coalesce({{ tip_mm }}, 0) / greatest({{ rate_mm_h }}, 1e-9), 1800)
{%- endmacro %}
