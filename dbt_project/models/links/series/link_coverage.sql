-- The spans in which each of a link's series is known, whether or not it has a fade.
with reaches as (
    {{ storm_reaches() }}
),

-- A storm's fade is known only where the rain is known along the whole path.
models as (
    select link_id, {{ model_name("'effective_path'") }} as model, interval 0 second as reach
    from {{ ref('link_laws') }}
    where has_series
    union all
    select link_id, {{ model_name("'synthetic_storm'") }} as model, to_seconds(reach_s) as reach
    from {{ ref('link_laws') }}
    inner join reaches using (link_id)
    where has_storm
),

signal as (
    {{ merge_spans(ref('stg_levels'), 'link_id') }}
),

spans as (
    select
        links.link_id,
        models.model,
        rain.start_utc + models.reach as start_utc,
        rain.end_utc - models.reach as end_utc
    from {{ ref('links') }} as links
    inner join models using (link_id)
    inner join {{ ref('rain_coverage') }} as rain
        on links.station_id = rain.station_id and links.series_s = rain.integration_s
    union all
    select link_id, 'measured' as model, start_utc, end_utc from signal
)

select * from spans
where start_utc < end_utc
order by link_id, model, start_utc
