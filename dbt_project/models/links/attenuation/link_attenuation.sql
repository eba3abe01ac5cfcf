-- The attenuation that each model of rain gives a link, for each percentage of time.
with from_series as (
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
    select * from {{ ref('int_curve_attenuation') }}
    union all by name
    select * from from_series
),

-- Whether each row lies within the range for which its model is stated.
ranged as (
    select
        fades.*,
        links.design_model,
        fades.period_type = links.design_period
        and (fades.origin = 'maps') = (links.r001_origin = 'maps') as is_design_period,
        fades.annual_pct between {{ itu_smallest_percent() }}
        and {{ itu_largest_percent('fades.method') }} as is_itu_percent,
        links.rain_path_km * cos(radians(coalesce(links.elevation_deg, 0))) as ground_km,
        case fades.method
            when links.design_model then links.is_in_range and is_itu_percent
            when 'effective_path' then links.is_in_range
            when 'crane' then ground_km <= {{ crane_longest_km() }}
            when 'silva_mello' then links.length_km >= 2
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
