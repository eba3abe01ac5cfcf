-- The 95 % interval of each rain rate exceeded, and how the rate differs from year to year.

-- An interval on the time above a rate becomes one on the rate by reading the curve at both of its
-- ends (Woodruff's method).
with shares as (
    select
        station_id,
        integration_s,
        period_type,
        rain_rate_mm_h,
        sum(samples * weight) / sum(sum(samples * weight)) over (
            partition by station_id, integration_s, period_type
        ) as share
    from {{ ref('int_sample_weights') }}
    group by station_id, integration_s, period_type, rain_rate_mm_h
),

reached as (
    select *, {{ reached_pct('share', 'station_id, integration_s, period_type') }} as reached_pct
    from shares
),

ends as (
    select
        spreads.*,
        least(percent_time * (1 + unnest([spread, -spread])), 100) as end_pct
    from {{ ref('int_exceedance_spreads') }} as spreads
),

bounds as (
    select
        ends.station_id,
        ends.integration_s,
        ends.period_type,
        ends.percent_time,
        ends.blocks,
        ends.spread,
        min(reached.rain_rate_mm_h) as low_mm_h,
        max(reached.rain_rate_mm_h) as high_mm_h
    from ends
    asof inner join reached
        on
            ends.station_id = reached.station_id
            and ends.integration_s = reached.integration_s
            and ends.period_type = reached.period_type
            and ends.end_pct <= reached.reached_pct
    group by all
),

whole_years as (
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

bounded as (
    select
        rates.station_id,
        rates.integration_s,
        rates.period_type,
        rates.percent_time,
        rates.rain_rate_mm_h,
        bounds.low_mm_h,
        bounds.high_mm_h,
        rates.exceeding_samples * (1 - bounds.spread) < 1 as high_is_extrapolated,
        bounds.blocks
    from {{ ref('rain_exceedance') }} as rates
    inner join bounds using (station_id, integration_s, period_type, percent_time)
),

-- Where the upper end lies beyond the record's highest rate, it is put twice as far above the
-- rate, in the logarithm, as the lower end is below.
extended as (
    select
        *,
        case
            when high_is_extrapolated and low_mm_h > 0
                then greatest(high_mm_h, rain_rate_mm_h ** 3 / low_mm_h ** 2)
            else high_mm_h
        end as extended_high_mm_h
    from bounded
)

-- Like the curve, neither end falls as the percentage does.
select
    extended.station_id,
    extended.integration_s,
    extended.period_type,
    extended.percent_time,
    extended.rain_rate_mm_h,
    max(extended.low_mm_h) over commoner as low_mm_h,
    max(extended.extended_high_mm_h) over commoner as high_mm_h,
    extended.high_is_extrapolated,
    extended.blocks,
    year_to_year.years,
    year_to_year.lowest_year_mm_h,
    year_to_year.highest_year_mm_h,
    year_to_year.year_deviation_mm_h
from extended
left join year_to_year using (station_id, integration_s, percent_time)
window commoner as (partition by station_id, integration_s, period_type order by percent_time desc)
order by all
