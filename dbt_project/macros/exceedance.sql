{#
    The percentage of the time of `keys` in which each `value` is reached. Rounded, so that exactly
    one sample in ten thousand is 0.01 %.
#}
{% macro reached_pct(share, keys, value='rain_rate_mm_h') -%}
    round(100 * sum({{ share }}) over (partition by {{ keys }} order by {{ value }} desc), 11)
{%- endmacro %}

{#
    Each row of `totals`, with the highest `value` that is reached for each standard percentage of
    its time. `totals` has `keys` and `observed_samples`; a percentage that rests on under one
    sample gets no row. `shares` has `keys`, `value` and `share` of the time, and may omit zeros.
#}
{% macro exceeded(shares, totals, keys, value='rain_rate_mm_h') -%}
    with reached as (
        select {{ keys }}, {{ value }}, {{ reached_pct('sum(share)', keys, value) }} as reached_pct
        from {{ shares }}
        group by {{ keys }}, {{ value }}
        having sum(share) > 1e-12  -- less is left over from a subtraction, and would make a tie
    ),

    wanted as (
        select
            {{ totals }}.*,
            percent_time,
            round(observed_samples * percent_time / 100, 9) as exceeding_samples
        from {{ totals }}
        cross join {{ ref('percent_times') }}
        where exceeding_samples >= 1
    )

    select wanted.*, coalesce(reached.{{ value }}, 0) as {{ value }}
    from wanted
    asof left join reached
        on
            {% for key in keys.split(', ') -%}
                wanted.{{ key }} = reached.{{ key }} and
            {% endfor -%}
            wanted.percent_time <= reached.reached_pct
{%- endmacro %}
