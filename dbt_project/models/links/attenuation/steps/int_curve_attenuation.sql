-- The attenuation by each model that runs on a distribution of rain rate, and not on a series.
{{ config(materialized='ephemeral') }}

{% set site = 'altitude_km, rain_height_km' %}

with inputs as (
    select
        rates.*,
        links.frequency_ghz,
        links.tilt_deg,
        links.elevation_deg,
        links.length_km,
        links.lat_deg,
        links.altitude_km,
        links.rain_height_km,
        links.revision,
        laws.* exclude (link_id)
    from {{ ref('links') }} as links
    inner join {{ ref('int_link_rates') }} as rates using (link_id)
    inner join {{ ref('link_laws') }} as laws using (link_id)
),

-- A function is NULL on the kind of path that it is not for, as that lacks one of its arguments.
by_method as (
    select
        *,
        p618_attenuation_by_law(
            annual_pct, r001_mm_h, k, alpha, frequency_ghz, elevation_deg, lat_deg, {{ site }}
        ) as p618,
        p530_attenuation_by_law(
            annual_pct, r001_mm_h, k, alpha, frequency_ghz, length_km, revision
        ) as p530,
        {{ effective_path_attenuation('rain_rate_mm_h') }} as effective_path,
        case
            when has_storm then synthetic_storm_attenuation(
                rain_rate_mm_h, rain_km, melting_km, k, alpha, melting_k, melting_alpha
            )
        end as uniform_storm,
        case
            when law = 'p838' then sam_rain_attenuation(
                rain_rate_mm_h,
                frequency_ghz,
                elevation_deg,
                tilt_deg,
                altitude_km,
                {{ isotherm_height() }}
            )
        end as sam,
        case
            when law = 'p838' then coalesce(
                crane_rain_attenuation(rain_rate_mm_h, frequency_ghz, length_km, tilt_deg),
                crane_slant_attenuation(
                    rain_rate_mm_h, frequency_ghz, elevation_deg, tilt_deg, {{ site }}
                )
            )
        end as crane,
        case
            when law = 'p838' then silva_mello_rain_attenuation(
                rain_rate_mm_h, frequency_ghz, length_km, tilt_deg
            )
        end as silva_mello
    from inputs
),

estimates as (
    select * from by_method
    unpivot (
        fade_db for method in (p618, p530, effective_path, uniform_storm, sam, crane, silva_mello)
    )
)

-- An interval takes all three estimates of the rain.
select
    link_id,
    method,
    law,
    period_type,
    period,
    percent_time,
    annual_pct,
    origin,
    any_value(fade_db) filter (where estimate = 'central') as attenuation_db,
    if(count(*) = 3, min(fade_db), null) as low_db,
    if(count(*) = 3, max(fade_db), null) as high_db,
    any_value(r001_mm_h) filter (where estimate = 'central') as r001_mm_h,
    any_value(rain_rate_mm_h) filter (where estimate = 'central') as rain_rate_mm_h,
    bool_and(if(method in ('p618', 'p530'), r001_is_reliable, rate_is_reliable)) as is_reliable
from estimates
group by link_id, method, law, period_type, period, percent_time, annual_pct, origin
