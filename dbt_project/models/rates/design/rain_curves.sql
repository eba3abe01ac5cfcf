-- The one-minute and 30-second curves to plan with: measured or published, or else converted.
with pooled as (
    select
        station_id,
        integration_s,
        origin,
        {{ curve_lists() }}
    from {{ ref('rain_exceedance') }}
    where period_type = 'all'
    group by station_id, integration_s, origin
),

on_grid as (
    select
        station_id,
        integration_s,
        period_type,
        period,
        percent_time,
        rain_rate_mm_h,
        is_reliable,
        origin
    from {{ ref('rain_exceedance') }}
    where origin = 'measured'
    union all by name
    select
        station_id,
        integration_s,
        'worst_month' as period_type,
        'worst_month' as period,
        percent_time,
        rain_rate_mm_h,
        is_reliable,
        'measured' as origin
    from {{ ref('rain_worst_month_curve') }}
    union all by name
    select
        pooled.station_id,
        pooled.integration_s,
        pooled.origin,
        'all' as period_type,
        'all' as period,
        grid.percent_time,
        curve_rain_rate(grid.percent_time, pooled.percents, pooled.rates_mm_h) as rain_rate_mm_h
    from pooled
    cross join {{ ref('percent_times') }} as grid
    where pooled.origin = 'published'
),

-- How much a rate gains depends on how rare it is in the whole year, not in its own season.
-- Where several percentages have that rate, the nearest to its own is taken.
with_rarity as (
    select
        on_grid.*,
        pooled.rates_mm_h[1] as top_mm_h,
        case
            when period_type in ('all', 'average_year') then percent_time
            when rain_rate_mm_h > pooled.rates_mm_h[1] then least(percent_time, pooled.percents[1])
            when rain_rate_mm_h < pooled.rates_mm_h[-1]
                then greatest(percent_time, pooled.percents[-1])
            else least(
                curve_percent_time(rain_rate_mm_h, pooled.percents, pooled.rates_mm_h),
                greatest(percent_time, coalesce(
                    pooled.percents[list_position(pooled.rates_mm_h, rain_rate_mm_h)], 100
                ))
            )
        end as annual_pct
    from on_grid
    inner join pooled using (station_id, integration_s)
    semi join {{ ref('int_curve_sources') }} as conversions
        on
            on_grid.station_id = conversions.station_id
            and on_grid.integration_s = conversions.from_integration_s
    where rain_rate_mm_h is not null
),

bounded as (
    select with_rarity.*, bounds.low_mm_h, bounds.high_mm_h
    from with_rarity
    left join {{ ref('rain_uncertainty') }} as bounds
        using (station_id, integration_s, period_type, percent_time)
),

sources as (
    select *, false as is_fitted from bounded
    union all by name
    select *, true as is_fitted from ({{ with_fitted_tails('bounded') }})
),

converted as (
    select
        conversions.station_id,
        conversions.integration_s,
        sources.period_type,
        sources.period,
        sources.percent_time,
        {% for rate in ('rain_rate_mm_h', 'low_mm_h', 'high_mm_h') %}
            {% set arguments = capped(rate) ~ ', coalesce(u, 1), coalesce(v, 1)' %}
            convert_rain_rate(
                {{ capped('convert_power_law(' ~ arguments ~ ')') }},
                sources.annual_pct,
                conversions.via_s + {{ smoothing_s('spread_tip_mm', 'sources.rain_rate_mm_h') }},
                conversions.integration_s
            ) as {{ rate }},
        {% endfor %}
        if(conversions.law is null, sources.origin, 'converted') as origin,
        conversions.law,
        conversions.from_integration_s,
        sources.is_reliable
        and conversions.from_integration_s <= {{ coarsest_reliable_s() }} as is_reliable
    from {{ ref('int_curve_sources') }} as conversions
    inner join sources
        on
            conversions.station_id = sources.station_id
            and conversions.from_integration_s = sources.integration_s
            and {{ converts_fitted_tail('conversions') }} = sources.is_fitted
)

select * from ({{ with_conversion_error('converted') }})
order by all
