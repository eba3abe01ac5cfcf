-- The rain that each calendar month usually brings to each station that has coordinates: ITU's,
-- scaled to the station's annual_mm where that is known.
with mapped as (
    select
        station_id,
        annual_mm,
        p837_monthly_rain(lat_deg, lon_deg) as monthly_mm,
        p1510_temperatures(lat_deg, lon_deg) as temperatures_c
    from {{ ref('stg_stations') }}
    where lat_deg is not null
)

select
    station_id,
    unnest(range(1, 13))::integer as month,
    unnest(monthly_mm) * coalesce(annual_mm / nullif(list_sum(monthly_mm), 0), 1) as usual_mm,
    unnest(temperatures_c) as temperature_c
from mapped
