-- The mean drop spectrum in each class of rain rate, and in each regime.
with by_class as (
    select
        station_id,
        integration_s,
        class_set,
        season,
        regime,
        rate_class_mm_h,
        rain_rate_mm_h,
        generate_subscripts(spectrum['concentration_per_m3_mm'], 1) as size_class,
        unnest(spectrum['concentration_per_m3_mm']) as concentration
    from {{ ref('drop_spectra') }}
),

sums as (
    select
        station_id,
        integration_s,
        class_set,
        season,
        regime,
        rate_class_mm_h,
        size_class,
        count(*) as samples,
        sum(rain_rate_mm_h) as rates,
        sum(concentration) as concentrations
    from by_class
    group by all
),

in_periods as (
    select *, {{ overall_and_by_season() }} from sums
),

-- Each class counts again, without its bound, in its whole regime.
in_classes as (
    select * replace (unnest([rate_class_mm_h, null]) as rate_class_mm_h) from in_periods
),

means as (
    select
        station_id,
        integration_s,
        class_set,
        period_type,
        period,
        regime,
        rate_class_mm_h,
        size_class,
        sum(samples)::bigint as samples,
        sum(rates) / sum(samples) as rain_rate_mm_h,
        sum(concentrations) / sum(samples) as concentration
    from in_classes
    group by all
)

select
    means.station_id,
    means.integration_s,
    means.period_type,
    means.period,
    means.class_set,
    means.regime,
    means.rate_class_mm_h,
    means.samples,
    round(min(means.rain_rate_mm_h), 9) as rain_rate_mm_h,
    struct_pack(
        diameter_mm := list(classes.diameter_mm order by size_class),
        width_mm := list(classes.width_mm order by size_class),
        fall_speed_m_s := list(classes.fall_speed_m_s order by size_class),
        concentration_per_m3_mm := list(means.concentration order by size_class)
    ) as spectrum
from means
inner join {{ ref('stg_size_classes') }} as classes using (class_set, size_class)
group by all
order by station_id, integration_s, period_type, period, class_set, regime, rate_class_mm_h
