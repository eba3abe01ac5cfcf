-- The step in depth of each series: the size of the tips that it was made from.
with sources as (
    select
        station_id,
        step_s as interval_s,
        nullif(quantile_disc(coalesce(tip_mm, 0), 0.5), 0) as tip_mm,
        avg(is_spread::integer) >= 0.5 as is_spread,
        false as is_tip_log
    from {{ ref('int_gauge_blocks') }}
    group by station_id, step_s
    union all
    select
        station_id,
        files.tip_interval_s as interval_s,
        round(quantile_disc(tips.rain_mm, 0.05), 6) as tip_mm,
        any_value(stations.tip_method) = 'spread' as is_spread,
        true as is_tip_log
    from {{ ref('int_tips') }} as tips
    inner join {{ ref('stg_files') }} as files using (file_id, station_id)
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where tips.quality_flag is null and files.content = 'tips'
    group by station_id, files.tip_interval_s
)

-- A series that is made from several kinds of log is as coarse as the coarsest.
select
    station_id,
    times.integration_s,
    sources.tip_mm,
    coalesce(sources.is_spread, false) as is_spread,
    coalesce(sources.is_tip_log, false) as is_tip_log
from {{ ref('int_integration_times') }} as times
left join sources using (station_id, interval_s)
qualify row_number() over (
    partition by station_id, times.integration_s
    order by sources.tip_mm desc nulls last, sources.is_spread asc, sources.is_tip_log asc
) = 1
