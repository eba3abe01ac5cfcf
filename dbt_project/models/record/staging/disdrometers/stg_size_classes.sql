-- Each disdrometer's size classes, with the volume of air that each samples in a second.
with classes as (
    select
        class_set,
        size_class,
        diameter_mm,
        width_mm,
        area_mm2,
        coalesce(fall_speed_m_s, drop_fall_speed(diameter_mm)) as fall_speed_m_s
    from {{ source('raw', 'size_classes') }}
)

select
    *,
    size_class = max(size_class) over (partition by class_set) as is_last_class,
    area_mm2 * 1e-6 * fall_speed_m_s * width_mm as swept_m3_mm_s
from classes
