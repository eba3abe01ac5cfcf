-- How far the time above each rain rate could differ by chance, from a block bootstrap and from the
-- differences between years.
{% set replicates = 500 %}

with residuals as materialized (
    select * from {{ ref('int_block_residuals') }}
),

strata as (
    select station_id, integration_s, month, count(distinct 10 * year + third) as blocks
    from residuals
    group by station_id, integration_s, month
),

draw_numbers as (
    select distinct month, blocks, unnest(range(1, greatest(blocks, 2))) as draw from strata
),

-- Each calendar month is resampled from its own n blocks, n - 1 times, which leaves the variance
-- unbiased (Rao and Wu's rescaling). A digest is the seed, so no build differs from another.
draws as (
    select
        month,
        blocks,
        replicates.replicate,
        list(1 + md5_number_lower(concat_ws(' ', month, replicate, draw)) % blocks::ubigint)
            as drawn
    from draw_numbers
    cross join range({{ replicates }}) as replicates (replicate)
    group by all
),

weights as (
    select
        month,
        blocks,
        replicate,
        list_transform(
            range(1, blocks + 1),
            lambda b: len(list_filter(drawn, lambda d: d = b)) * blocks / len(drawn)
        ) as weights
    from draws
),

resamples as (
    select station_id, integration_s, flatten(list(weights order by month)) as weights
    from strata
    inner join weights using (month, blocks)
    group by station_id, integration_s, replicate
),

curves as (
    select
        station_id,
        integration_s,
        period_type,
        percent_time,
        list(residual order by month, year, third) as residuals
    from residuals
    where residual is not null
    group by station_id, integration_s, period_type, percent_time
    -- Six blocks beyond one for each month are the least that say anything of chance.
    having count(*) - count(distinct month) >= 6
),

-- A resample can gain storms without limit, but can lose only those that the record caught. Its
-- upper end is therefore the one to trust, and serves for both.
between_blocks as (
    select
        curves.station_id,
        curves.integration_s,
        curves.period_type,
        curves.percent_time,
        len(curves.residuals) as blocks,
        quantile_cont(list_dot_product(curves.residuals, resamples.weights), 0.975) as spread
    from curves
    inner join resamples using (station_id, integration_s)
    group by all
),

-- Blocks do not see that whole years are wet or dry.
years as (
    select station_id, integration_s, period_type, percent_time, year, sum(residual) as residual
    from residuals
    group by all
),

between_years as (
    select
        station_id,
        integration_s,
        period_type,
        percent_time,
        1.96 * stddev_samp(residual) * sqrt(count(*)) as spread
    from years
    group by all
)

select
    station_id,
    integration_s,
    period_type,
    percent_time,
    between_blocks.blocks,
    round(greatest(between_blocks.spread, between_years.spread, 0), 9) as spread
from between_blocks
inner join between_years using (station_id, integration_s, period_type, percent_time)
