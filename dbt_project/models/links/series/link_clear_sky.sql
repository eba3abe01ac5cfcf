-- The clear-sky level that each link's fades are measured from, every five minutes.
{% set in_time = 'partition by link_id order by start_utc' %}

with blocks as (
    select
        link_id,
        time_bucket(interval 5 minute, start_utc) as start_utc,
        median(level_db) as median_db,
        min(level_db) as lowest_db,
        avg(level_db) as mean_db,
        avg(level_db ** 2) as mean_square,
        count(level_db) < count(*) as is_unlocked
    from {{ ref('stg_levels') }}
    group by all
),

rain as (
    select
        links.link_id,
        series.interval_start_utc as start_utc,
        series.interval_start_utc + to_seconds(series.integration_s) as end_utc
    from {{ ref('links') }} as links
    inner join {{ ref('rain_series') }} as series
        on links.station_id = series.station_id and links.series_s = series.integration_s
    where series.rain_rate_mm_h >= 0.1 and links.link_id in (select link_id from blocks)
),

-- A fade is under both the day before and the day after. A step in the level is under only one.
-- So is an outage of days, but that lies far under its fortnight.
compared as (
    select
        *,
        sqrt(greatest(avg(mean_square) over nearby - (avg(mean_db) over nearby) ** 2, 0))
            as spread_db,
        least(
            median(median_db) over ({{ in_time }} range interval 1 day preceding),
            median(median_db) over (
                {{ in_time }} range between current row and interval 1 day following
            )
        ) as usual_db,
        median(median_db) over (
            {{ in_time }} range between interval 7 day preceding and interval 7 day following
        ) as fortnight_db,
        start_utc - lag(start_utc) over ({{ in_time }}) > interval 1 day as follows_gap
    from blocks
    window nearby as (
        {{ in_time }} range between interval 15 minute preceding and interval 15 minute following
    )
),

noise as (
    select link_id, median(spread_db) as noise_db from compared
    group by all
),

-- Rain can cross the path and miss the gauge, so the signal is a witness too. A level that
-- flickers between whole decibels has a spread of 0.5 dB.
judged as (
    select
        compared.*,
        coalesce(rain.end_utc > compared.start_utc, false) as has_rain,
        coalesce(
            has_rain
            or is_unlocked
            or spread_db > greatest(0.55, 2 * noise.noise_db)
            or lowest_db < usual_db - settings.max_drift_db - 3 * noise.noise_db
            or lowest_db < fortnight_db - settings.max_drift_db - 8,
            false
        ) as is_disturbed
    from compared
    inner join noise using (link_id)
    inner join {{ source('settings', 'links') }} as settings using (link_id)
    asof left join rain
        on
            compared.link_id = rain.link_id
            and compared.start_utc + interval 5 minute > rain.start_utc
),

-- Rain is on the path before it is at the gauge, and an antenna takes time to dry.
padded as (
    select
        *,
        bool_or(is_disturbed) over (
            {{ in_time }} range between interval 1 hour preceding and interval 30 minute following
        ) as is_held,
        count(*) filter (where follows_gap) over ({{ in_time }}) as stretch
    from judged
),

followed as (
    select
        *,
        case
            when not is_held then median(if(is_held, null, median_db)) over (
                {{ in_time }} range between interval 30 minute preceding
                and interval 30 minute following
            )
        end as clear_db
    from padded
)

-- A record that opens in rain takes the first clear sky after it; one that never clears, its best.
select
    link_id,
    start_utc,
    coalesce(
        last_value(clear_db ignore nulls) over (partition by link_id, stretch order by start_utc),
        last_value(clear_db ignore nulls) over (
            partition by link_id, stretch order by start_utc desc
        ),
        max(median_db) over (partition by link_id, stretch)
    ) as reference_db,
    median_db as level_db,
    is_held,
    has_rain
from followed
order by link_id, start_utc
