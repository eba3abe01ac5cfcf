-- Each link's signal beside its station's rain, in the intervals in which both were observed.
with samples as (
    select
        levels.link_id,
        {{ lasts_s('levels.start_utc', 'levels.end_utc') }} as sample_s,
        {{ middle('levels.start_utc', 'sample_s') }} as middle_utc,
        if(series.is_unlocked, null, coalesce(series.attenuation_db, 0)) as attenuation_db
    from {{ ref('stg_levels') }} as levels
    left join {{ ref('link_series') }} as series
        on
            levels.link_id = series.link_id
            and levels.start_utc = series.start_utc
            and series.model = 'measured'
),

signal_steps as (
    select link_id, median(sample_s) as sample_s from samples
    group by all
),

-- The two are compared at the finest integration time that neither is coarser than.
steps as (
    select links.link_id, links.station_id, links.series_s, min(rain.integration_s) as integration_s
    from {{ ref('links') }} as links
    inner join signal_steps using (link_id)
    inner join {{ ref('int_integration_times') }} as rain using (station_id)
    where rain.integration_s % links.series_s = 0 and rain.integration_s >= 0.95 * sample_s
    group by all
),

reaches as (
    {{ storm_reaches() }}
),

-- Beside a gap in the rain the storms are unknown, and every model is scored on the same time.
spans as (
    select
        steps.*,
        to_seconds(integration_s * ceil(coalesce(reaches.reach_s, 0) / integration_s)) as reach,
        rain.start_utc + reach as start_utc,
        rain.end_utc - reach as end_utc
    from steps
    inner join {{ ref('rain_coverage') }} as rain using (station_id, integration_s)
    left join reaches using (link_id)
),

moments as (
    select *, 'measured' as model from samples
    union all by name
    select
        series.link_id,
        series.model,
        steps.series_s as sample_s,
        {{ middle('series.start_utc', 'steps.series_s') }} as middle_utc,
        series.attenuation_db
    from {{ ref('link_series') }} as series
    inner join steps using (link_id)
    where {{ is_storm('series.model') }}
),

intervals as (
    select
        moments.link_id,
        spans.station_id,
        spans.integration_s,
        time_bucket(to_seconds(spans.integration_s), moments.middle_utc, spans.start_utc)
            as interval_start_utc,
        moments.model,
        sum(moments.sample_s) as observed_s,
        sum(moments.attenuation_db * moments.sample_s) as db_s,
        bool_or(moments.attenuation_db is null) as is_unlocked
    from moments
    asof inner join spans
        on moments.link_id = spans.link_id and moments.middle_utc >= spans.start_utc
    where moments.middle_utc < spans.end_utc
    group by all
),

storms as (
    select
        link_id,
        interval_start_utc,
        map(list(model order by model), list(round(db_s / integration_s, 6) order by model))
            as storms_db
    from intervals
    where model != 'measured'
    group by all
)

select
    link_id,
    integration_s,
    interval_start_utc,
    coalesce(rain.rain_rate_mm_h, 0) as rain_rate_mm_h,
    if(intervals.is_unlocked, null, round(intervals.db_s / intervals.observed_s, 6))
        as attenuation_db,
    intervals.is_unlocked,
    storms.storms_db
from intervals
left join {{ ref('rain_series') }} as rain using (station_id, integration_s, interval_start_utc)
left join storms using (link_id, interval_start_utc)
where intervals.model = 'measured' and intervals.observed_s >= integration_s / 2
order by link_id, interval_start_utc
