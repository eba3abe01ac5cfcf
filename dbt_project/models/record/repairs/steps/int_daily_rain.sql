-- Each observed day's rain, beside what that part of a day usually brings in the wet season.
with parts as (
    select
        station_id,
        date_trunc('day', start_utc) as day_utc,
        interval_s as observed_s,
        rain_mm
    from {{ ref('int_logged_readings') }}
    where rain_mm > 0
    union all
    select
        station_id,
        day_utc,
        {{ seconds_between(
            'greatest(start_utc, day_utc)', 'least(end_utc, day_utc + interval 1 day)'
        ) }} as observed_s,
        0 as rain_mm
    from (
        select *, unnest(range(date_trunc('day', start_utc), end_utc, interval 1 day)) as day_utc
        from {{ ref('int_logged_readings') }}
        where rain_mm = 0
    )
),

days as (
    select
        station_id,
        day_utc,
        year(day_utc) as year,
        month(day_utc) as month,
        sum(observed_s) / 86400 as observed_days,
        round(sum(rain_mm), 6) as rain_mm
    from parts
    group by all
),

months as (
    select
        station_id,
        year,
        month,
        if(sum(observed_days) >= 15, sum(rain_mm) / sum(observed_days), null) as daily_mm
    from days
    group by all
),

-- Other years can show that a place is drier than its map, but may have had the same fault. Without
-- a map, they are all that there is.
compared as (
    select
        months.*,
        maps.usual_mm / {{ month_days('month') }} as maps_mm,
        maps.temperature_c,
        max(months.daily_mm) over other_years as wettest_mm,
        quantile_disc(months.daily_mm, 0.5) over other_years as middle_mm,
        case
            when maps_mm is null then middle_mm
            else greatest(least(wettest_mm, maps_mm), maps_mm / 3)
        end as usual_daily_mm
    from months
    left join {{ ref('stg_usual_rain') }} as maps using (station_id, month)
    window other_years as (
        partition by station_id, month
        rows between unbounded preceding and unbounded following exclude current row
    )
),

-- A dry season may bring nothing at all, and a gauge may rightly miss snow.
seasons as (
    select
        *,
        usual_daily_mm >= 2 / 3 * avg(usual_daily_mm) over (partition by station_id)
        and coalesce(temperature_c > 2, true) as is_wet_season
    from compared
)

select
    station_id,
    days.day_utc,
    days.observed_days,
    days.rain_mm,
    round(if(seasons.is_wet_season, seasons.usual_daily_mm * days.observed_days, 0), 6) as usual_mm
from days
inner join seasons using (station_id, year, month)
