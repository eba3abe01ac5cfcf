-- The rain rates that each link's models run on, for each period and percentage of time.
with links as (
    select * from {{ ref('links') }}
    where rain_path_km is not null
),

curves as (
    select
        links.link_id,
        rates.period_type,
        rates.period,
        rates.percent_time,
        unnest(['central', 'low', 'high']) as estimate,
        unnest([rates.rain_rate_mm_h, rates.low_mm_h, rates.high_mm_h]) as rain_rate_mm_h,
        rates.origin,
        rates.is_reliable and links.rain_choice = 'record' as is_reliable
    from links
    inner join {{ ref('rain_curves') }} as rates using (station_id)
    where
        links.r001_origin != 'maps'
        and rates.integration_s = 60
        and rates.period_type in ('all', 'average_year', 'season', 'worst_month')
    union all
    select
        links.link_id,
        'average_year' as period_type,
        'average_year' as period,
        grid.percent_time,
        'central' as estimate,
        p837_rain_rate(grid.percent_time, links.lat_deg, links.lon_deg) as rain_rate_mm_h,
        'maps' as origin,
        null as is_reliable
    from links
    cross join {{ ref('percent_times') }} as grid
    where links.r001_origin = 'maps'
    union all
    select
        links.link_id,
        'season' as period_type,
        seasons.season as period,
        grid.percent_time,
        'central' as estimate,
        p837_season_rain_rate(
            grid.percent_time, links.lat_deg, links.lon_deg, seasons.first_day, seasons.days
        ) as rain_rate_mm_h,
        'maps' as origin,
        null as is_reliable
    from links
    inner join {{ ref('int_link_seasons') }} as seasons using (link_id)
    cross join {{ ref('percent_times') }} as grid
    where links.r001_origin = 'maps'
    union all
    select
        link_id,
        'concurrent' as period_type,
        'concurrent' as period,
        percent_time,
        'central' as estimate,
        rain_rate_mm_h,
        'measured' as origin,
        is_reliable
    from {{ ref('int_concurrent_rates') }}
),

known as (
    select
        link_id,
        period_type,
        period,
        percent_time,
        estimate,
        origin,
        is_reliable,
        {{ capped('rain_rate_mm_h') }} as rain_rate_mm_h
    from curves
    where curves.rain_rate_mm_h is not null
),

periods as (
    select
        link_id,
        period_type,
        period,
        estimate,
        any_value(origin) as origin,
        any_value(rain_rate_mm_h) filter (where percent_time = 0.01) as r001_mm_h,
        any_value(is_reliable) filter (where percent_time = 0.01) as r001_is_reliable,
        {{ curve_lists() }}
    from known
    where period_type != 'worst_month'
    group by all
),

-- ITU's models reach the worst month from the year, by P.841.
with_worst_month as (
    select * from periods
    union all
    select periods.* replace ('worst_month' as period_type, 'worst_month' as period)
    from periods
    inner join links using (link_id)
    where periods.period_type = links.design_period
),

on_grid as (
    select
        periods.*,
        grid.percent_time,
        {{ annual_percent('grid.percent_time', 'periods.period_type', 'links') }} as annual_pct,
        periods.period_type = 'worst_month' and periods.link_id not in (
            select link_id from known
            where period_type = 'worst_month'
        ) as is_from_year
    from with_worst_month as periods
    inner join links using (link_id)
    cross join {{ ref('percent_times') }} as grid
)

-- So do the other models, where no worst month was measured.
select
    on_grid.link_id,
    on_grid.period_type,
    on_grid.period,
    on_grid.estimate,
    on_grid.origin,
    on_grid.r001_mm_h,
    on_grid.r001_is_reliable,
    on_grid.percent_time,
    on_grid.annual_pct,
    case
        when on_grid.is_from_year then curve_rain_rate(annual_pct, percents, rates_mm_h)
        else known.rain_rate_mm_h
    end as rain_rate_mm_h,
    if(on_grid.is_from_year, on_grid.r001_is_reliable, known.is_reliable) as rate_is_reliable
from on_grid
left join known using (link_id, period_type, period, estimate, percent_time)
