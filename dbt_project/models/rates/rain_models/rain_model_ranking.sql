-- Ranks the models of rain rate by how close they come to each station's own curve.

-- Every model is stated from 2 mm/h and up to 1 %, so all are scored on the same points.
-- KIT is left out, so that a model with unchecked coefficients is never named the best.
with scores as (
    select
        station_id,
        model,
        input,
        origin,
        avg(error_pct) as mean_error_pct,
        sqrt(avg(error_pct ** 2)) as rms_error_pct,
        {{ errors_in_rate('rain_rate_mm_h', 'measured_mm_h') }},
        avg(probability_ratio) as mean_probability_ratio
    from {{ ref('rain_models') }}
    where measured_mm_h >= 2 and percent_time <= 1 and is_reliable is not false and model != 'kit'
    group by all
    having count(*) >= 3
)

select
    *,
    rank() over (partition by station_id order by round(rms_error_pct, 9)) as rank,
    rank() over (partition by station_id, input order by round(rms_error_pct, 9)) as rank_for_input
from scores
order by station_id, rank, model
