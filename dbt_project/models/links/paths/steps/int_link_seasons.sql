-- The days of each link's seasons: its station's, or else the folder's, or else its hemisphere's.
{{ config(materialized='ephemeral') }}

with links as (
    select * from {{ source('settings', 'links') }}
),

starts as (
    select link_id, seasons.season, seasons.start_month, seasons.start_day
    from links
    inner join {{ ref('int_seasons') }} as seasons using (station_id)
    union all
    select link_id, unnest(seasons, recursive := true) as season from links
    where station_id is null
    union all
    select
        links.link_id,
        if(links.lat_deg >= 0, usual.northern, usual.southern) as season,
        usual.start_month,
        1 as start_day
    from links
    cross join {{ ref('meteorological_seasons') }} as usual
    where links.station_id is null and len(links.seasons) = 0
),

first_days as (
    select link_id, season, dayofyear(make_date(2001, start_month, start_day)) as first_day
    from starts
)

select
    *,
    coalesce(
        lead(first_day) over (partition by link_id order by first_day),
        min(first_day) over (partition by link_id) + 365
    ) - first_day as days
from first_days
