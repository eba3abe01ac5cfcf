-- The day on which each of a station's seasons begins: from its settings, or else by its
-- hemisphere.
select station_id, season, start_month, start_day
from {{ source('settings', 'seasons') }}

union all

-- Without a latitude nobody knows which months are summer, so they go by their initials.
select
    stations.station_id,
    case
        when stations.lat_deg >= 0 then seasons.northern
        when stations.lat_deg < 0 then seasons.southern
        else seasons.months
    end as season,
    seasons.start_month,
    1 as start_day
from {{ ref('stg_stations') }} as stations
cross join {{ ref('meteorological_seasons') }} as seasons
anti join {{ source('settings', 'seasons') }} as own on stations.station_id = own.station_id
