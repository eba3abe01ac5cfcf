-- Warnings that a slant path's altitude, and with it the depth of rain above it, may be wrong.
{{ config(materialized='ephemeral') }}

with subjects as (
    select
        link_id,
        case
            when altitude_origin = 'valley'
                then
                    format(
                        'It has no altitude, and the terrain is too rough for ITU''s map, which'
                        || ' gives {:.2f} km. To be safe it is planned at {:.2f} km, as in a'
                        || ' valley. Set altitude_km.',
                        maps_altitude_km, altitude_km
                    )
            when abs(altitude_km - maps_altitude_km) > 0.4 + 3 * terrain_deviation_km then format(
                'Its altitude is {:g} km, where ITU''s map gives {:.2f} km. Check its coordinates,'
                || ' and that altitude_km is in kilometres.',
                altitude_km, maps_altitude_km
            )
        end as altitude
    from {{ ref('int_link_altitude') }}
    -- A hop has no rain height, and a link above its own has that warning instead.
    where link_id in (
        select link_id from {{ ref('links') }}
        where altitude_km < rain_height_km
    )
)

{{ as_notes('subjects', 'link_id') }}
