-- Cuts the synthetic storm's path into the lengths that the storm crosses in each interval of rain.
with paths as (
    select
        links.link_id,
        links.series_s,
        coalesce(links.elevation_deg, 0) as elevation_deg,
        settings.storm_speed_m_s,
        laws.rain_km,
        laws.melting_km,
        ceil(500 * links.rain_path_km / settings.storm_speed_m_s / links.series_s)::integer as reach
    from {{ ref('links') }} as links
    inner join {{ ref('link_laws') }} as laws using (link_id)
    inner join {{ source('settings', 'links') }} as settings using (link_id)
    where laws.law = 'p838' and links.series_s is not null
),

offsets as (
    select *, series_s * unnest(range(-reach, reach + 1)) as offset_s from paths
),

slices as (
    select
        link_id,
        offset_s,
        unnest(synthetic_storm_slice(
            offset_s - series_s / 2,
            offset_s + series_s / 2,
            storm_speed_m_s,
            elevation_deg,
            rain_km,
            melting_km
        )) as slice
    from offsets
)

select * from slices
where rain_km + melting_km > 1e-9 or offset_s = 0
