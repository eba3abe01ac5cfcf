-- The measured attenuation exceeded for each percentage of time, beside the rain rate of equal
-- probability.

-- Of several tables for one link, the one for its nearest frequency counts, and then the latest.
with tables as (
    select
        links.link_id,
        list(fades.percent_time order by fades.percent_time) as percents,
        list(fades.attenuation_db order by fades.percent_time) as fades_db
    from {{ source('raw', 'published_fades') }} as fades
    inner join {{ source('raw', 'files') }} as files using (file_id)
    inner join {{ ref('links') }} as links using (link_id)
    where coalesce({{ is_same_frequency('fades.frequency_ghz', 'links.frequency_ghz') }}, true)
    group by
        links.link_id, links.frequency_ghz, fades.frequency_ghz,
        files.is_superseded, files.path, file_id
    qualify row_number() over (
        partition by links.link_id
        order by
            files.is_superseded asc,
            abs(fades.frequency_ghz - links.frequency_ghz) asc,
            files.path desc,
            file_id desc
    ) = 1
),

published as (
    select
        tables.link_id,
        grid.percent_time,
        curve_rain_rate(grid.percent_time, tables.percents, tables.fades_db) as attenuation_db
    from tables
    cross join {{ ref('percent_times') }} as grid
),

curves as (
    select *, 'published' as basis from published
    where attenuation_db is not null
    union all by name
    select
        link_id,
        period_type as basis,
        percent_time,
        attenuation_db,
        exceeding_samples,
        is_reliable
    from {{ ref('int_fade_exceedance') }}
    where model = 'measured'
),

-- A table stands for a year, and so does a log that has most of one.
years as (
    select link_id, 'published' as basis from tables
    union all
    select link_id, 'signal' as basis
    from {{ ref('link_coverage') }}
    where model = 'measured'
    group by all
    having sum({{ lasts_s('start_utc', 'end_utc') }}) >= 0.8 * {{ year_s() }}
),

rates as (
    select link_id, 'concurrent' as basis, percent_time, rain_rate_mm_h
    from {{ ref('int_concurrent_rates') }}
    union all
    select link_id, years.basis, rates.percent_time, rates.rain_rate_mm_h
    from years
    inner join {{ ref('int_link_rates') }} as rates using (link_id)
    inner join {{ ref('links') }} as links using (link_id)
    where rates.period_type = links.design_period and rates.estimate = 'central'
),

paired as (
    select
        curves.*,
        years.basis is not null as stands_for_year,
        rates.rain_rate_mm_h,
        laws.k * nullif(rates.rain_rate_mm_h, 0) ** laws.alpha as p838_db_km,
        coalesce(links.length_km, sam_effective_length(
            rates.rain_rate_mm_h,
            laws.alpha,
            links.elevation_deg,
            links.altitude_km,
            {{ isotherm_height() }}
        )) as path_km
    from curves
    inner join {{ ref('links') }} as links using (link_id)
    left join years using (link_id, basis)
    left join rates using (link_id, basis, percent_time)
    left join {{ ref('link_laws') }} as laws on curves.link_id = laws.link_id and laws.law = 'p838'
)

select
    link_id,
    basis,
    percent_time,
    attenuation_db,
    attenuation_db is null as is_beyond_range,
    rain_rate_mm_h,
    attenuation_db / p838_db_km as effective_length_km,
    if(rain_rate_mm_h > 0, attenuation_db / nullif(path_km, 0), null) as specific_db_km,
    p838_db_km,
    stands_for_year,
    exceeding_samples,
    is_reliable
from paired
order by link_id, basis, percent_time
