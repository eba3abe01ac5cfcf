-- ITU-R P.581: each year's worst month is found per threshold, before averaging.
with classes as (
    select
        counts.station_id,
        counts.integration_s,
        counts.year,
        counts.month,
        floor(counts.rain_rate_mm_h) as whole_mm_h,  -- as every threshold is
        sum(counts.samples) as samples
    from {{ ref('int_rate_counts') }} as counts
    group by all
),

months as (
    select
        years.station_id,
        years.integration_s,
        years.first_year,
        years.month,
        thresholds.rain_rate_mm_h,
        sum(classes.samples) as samples,
        sum(if(classes.whole_mm_h >= thresholds.rain_rate_mm_h, classes.samples, 0)) as exceeding
    from {{ ref('int_worst_month_years') }} as years
    inner join classes using (station_id, integration_s, year, month)
    cross join {{ ref('rain_rate_thresholds') }} as thresholds
    group by all
),

years as (
    select
        station_id,
        integration_s,
        rain_rate_mm_h,
        first_year,
        100 * sum(exceeding) / sum(samples) as annual_pct,
        max(100 * exceeding / samples) as worst_month_pct,
        sum(exceeding) as exceeding,
        list(month) as months
    from months
    group by all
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
        sum(exceeding)::bigint as exceeding_samples,
        list_unique(flatten(list(months))) = 12 as has_every_month
    from years
    group by all
)

select
    averaged.* exclude (years, months, exceeding_samples, has_every_month),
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
