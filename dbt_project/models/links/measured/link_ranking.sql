-- Ranks the models of attenuation by how close they came to each link's measured fades.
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
    is_same_period,
    points,
    points_in_range,
    p311_mean,
    p311_deviation,
    p311_rms,
    mean_error_pct,
    mean_absolute_error_pct,
    drizzle_rmse_db,
    widespread_rmse_db,
    shower_rmse_db,
    thunderstorm_rmse_db,
    rmse_db
from scores
order by link_id, basis, rank, model
