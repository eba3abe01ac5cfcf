-- Each tip once, however many downloads hold it, with those of a service visit flagged.

-- Where downloads overlap, each moment belongs to one file. Matching tips by their stamps would
-- count the rain twice whenever a re-saved copy has lost its seconds.
with owned as (
    select tips.*
    from {{ ref('stg_tips') }} as tips
    inner join {{ ref('stg_files') }} as files using (file_id, station_id)
    anti join {{ ref('int_tip_spans') }} as better
        on
            tips.station_id = better.station_id
            and files.precedence > better.precedence
            and tips.stamp_utc between better.start_utc and better.end_utc
            -- A counter's first row is where it starts from, and holds no tip.
            and (tips.stamp_utc > better.start_utc or not better.is_counter)
    where tips.rain_mm > 0 or tips.quality_flag is not null
),

hours_after_tips as (
    select station_id, stamp_utc as start_utc, stamp_utc + interval 1 hour as end_utc
    from owned
    where quality_flag is null
),

showers as (
    {{ merge_spans('hours_after_tips', 'station_id') }}
),

-- Rain that goes on well before or after a visit is rain.
services as (
    select showers.*
    from showers
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    semi join {{ ref('stg_tips') }} as visits
        on
            showers.station_id = visits.station_id
            and visits.is_visit
            and visits.stamp_utc < showers.start_utc + to_seconds(stations.service_window_s)
            and visits.stamp_utc
            > showers.end_utc - to_seconds(3600 + stations.service_window_s)
)

select
    owned.station_id,
    owned.file_id,
    owned.line,
    owned.stamp_utc,
    owned.watched_since_utc,
    owned.rain_mm,
    coalesce(owned.quality_flag, if(services.station_id is null, null, 'service_tip'))
        as quality_flag
from owned
left join services
    on
        owned.station_id = services.station_id
        and owned.stamp_utc between services.start_utc and services.end_utc
