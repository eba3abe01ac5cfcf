-- The outage that a link's margin leaves by ITU's own model, which is inverted exactly.
{{ config(materialized='ephemeral') }}

with curves as (
    select
        link_id,
        model,
        period_type,
        period,
        is_design_period,
        is_design_model,
        bool_or(is_in_range) as is_in_range,
        bool_and(is_reliable) as is_reliable
    from {{ ref('link_attenuation') }}
    where is_design_model and period_type != 'concurrent'
    group by all
),

solved as (
    select
        curves.*,
        rates.estimate,
        links.worst_month_q1,
        links.worst_month_beta,
        if(
            curves.model = 'p530',
            p530_percent_time(
                links.fade_margin_db,
                rates.r001_mm_h,
                links.frequency_ghz,
                links.length_km,
                links.tilt_deg,
                links.revision
            ),
            p618_percent_time(
                links.fade_margin_db,
                rates.r001_mm_h,
                links.frequency_ghz,
                links.elevation_deg,
                links.tilt_deg,
                links.lat_deg,
                links.altitude_km,
                links.rain_height_km
            )
        ) as solved_pct,
        if(links.rain_path_km > 0, links.least_outage_pct, 0) as least_pct,
        -- Beyond their stated range, ITU's curves promise fades for most of the year.
        least(greatest(solved_pct, least_pct), {{ itu_largest_percent('curves.model') }})
            as annual_pct
    from curves
    inner join {{ ref('links') }} as links using (link_id)
    inner join {{ ref('int_link_rates') }} as rates using (link_id, period_type, period)
    where
        links.fade_margin_db is not null
        and rates.percent_time = 0.01
        and rates.r001_mm_h is not null
)

select
    link_id,
    model,
    period_type,
    period,
    estimate,
    case
        when period_type = 'worst_month' and annual_pct > 0
            then p841_worst_month(nullif(annual_pct, 0), worst_month_q1, worst_month_beta)
        else annual_pct
    end as outage_pct,
    case
        when solved_pct > annual_pct then 'at_most'
        when solved_pct < annual_pct then 'at_least'
        when annual_pct = 0 or annual_pct > {{ itu_smallest_percent() }} then 'exact'
        else 'at_least'
    end as bound,
    is_design_period,
    is_design_model,
    is_in_range,
    is_reliable
from solved
