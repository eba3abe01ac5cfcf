-- Each year's worst month, by ITU-R P.581: the share of it for which each rain rate is reached.
with reached as (
    select
        *,
        sum(samples) over (
            partition by station_id, integration_s, year, month order by class_mm_h desc
        ) / month_samples as month_share
    from {{ ref('int_worst_month_classes') }}
),

-- A month can be the worst within a class only if it beats every month's higher classes.
classes as (
    select
        *,
        month_share > coalesce(max(month_share) over (
            partition by station_id, integration_s, first_year order by class_mm_h desc
            range between unbounded preceding and current row exclude group
        ), 0) as may_be_worst
    from reached
),

-- Only those classes are opened into their rates. The others count whole.
rates as (
    select classes.* exclude (samples), counts.rain_rate_mm_h, counts.samples
    from {{ ref('int_classed_rates') }} as counts
    inner join classes using (station_id, integration_s, year, month, class_mm_h)
    where classes.may_be_worst
    union all by name
    select *, class_mm_h as rain_rate_mm_h
    from classes
    where not may_be_worst
),

years as (
    {{ worst_month_of_each_year('rates', 'station_id, integration_s', 'rain_rate_mm_h') }}
)

select station_id, integration_s, first_year, rain_rate_mm_h, worst_month_pct, gain_pct
from years
where gain_pct > 0
