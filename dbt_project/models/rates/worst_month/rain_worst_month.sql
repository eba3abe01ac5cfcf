-- The time above each threshold of rain rate, in the year and in its worst month. By ITU-R P.581,
-- each year's worst month is found per threshold, before the years are averaged.

-- Every threshold is a whole number, and so the lower end of a class.
with exceeding as (
    select
        classes.station_id,
        classes.integration_s,
        classes.first_year,
        thresholds.rain_rate_mm_h,
        sum(if(class_mm_h >= thresholds.rain_rate_mm_h, samples, 0)) as exceeding_samples,
        sum(samples) as observed_samples,
        list(distinct month) as months
    from {{ ref('int_worst_month_classes') }} as classes
    cross join {{ ref('rain_rate_thresholds') }} as thresholds
    group by all
),

years as (
    select
        exceeding.*,
        100 * exceeding.exceeding_samples / exceeding.observed_samples as annual_pct,
        coalesce(worst.worst_month_pct, 0) as worst_month_pct
    from exceeding
    asof left join {{ ref('int_worst_month_exceedance') }} as worst
        on
            exceeding.station_id = worst.station_id
            and exceeding.integration_s = worst.integration_s
            and exceeding.first_year = worst.first_year
            and exceeding.rain_rate_mm_h <= worst.rain_rate_mm_h
),

averaged as (
    select
        station_id,
        integration_s,
        rain_rate_mm_h,
        avg(annual_pct) as annual_pct,
        avg(worst_month_pct) as worst_month_pct,
        count(*) as years,
        sum(len(months))::integer as months,
        sum(exceeding_samples)::bigint as exceeding_samples,
        list_unique(flatten(list(months))) = 12 as has_every_month
    from years
    group by all
)

select
    averaged.station_id,
    averaged.integration_s,
    averaged.rain_rate_mm_h,
    averaged.annual_pct,
    averaged.worst_month_pct,
    averaged.worst_month_pct / averaged.annual_pct as q,
    averaged.years,
    averaged.months,
    averaged.exceeding_samples,
    averaged.has_every_month
    and averaged.exceeding_samples >= stations.reliable_samples as is_reliable
from averaged
inner join {{ ref('stg_stations') }} as stations using (station_id)
where averaged.exceeding_samples > 0
order by all
