-- The 95 % interval of each rain rate exceeded, and how the rate differs from year to year.
with whole_years as (
    select rates.*
    from {{ ref('rain_exceedance') }} as rates
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where
        rates.period_type = 'year'
        and 100 * rates.observed_samples * rates.integration_s
        >= stations.min_month_observed_pct * 365 * 86400
),

year_to_year as (
    select
        station_id,
        integration_s,
        percent_time,
        count(*) as years,
        min(rain_rate_mm_h) as lowest_year_mm_h,
        max(rain_rate_mm_h) as highest_year_mm_h,
        stddev_samp(rain_rate_mm_h) as year_deviation_mm_h
    from whole_years
    group by all
    having count(*) > 1
),

-- Whole tips give a rate to within one step. Spreading does better, and best in light rain, where
-- many rows pass between tips. Tips with their own times have no step.
resolved as (
    select
        bounds.*,
        rates.rain_rate_mm_h,
        tips.tip_mm * 3600 / integration_s as step_mm_h,
        case
            when step_mm_h is null or (tips.is_spread and tips.is_tip_log) then 0
            when tips.is_spread then least(rates.rain_rate_mm_h ** 2 / step_mm_h, step_mm_h / 4)
            else step_mm_h
        end as resolution_mm_h
    from {{ ref('int_rate_bounds') }} as bounds
    inner join {{ ref('rain_exceedance') }} as rates
        using (station_id, integration_s, period_type, percent_time)
    left join {{ ref('int_resolutions') }} as tips using (station_id, integration_s)
),

bounded as (
    select
        * replace (
            least(low_mm_h, greatest(rain_rate_mm_h - resolution_mm_h, 0)) as low_mm_h,
            greatest(high_mm_h, rain_rate_mm_h + resolution_mm_h) as high_mm_h
        )
    from resolved
)

-- Like the curve, neither end falls as the percentage does.
select
    bounded.station_id,
    bounded.integration_s,
    bounded.period_type,
    bounded.percent_time,
    bounded.rain_rate_mm_h,
    max(bounded.low_mm_h) over commoner as low_mm_h,
    max(bounded.high_mm_h) over commoner as high_mm_h,
    bounded.high_is_extrapolated,
    bounded.blocks,
    year_to_year.years,
    year_to_year.lowest_year_mm_h,
    year_to_year.highest_year_mm_h,
    year_to_year.year_deviation_mm_h
from bounded
left join year_to_year using (station_id, integration_s, percent_time)
window commoner as (partition by station_id, integration_s, period_type order by percent_time desc)
order by all
