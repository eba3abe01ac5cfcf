-- Each station's files, ranked for where they overlap.
with moments as (
    select file_id, end_utc as moment_utc from {{ source('raw', 'readings') }}
    union all
    select file_id, stamp_utc as moment_utc from {{ source('raw', 'tips') }}
),

extents as (
    select file_id, max(moment_utc) as last_utc
    from moments
    group by all
)

-- The later download wins, whatever the order in which the files were loaded.
select
    files.file_id,
    files.station_id,
    files.path,
    files.content,
    files.is_counter,
    files.dry_within_s,
    files.tip_interval_s,
    files.class_set,
    files.loaded_at_utc,
    extents.last_utc,
    row_number() over (
        partition by files.station_id
        order by
            files.tip_interval_s asc,
            files.is_superseded asc,
            extents.last_utc desc,
            files.path desc,
            files.file_id desc
    ) as precedence
from {{ source('raw', 'files') }} as files
left join extents using (file_id)
where files.station_id is not null
