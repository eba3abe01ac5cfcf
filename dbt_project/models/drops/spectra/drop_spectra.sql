-- The drop size spectrum, N(D), of each wet interval of a disdrometer.
with class_sets as (
    select
        class_set,
        list(diameter_mm order by size_class) as diameter_mm,
        list(width_mm order by size_class) as width_mm,
        list(fall_speed_m_s order by size_class) as fall_speed_m_s,
        list(swept_m3_mm_s order by size_class) as swept_m3_mm_s
    from {{ ref('stg_size_classes') }}
    group by class_set
),

by_class as (
    select
        readings.station_id,
        readings.integration_s,
        readings.interval_start_utc,
        files.class_set,
        counts.size_class,
        sum(counts.drops)::bigint as drops,
        sum(counts.rain_mm) as rain_mm
    from {{ ref('int_wet_readings') }} as readings
    inner join {{ ref('stg_drop_counts') }} as counts using (file_id, line)
    inner join {{ ref('stg_files') }} as files using (file_id)
    where counts.is_rain
    group by all
),

by_interval as (
    select
        station_id,
        integration_s,
        interval_start_utc,
        class_set,
        sum(drops)::bigint as drops,
        sum(rain_mm) as rain_mm,
        list(size_class) as filled_classes,
        list(drops) as counts
    from by_class
    group by all
),

series as (
    select series.*, calendar.season, rate_classes.regime, rate_classes.from_mm_h
    from {{ ref('rain_series') }} as series
    semi join by_interval using (station_id, integration_s, interval_start_utc)
    asof inner join {{ ref('rain_rate_classes') }} as rate_classes
        on series.rain_rate_mm_h >= rate_classes.from_mm_h
    asof inner join {{ ref('int_calendar') }} as calendar
        on
            series.station_id = calendar.station_id
            and {{ middle('series.interval_start_utc', 'series.integration_s') }}
            >= calendar.start_utc
)

select
    series.station_id,
    series.integration_s,
    series.interval_start_utc,
    series.rain_rate_mm_h,
    series.season,
    series.regime,
    series.from_mm_h as rate_class_mm_h,
    by_interval.class_set,
    by_interval.drops,
    struct_pack(
        diameter_mm := class_sets.diameter_mm,
        width_mm := class_sets.width_mm,
        fall_speed_m_s := class_sets.fall_speed_m_s,
        concentration_per_m3_mm := list_transform(  -- noqa: LT01
            class_sets.swept_m3_mm_s,  -- noqa: PRS
            lambda swept, size_class: coalesce(
                by_interval.counts[list_position(by_interval.filled_classes, size_class)], 0
            ) / (swept * series.observed_s)
        )
    ) as spectrum
from series
inner join by_interval using (station_id, integration_s, interval_start_utc)
inner join class_sets using (class_set)
-- An interval whose rain came partly from another instrument has no one spectrum.
where abs(by_interval.rain_mm - series.rain_mm) < 1e-9
order by series.station_id, series.integration_s, series.interval_start_utc
