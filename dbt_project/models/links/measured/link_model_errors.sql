-- Each model's predicted attenuation beside the measured one, at each percentage of time.

-- A fade under 1 dB is within the error of a clear-sky reference.
with measured as (
    select * from {{ ref('link_measured_exceedance') }}
    where
        (basis = 'concurrent' or stands_for_year)
        and percent_time <= 5
        and attenuation_db >= 1
        and coalesce(rain_rate_mm_h > 0, true)
),

-- ITU's models need an R0.01. If the shared time is too short for one, they keep the year's.
predicted as (
    select *, unnest(['published', 'signal', 'concurrent']) as basis
    from {{ ref('link_attenuation') }}
    where is_design_period
    union all
    select *, 'concurrent' as basis
    from {{ ref('link_attenuation') }}
    where period_type = 'concurrent'
),

chosen as (
    select *, basis != 'concurrent' or period_type = 'concurrent' as is_same_period
    from predicted
    qualify is_same_period = max(is_same_period) over (partition by link_id, basis, model)
),

paired as (
    select
        link_id,
        basis,
        chosen.model,
        percent_time,
        measured.rain_rate_mm_h,
        measured.attenuation_db as measured_db,
        chosen.attenuation_db as predicted_db,
        chosen.is_same_period,
        chosen.is_in_range
    from measured
    inner join chosen using (link_id, basis, percent_time)
)

-- ITU-R P.311's variable. A prediction of no fade has no logarithm, and counts as 0.01 dB.
select
    paired.*,
    classes.regime,
    100 * (predicted_db / measured_db - 1) as error_pct,
    ln(greatest(predicted_db, 0.01) / measured_db) * least(measured_db / 10, 1) ** 0.2 as p311
from paired
asof left join {{ ref('rain_rate_classes') }} as classes
    on paired.rain_rate_mm_h >= classes.from_mm_h
order by link_id, basis, model, percent_time
