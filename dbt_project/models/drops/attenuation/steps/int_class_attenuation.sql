-- The specific attenuation that each size class gives, at each frequency that a station needs.

-- Attenuation is linear in N(D). With what one unit of each class contributes, that of any
-- spectrum is a dot product.
with frequencies as (
    select station_id, unnest(frequencies_ghz) as frequency_ghz from {{ ref('stg_stations') }}
    union distinct
    select station_id, frequency_ghz from {{ source('settings', 'links') }}
),

units as (
    select
        *,
        struct_pack(
            diameter_mm := [diameter_mm],
            width_mm := [width_mm],
            fall_speed_m_s := [fall_speed_m_s],
            concentration_per_m3_mm := [1]
        ) as spectrum
    from {{ ref('stg_size_classes') }}
),

-- ITU has no coefficients for spheres; those of circular polarisation lie between H and V.
polarizations (polarization, tilt_deg) as (
    values ('H', 0), ('V', 90), ('sphere', 45)
),

by_class as (
    select
        sets.station_id,
        sets.class_set,
        units.size_class,
        frequencies.frequency_ghz,
        polarizations.*,
        if(
            polarization = 'sphere',
            mie_specific_attenuation(spectrum, frequency_ghz, water_temperature_c),
            tmatrix_specific_attenuation(spectrum, frequency_ghz, 0, tilt_deg, water_temperature_c)
        ) as db_km
    from (select distinct station_id, class_set from {{ ref('stg_files') }}) as sets
    inner join units using (class_set)
    inner join frequencies using (station_id)
    inner join {{ ref('stg_stations') }} using (station_id)
    cross join polarizations
)

select
    station_id,
    class_set,
    frequency_ghz,
    polarization,
    tilt_deg,
    list(db_km order by size_class) as unit_db_km
from by_class
group by all
