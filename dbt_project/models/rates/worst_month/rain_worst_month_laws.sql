-- Each station's own power laws between the year and its worst month, beside ITU's.

-- P.841's power law holds below 3 % of the year, and until one month has all the rain.
with points as (
    select * from {{ ref('rain_worst_month') }}
    where is_reliable and annual_pct <= 3 and q < 12
),

laws as (
    select
        station_id,
        integration_s,
        {{ power_law('q', '1 / annual_pct', 'q1', 'beta') }},
        {{ power_law('annual_pct', 'worst_month_pct', 'annual_factor', 'annual_exponent') }},
        {{ power_law('worst_month_pct', 'annual_pct', 'worst_factor', 'worst_exponent') }},
        regr_r2(ln(worst_month_pct), ln(annual_pct)) as r_squared,
        100 * sqrt(avg((p841_worst_month(annual_pct) / worst_month_pct - 1) ** 2))
            as p841_error_pct,
        count(*) as thresholds,
        min(annual_pct) as rarest_pct,
        max(years) as years
    from points
    group by station_id, integration_s
    having count(distinct annual_pct) >= 3 and count(distinct worst_month_pct) >= 3
)

select laws.*, itu.q1 as p841_q1, itu.beta as p841_beta
from laws
inner join {{ ref('p841_regions') }} as itu on itu.region = 'global'
order by all
