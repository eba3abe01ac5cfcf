-- The runs of unusable lines in tip logs and wet-only logs.

-- Where the time between two rows counts as dry, an unusable line between them may have been rain.
with sparse_rows as (
    select readings.file_id, unnest([line, last_line]) as line, start_utc as moment_utc
    from {{ source('raw', 'readings') }} as readings
    inner join {{ ref('stg_files') }} as files using (file_id)
    where files.dry_within_s is not null
    union all
    select file_id, line, stamp_utc as moment_utc
    from {{ source('raw', 'tips') }}
),

lines as (
    select
        sparse_rows.file_id,
        sparse_rows.line,
        if(jumps.file_id is null, sparse_rows.line, null) as usable_line
    from sparse_rows
    left join {{ ref('stg_clock_jumps') }} as jumps
        on
            sparse_rows.file_id = jumps.file_id
            and sparse_rows.moment_utc between jumps.start_utc and jumps.end_utc
    union all
    select file_id, line, null as usable_line
    from {{ source('raw', 'rejected_lines') }}
)

select distinct
    file_id,
    lag(usable_line ignore nulls) over in_file as line_before,
    lead(usable_line ignore nulls) over in_file as line_after
from lines
window in_file as (partition by file_id order by line)
qualify usable_line is null and line_before is not null and line_after is not null
