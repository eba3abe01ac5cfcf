-- Each link's signal: received less transmitted level, without repeats or excluded time.
with links as (
    select link_id, exclusions from {{ source('settings', 'links') }}
),

exclusions as (
    select link_id, unnest(exclusions, recursive := true) as span from links
),

-- Where files repeat a moment, a sample wins over a missing one, and then the later file.
samples as (
    select
        files.link_id,
        levels.start_utc,
        levels.end_utc,
        levels.received_db - levels.transmitted_db as level_db,
        level_db is not null or levels.is_unlocked as is_observed
    from {{ source('raw', 'levels') }} as levels
    inner join {{ source('raw', 'files') }} as files using (file_id)
    semi join links on files.link_id = links.link_id
    qualify row_number() over (
        partition by files.link_id, levels.start_utc
        order by is_observed desc, files.is_superseded asc, files.path desc, levels.line desc
    ) = 1
),

-- No sample runs into the next, and the jitter between two files is no gap.
adjoining as (
    select
        *,
        lead(start_utc) over (partition by link_id order by start_utc) as next_utc,
        {{ lasts_s('start_utc', 'next_utc') }}
        <= 1.5 * {{ lasts_s('start_utc', 'end_utc') }} as is_followed
    from samples
)

select link_id, start_utc, if(is_followed, next_utc, end_utc) as end_utc, level_db
from adjoining
anti join exclusions
    on
        adjoining.link_id = exclusions.link_id
        and adjoining.start_utc >= exclusions.start_utc
        and adjoining.start_utc < exclusions.end_utc
where is_observed and adjoining.end_utc > adjoining.start_utc
order by link_id, start_utc
