-- The rain zone of ITU-R P.837-1 that lies nearest to each station's curve.

-- Owolawi's thesis, 3.6.
with differences as (
    select
        curves.station_id,
        zones.zone,
        curves.origin,
        sum(abs(curves.rain_rate_mm_h - p837_zone_rain_rate(curves.percent_time, zones.zone)))
            as difference_mm_h
    from {{ ref('rain_curves') }} as curves
    inner join {{ ref('stations') }} as stations using (station_id)
    cross join {{ ref('p837_zones') }} as zones
    where
        {{ is_design_curve('curves', 'stations') }}
        and curves.percent_time in (1, 0.3, 0.1, 0.03, 0.01)
    group by all
    having count(*) = 5
)

select
    station_id,
    zone,
    difference_mm_h,
    lead(zone) over nearest as next_zone,
    lead(difference_mm_h) over nearest as next_difference_mm_h,
    origin
from differences
window nearest as (partition by station_id order by round(difference_mm_h, 9), zone)
qualify row_number() over nearest = 1
order by station_id
