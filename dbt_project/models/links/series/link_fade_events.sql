-- Each fade: an unbroken time for which a link's attenuation is deeper than a threshold.
with thresholds as (
    select link_id, unnest(list_distinct(fade_thresholds_db || [fade_margin_db])) as threshold_db
    from {{ source('settings', 'links') }}
),

deeper as (
    select
        series.*,
        thresholds.threshold_db,
        series.start_utc > lag(series.end_utc, 1, '-infinity'::timestamp) over (
            partition by series.link_id, series.model, thresholds.threshold_db
            order by series.start_utc
        ) as is_first
    from {{ ref('link_series') }} as series
    inner join thresholds using (link_id)
    where {{ depth_of_fade('series.attenuation_db') }} > thresholds.threshold_db
),

numbered as (
    select
        *,
        sum(is_first::integer) over (
            partition by link_id, model, threshold_db order by start_utc
        ) as fade
    from deeper
),

events as (
    select
        link_id,
        model,
        threshold_db,
        min(start_utc) as start_utc,
        max(end_utc) as end_utc,
        if(bool_or(is_unlocked), null, max(attenuation_db)) as peak_db,
        bool_or(is_unlocked) as is_unlocked
    from numbered
    group by link_id, model, threshold_db, fade
)

select
    events.*,
    {{ lasts_s('events.start_utc', 'events.end_utc') }} as duration_s,
    events.start_utc = spans.start_utc or events.end_utc = spans.end_utc as is_cut
from events
asof inner join {{ ref('link_coverage') }} as spans using (link_id, model, start_utc)
order by events.link_id, events.model, events.threshold_db, events.start_utc
