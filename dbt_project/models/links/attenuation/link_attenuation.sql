{% set site = 'altitude_km, rain_height_km' %}

with inputs as (
    select
        links.* exclude (r001_mm_h, r001_is_reliable),
        rates.* exclude (link_id),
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
        p530_attenuation_by_law(annual_pct, r001_mm_h, k, alpha, frequency_ghz, length_km) as p530,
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
        end as crane
    from inputs
),

estimates as (
    select * from by_method
    unpivot (fade_db for method in (p618, p530, effective_path, uniform_storm, sam, crane))
),

from_curves as (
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
),

from_series as (
    select
        link_id,
        'synthetic_storm' as method,
        laws.law,
        curves.period_type,
        curves.period,
        curves.percent_time,
        'measured' as origin,
        curves.attenuation_db,
        -- One storm can fill any number of samples, in a record too short for an R0.01.
        curves.is_reliable and coalesce(stations.r001_is_reliable, false) as is_reliable
    from {{ ref('int_fade_exceedance') }} as curves
    inner join {{ ref('links') }} using (link_id)
    inner join {{ ref('stations') }} as stations using (station_id)
    inner join {{ ref('link_laws') }} as laws using (link_id)
    where curves.model = {{ model_name("'synthetic_storm'", 'laws.law') }}
),

fades as (
    select * from from_curves
    union all by name
    select * from from_series
),

ranged as (
    select
        fades.*,
        links.design_model,
        fades.period_type = links.design_period
        and (fades.origin = 'maps') = (links.r001_origin = 'maps') as is_design_period,
        if(
            links.length_km is null,
            links.frequency_ghz <= 55,
            links.frequency_ghz <= 100 and links.length_km <= 60
        ) as is_itu_path,
        fades.annual_pct between {{ itu_smallest_percent() }}
        and {{ itu_largest_percent('fades.method') }} as is_itu_percent,
        links.rain_path_km * cos(radians(coalesce(links.elevation_deg, 0))) as ground_km,
        case fades.method
            when links.design_model then is_itu_path and is_itu_percent
            when 'effective_path' then is_itu_path
            when 'crane' then ground_km <= {{ crane_longest_km() }}
            when 'synthetic_storm' then links.series_s = 60
            else true
        end as is_in_range
    from fades
    inner join {{ ref('links') }} as links using (link_id)
)

select
    link_id,
    {{ model_name('method') }} as model,
    period_type,
    period,
    percent_time,
    attenuation_db,
    low_db,
    high_db,
    method,
    law,
    rain_rate_mm_h,
    r001_mm_h,
    origin as r001_origin,
    is_design_period,
    model = design_model as is_design_model,
    is_in_range,
    is_reliable
from ranged
where attenuation_db is not null
order by link_id, model, period_type, period, percent_time
