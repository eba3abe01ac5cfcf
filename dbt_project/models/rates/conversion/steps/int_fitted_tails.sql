-- The rare end of a coarse curve, fitted as a whole. In two years of hours, the rate at 0.01 % is
-- the second wettest hour, and says more of chance than of the climate.
{% set ample_samples, fewest_samples, lightest_mm_h, hourly_shape = 50, 10, 1, 0.15 %}

with points as (
    select
        rates.*,
        bounds.low_mm_h / rates.rain_rate_mm_h as low_ratio,
        bounds.high_mm_h / rates.rain_rate_mm_h as high_ratio
    from {{ ref('rain_exceedance') }} as rates
    left join {{ ref('rain_uncertainty') }} as bounds
        using (station_id, integration_s, period_type, percent_time)
    where
        rates.origin = 'measured'
        and rates.period_type in ('all', 'average_year')
        and {{ has_thin_tail('rates.integration_s') }}
),

-- The tail starts at the rarest point with ample samples. Where it is all but dry there, as in a
-- desert, the tail starts at the first point with rain.
starts as (
    select * from points
    where rain_rate_mm_h >= {{ lightest_mm_h }} and exceeding_samples >= {{ fewest_samples }}
    qualify row_number() over (
        partition by station_id, integration_s, period_type
        order by least(exceeding_samples, {{ ample_samples }}) desc, percent_time asc
    ) = 1
),

-- A generalised Pareto tail is a straight line in `rarity`. A finer curve's tail starts in heavier
-- rain, and is nearly exponential. Half a sample is enough at 0.01 %, so a year of hours has R0.01.
grid as (
    select
        starts.station_id,
        starts.integration_s,
        starts.period_type,
        starts.rain_rate_mm_h as start_mm_h,
        starts.percent_time as start_pct,
        percents.percent_time,
        {{ hourly_shape }} * least(starts.integration_s / 3600, 1) as shape,
        (starts.percent_time / percents.percent_time) ** shape - 1 as rarity
    from starts
    inner join {{ ref('percent_times') }} as percents
        on starts.percent_time >= percents.percent_time
    where
        round(starts.observed_samples * percents.percent_time / 100, 9)
        >= if(percents.percent_time = 0.01, 0.5, 1)
),

-- A point weighs as the root of its samples.
slopes as (
    select
        station_id,
        integration_s,
        period_type,
        sum(sqrt(percent_time) * (points.rain_rate_mm_h - grid.start_mm_h))
        / sum(sqrt(percent_time) * grid.rarity) as slope_mm_h
    from grid
    inner join points using (station_id, integration_s, period_type, percent_time)
    where grid.rarity > 0
    group by all
),

-- Up to a quarter of an hour, a measured rate above the fit is mostly real: the one-minute record
-- shows it too.
fitted as (
    select
        grid.*,
        coalesce(points.is_reliable, false) as is_reliable,
        greatest(
            {{ capped('grid.start_mm_h + grid.rarity * slopes.slope_mm_h') }},
            if(integration_s <= 900, points.rain_rate_mm_h, 0)
        ) as fitted_mm_h
    from grid
    inner join slopes using (station_id, integration_s, period_type)
    left join points using (station_id, integration_s, period_type, percent_time)
),

-- The wettest minutes lie in more hours than they would fill. So a rate that is to be converted
-- rests on as many storms as a commoner point of the coarse curve, and takes that point's interval.
tails as (
    select
        *,
        least(percent_time * sqrt(integration_s / 60), start_pct) as same_storms_pct,
        max(fitted_mm_h) over (
            partition by station_id, integration_s, period_type order by percent_time desc
        ) as rain_rate_mm_h
    from fitted
)

select
    tails.station_id,
    tails.integration_s,
    tails.period_type,
    tails.period_type as period,
    tails.percent_time,
    tails.rain_rate_mm_h,
    tails.rain_rate_mm_h * same_storms.low_ratio as low_mm_h,
    tails.rain_rate_mm_h * same_storms.high_ratio as high_mm_h,
    tails.is_reliable
from tails
asof inner join points as same_storms
    on
        tails.station_id = same_storms.station_id
        and tails.integration_s = same_storms.integration_s
        and tails.period_type = same_storms.period_type
        and tails.same_storms_pct <= same_storms.percent_time
