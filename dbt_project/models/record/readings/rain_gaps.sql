-- The stretches without a good reading, between a station's first and its last.
with spans as (
    {{ merge_spans(ref('int_observed_spans'), 'station_id') }}
),

gaps as (
    select
        station_id,
        end_utc as start_utc,
        lead(spans.start_utc) over (partition by station_id order by spans.start_utc) as end_utc
    from spans
)

select *, {{ seconds_between('start_utc', 'end_utc') }} as duration_s
from gaps
where end_utc is not null
order by all
