-- Where two files, or two lines of one, give different rain for the same time.
with pieces as (
    select * from {{ ref('int_ranked_readings') }}
    where is_overlapped and quality_flag is null
),

-- A dry run is compared stretch by stretch; a wet reading as a whole, with all that displaced it.
displaced as (
    select
        other.station_id,
        min(other.start_utc) as start_utc,
        max(other.end_utc) as end_utc,
        sum(kept.rain_mm) as kept_mm,
        any_value(other.rain_mm) as other_mm,
        arg_min(kept.file_id, kept.start_utc) as kept_file_id,
        arg_min(kept.line, kept.start_utc) as kept_line,
        any_value(other.file_id) as other_file_id,
        any_value(other.line) as other_line
    from pieces as other
    inner join pieces as kept using (station_id, start_utc)
    where other.overlap_rank > 1 and kept.overlap_rank = 1
    group by other.station_id, other.reading_id, if(other.rain_mm = 0, other.start_utc, null)
    having
        other_mm = 0 or sum(epoch(other.end_utc - other.start_utc)) = any_value(other.interval_s)
),

shared_spans as (
    select
        kept.station_id,
        greatest(kept.start_utc, other.start_utc) as start_utc,
        least(kept.end_utc, other.end_utc) as end_utc,
        kept.file_id as kept_file_id,
        other.file_id as other_file_id
    from {{ ref('int_tip_spans') }} as kept
    inner join {{ ref('int_tip_spans') }} as other
        on
            kept.station_id = other.station_id
            and kept.precedence < other.precedence
            and kept.start_utc < other.end_utc
            and kept.end_utc > other.start_utc
),

-- Tip logs are compared by their totals over the time that they share.
shared_tips as (
    select
        shared_spans.*,
        sum(if(tips.file_id = shared_spans.kept_file_id, tips.rain_mm, 0)) as kept_mm,
        sum(if(tips.file_id = shared_spans.other_file_id, tips.rain_mm, 0)) as other_mm
    from shared_spans
    cross join unnest([shared_spans.kept_file_id, shared_spans.other_file_id]) as pair (file_id)
    inner join {{ ref('stg_tips') }} as tips
        on
            pair.file_id = tips.file_id
            and shared_spans.start_utc < tips.stamp_utc
            and shared_spans.end_utc >= tips.stamp_utc
    where tips.quality_flag is distinct from 'repeated_tip'
    group by all
),

compared as (
    select * from displaced
    union all by name
    select * from shared_tips
)

select
    compared.station_id,
    compared.start_utc,
    compared.end_utc,
    round(compared.kept_mm, 9) as kept_mm,
    round(compared.other_mm, 9) as other_mm,
    kept.path as kept_path,
    compared.kept_line,
    other.path as other_path,
    compared.other_line
from compared
left join {{ ref('stg_files') }} as kept on compared.kept_file_id = kept.file_id
left join {{ ref('stg_files') }} as other on compared.other_file_id = other.file_id
-- Loggers print four digits, so a daily total and the sum of its rows differ in the fifth.
where abs(compared.kept_mm - compared.other_mm) > 1e-6 + 1e-3 * compared.kept_mm
order by all
