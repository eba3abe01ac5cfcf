-- Turns tips into readings at a fixed step, by spreading each over the time in which its bucket
-- filled, or by counting them.
with spans as (
    {{ merge_spans(ref('int_tip_spans'), 'station_id, interval_s') }}
),

tips as (
    select
        tips.station_id,
        files.tip_interval_s as interval_s,
        tips.stamp_utc,
        min(tips.file_id) as file_id,
        min(tips.line) as line,
        min(tips.watched_since_utc) filter (where files.content = 'samples') as sampled_since_utc,
        sum(tips.rain_mm) as rain_mm
    from {{ ref('int_tips') }} as tips
    inner join {{ ref('stg_files') }} as files using (file_id, station_id)
    where tips.quality_flag is null
    group by all
),

-- A tip that is excluded must leave no rain before the exclusion.
excluded as (
    select tips.station_id, tips.stamp_utc, min(exclusions.start_utc) as since_utc
    from tips
    inner join {{ source('settings', 'exclusions') }} as exclusions
        on
            tips.station_id = exclusions.station_id
            and tips.stamp_utc > exclusions.start_utc
            and tips.stamp_utc < exclusions.end_utc
    group by all
),

-- A bucket fills in the time since it last tipped. The very first tip of a span has no such
-- time, and is taken to have filled as fast as the next.
fillings as (
    select
        tips.station_id,
        tips.interval_s,
        tips.file_id,
        tips.line,
        tips.rain_mm,
        stations.clock_offset_s,
        stations.tip_method = 'count' and tips.sampled_since_utc is null as is_counted,
        case
            when is_counted
                then {{ clock_floor('tips.stamp_utc', 'tips.interval_s', 'clock_offset_s') }}
            when tips.sampled_since_utc < tips.stamp_utc then tips.sampled_since_utc
            else greatest(
                tips.stamp_utc - to_seconds(stations.longest_tip_s),
                excluded.since_utc,
                coalesce(
                    lag(tips.stamp_utc) over in_span,
                    nullif(spans.start_utc, tips.stamp_utc),
                    tips.stamp_utc - (lead(tips.stamp_utc) over in_span - tips.stamp_utc)
                )
            )
        end as from_utc,
        tips.stamp_utc
    from tips
    asof inner join spans
        on
            tips.station_id = spans.station_id
            and tips.interval_s = spans.interval_s
            and tips.stamp_utc >= spans.start_utc
    inner join {{ ref('stg_stations') }} as stations on tips.station_id = stations.station_id
    left join excluded
        on tips.station_id = excluded.station_id and tips.stamp_utc = excluded.stamp_utc
    window in_span as (
        partition by tips.station_id, tips.interval_s, spans.start_utc order by tips.stamp_utc
    )
),

touched as (
    select
        *,
        if(is_counted, from_utc + to_seconds(interval_s), stamp_utc) as to_utc,
        unnest(range(
            {{ clock_floor('from_utc', 'interval_s', 'clock_offset_s') }},
            to_utc,
            to_seconds(interval_s)
        )) as start_utc
    from fillings
),

shares as (
    select *, start_utc + to_seconds(interval_s) as end_utc from touched
),

wet as (
    select
        station_id,
        interval_s,
        start_utc,
        end_utc,
        arg_min(file_id, stamp_utc) as file_id,
        arg_min(line, stamp_utc) as line,
        sum(
            rain_mm
            * epoch(least(to_utc, end_utc) - greatest(from_utc, start_utc))
            / epoch(to_utc - from_utc)
        ) as rain_mm
    from shares
    group by all
),

-- The watched time, in whole intervals, less the wet ones.
edges as (
    select
        spans.station_id,
        spans.interval_s,
        unnest([
            {{ clock_floor('spans.start_utc', 'spans.interval_s', 'stations.clock_offset_s') }},
            {{ clock_ceiling('spans.end_utc', 'spans.interval_s', 'stations.clock_offset_s') }}
        ]) as edge_utc,
        unnest([1, -1]) as watching,
        0 as raining
    from spans
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    union all
    select
        station_id,
        interval_s,
        unnest([start_utc, end_utc]) as edge_utc,
        0 as watching,
        unnest([1, -1]) as raining
    from wet
),

dry as (
    select
        station_id,
        interval_s,
        edge_utc as start_utc,
        lead(edge_utc) over in_time as end_utc,
        0.0 as rain_mm
    from edges
    group by station_id, interval_s, edge_utc
    window in_time as (partition by station_id, interval_s order by edge_utc)
    qualify sum(sum(watching)) over in_time > 0 and sum(sum(raining)) over in_time = 0
),

readings as (
    select * from wet
    union all by name
    select * from dry
)

select
    readings.*,
    case
        when {{ is_impossible('rain_mm', 'interval_s', 'stations.max_rain_rate_mm_h') }}
            then 'impossible_rate'
    end as quality_flag
from readings
inner join {{ ref('stg_stations') }} as stations using (station_id)
