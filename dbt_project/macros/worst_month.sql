{#
    ITU-R P.581: at each `value`, a year's worst month is the one that reaches it for longest.

    `months` has `keys`, `first_year`, `month`, `value`, the `samples` at that value and all the
    `month_samples`. The result has one row per `keys`, year and value that occurred, with the
    `worst_month_pct` there, and the `gain_pct` by which that exceeds the next higher value's.
#}
{% macro worst_month_of_each_year(months, keys, value) -%}
    with by_month as (
        select
            {{ keys }},
            first_year,
            {{ value }},
            100 * sum(samples) over (
                partition by {{ keys }}, first_year, month order by {{ value }} desc
            ) / month_samples as month_pct
        from {{ months }}
    ),

    -- A month has no row at a value that it never had, and keeps its time from the higher ones.
    by_year as (
        select
            {{ keys }},
            first_year,
            {{ value }},
            max(max(month_pct)) over (
                partition by {{ keys }}, first_year order by {{ value }} desc
            ) as worst_month_pct
        from by_month
        group by {{ keys }}, first_year, {{ value }}
    )

    select
        *,
        worst_month_pct - lag(worst_month_pct, 1, 0) over (
            partition by {{ keys }}, first_year order by {{ value }} desc
        ) as gain_pct
    from by_year
{%- endmacro %}
