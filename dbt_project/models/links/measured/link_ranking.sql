with scores as (
    select
        link_id,
        basis,
        model,
        is_same_period,
        count(*) as points,
        count(*) filter (where is_in_range) as points_in_range,
        avg(p311) as p311_mean,
        stddev_pop(p311) as p311_deviation,
        sqrt(avg(p311 ** 2)) as p311_rms,
        avg(error_pct) as mean_error_pct,
        avg(abs(error_pct)) as mean_absolute_error_pct,
        {% for regime in ('drizzle', 'widespread', 'shower', 'thunderstorm') %}
            sqrt(avg((predicted_db - measured_db) ** 2) filter (where regime = '{{ regime }}'))
                as {{ regime }}_rmse_db,
        {% endfor %}
        sqrt(avg((predicted_db - measured_db) ** 2)) as rmse_db
    from {{ ref('link_model_errors') }}
    group by all
)

-- A score on the rain of another period, or on fewer points, cannot beat a fair one.
select
    link_id,
    basis,
    model,
    rank() over (
        partition by link_id, basis
        order by is_same_period desc, points desc, round(p311_rms, 9) asc
    ) as rank,
    * exclude (link_id, basis, model)
from scores
order by link_id, basis, rank, model
