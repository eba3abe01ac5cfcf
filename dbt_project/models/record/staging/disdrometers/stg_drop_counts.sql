-- A disdrometer's counts in each size class, as raindrops or as other particles, with their depth.
with counted as (
    select
        files.station_id,
        counts.file_id,
        counts.line,
        counts.size_class,
        counts.drops,
        counts.speed_m_s,
        classes.diameter_mm,
        classes.area_mm2,
        classes.fall_speed_m_s
    from {{ source('raw', 'drop_counts') }} as counts
    inner join {{ ref('stg_files') }} as files using (file_id)
    inner join {{ ref('stg_size_classes') }} as classes using (class_set, size_class)
),

-- Snow falls too slowly for its size, hail and splashes too fast. Lasers overrate the speed of
-- small drops, which therefore get more room. An impact disdrometer measures no speed.
judged as (
    select
        counted.*,
        counted.fall_speed_m_s * stations.fall_speed_tolerance_pct / 100 as tolerance_m_s,
        counted.speed_m_s is null or (
            counted.diameter_mm between stations.min_drop_mm and stations.max_drop_mm
            and counted.speed_m_s between counted.fall_speed_m_s - tolerance_m_s
            and counted.fall_speed_m_s + greatest(tolerance_m_s, stations.fall_speed_excess_m_s)
        ) as is_rain
    from counted
    inner join {{ ref('stg_stations') }} as stations using (station_id)
)

select
    file_id,
    line,
    size_class,
    is_rain,
    sum(drops)::bigint as drops,
    sum(drops) * any_value(pi() / 6 * diameter_mm ** 3 / area_mm2) as rain_mm
from judged
group by file_id, line, size_class, is_rain
order by file_id, line, size_class
