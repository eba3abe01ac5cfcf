-- How many fades last longer than each duration, beside what ITU-R P.1623 expects.
with observed as (
    select link_id, model, sum({{ lasts_s('start_utc', 'end_utc') }}) as observed_s
    from {{ ref('link_coverage') }}
    group by all
),

steps as (
    select link_id, model, round(median({{ lasts_s('start_utc', 'end_utc') }})) as step_s
    from {{ ref('link_series') }}
    group by all
),

durations as (
    select unnest([1, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200]) as longer_than_s
),

-- Rounded, or the jitter of a clock would make a fade of one sample longer than one sample.
counted as (
    select
        link_id,
        model,
        threshold_db,
        longer_than_s,
        count(*) as all_fades,
        sum(duration_s) as all_fades_s,
        count(*) filter (where round(duration_s) > longer_than_s) as fades,
        count(*) filter (where round(duration_s) > longer_than_s and is_cut) as cut_fades,
        sum(if(round(duration_s) > longer_than_s, duration_s, 0)) as fades_s
    from {{ ref('link_fade_events') }}
    inner join steps using (link_id, model)
    inner join durations on steps.step_s <= durations.longer_than_s
    group by all
),

beside_itu as (
    select
        counted.*,
        p1623_fade_duration(
            counted.longer_than_s,
            if(counted.threshold_db between 0.1 and 200, counted.threshold_db, null),
            if(links.frequency_ghz between 10 and 50, links.frequency_ghz, null),
            if(links.elevation_deg between 5 and 60, links.elevation_deg, null)
        ) as p1623
    from counted
    inner join {{ ref('links') }} as links using (link_id)
)

select
    link_id,
    model,
    threshold_db,
    longer_than_s,
    fades,
    cut_fades,
    fades * {{ year_s() }} / observed.observed_s as fades_per_year,
    fades / all_fades as fade_share,
    fades_s / all_fades_s as time_share,
    100 * all_fades_s / observed.observed_s as exceeded_pct,
    p1623['fade_share'] * all_fades_s / p1623['mean_duration_s'] as p1623_fades,
    p1623['time_share'] as p1623_time_share
from beside_itu
inner join observed using (link_id, model)
order by link_id, model, threshold_db, longer_than_s
