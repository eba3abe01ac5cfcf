-- Resolves overlaps between readings, from whichever kind of log. Readings that overlap are cut at
-- each other's ends, and the pieces that cover the same stretch are ranked: the first is used.
with all_readings as (
    select station_id, file_id, line, start_utc, end_utc, interval_s, rain_mm, quality_flag
    from {{ ref('stg_readings') }}
    union all by name
    select station_id, file_id, line, start_utc, end_utc, interval_s, 0.0 as rain_mm
    from {{ ref('stg_dry_spells') }}
    union all by name
    select station_id, file_id, line, start_utc, end_utc, interval_s, rain_mm, quality_flag
    from {{ ref('int_tip_readings') }}
    union all by name
    select station_id, start_utc, end_utc, 'excluded' as quality_flag
    from {{ source('settings', 'exclusions') }}
),

readings as (
    select
        station_id,
        file_id,
        line,
        start_utc as reading_start_utc,
        end_utc as reading_end_utc,
        interval_s,
        rain_mm,
        quality_flag,
        row_number() over in_time as reading_id,
        coalesce(
            start_utc < max(end_utc) over (in_time rows between unbounded preceding and 1 preceding)
            or end_utc > lead(start_utc) over in_time,
            false
        ) as is_overlapped
    from all_readings
    window in_time as (partition by station_id order by start_utc, file_id, line, end_utc)
),

cuts as (
    select distinct station_id, unnest([reading_start_utc, reading_end_utc]) as cut_utc
    from readings
    where is_overlapped
),

stretches as (
    select
        station_id,
        cut_utc as start_utc,
        lead(cut_utc) over in_time as end_utc,
        row_number() over in_time as stretch
    from cuts
    window in_time as (partition by station_id order by cut_utc)
),

pieces as (
    select readings.*, unnest(range(opening.stretch, closing.stretch)) as stretch
    from readings
    inner join stretches as opening
        on
            readings.station_id = opening.station_id
            and readings.reading_start_utc = opening.start_utc
    inner join stretches as closing
        on
            readings.station_id = closing.station_id
            and readings.reading_end_utc = closing.start_utc
    where readings.is_overlapped
),

-- Good comes before flagged, then finer before coarser, and then the file that takes precedence.
ranked as (
    select
        pieces.station_id,
        pieces.file_id,
        pieces.line,
        pieces.reading_start_utc,
        pieces.reading_end_utc,
        pieces.interval_s,
        pieces.rain_mm,
        if(
            bool_or(pieces.quality_flag = 'excluded') over in_stretch,
            'excluded',
            pieces.quality_flag
        ) as quality_flag,
        pieces.reading_id,
        pieces.is_overlapped,
        stretches.start_utc,
        stretches.end_utc,
        row_number() over (
            in_stretch order by
                pieces.quality_flag is not null,
                pieces.interval_s nulls last,
                files.precedence nulls last,
                pieces.line
        ) as overlap_rank
    from pieces
    inner join stretches using (station_id, stretch)
    left join {{ ref('stg_files') }} as files using (station_id, file_id)
    window in_stretch as (partition by pieces.station_id, pieces.stretch)
),

all_pieces as (
    select * from ranked
    union all by name
    select *, reading_start_utc as start_utc, reading_end_utc as end_utc, 1 as overlap_rank
    from readings
    where not is_overlapped
)

-- An exclusion has no interval: it has marked the readings under it, and its work is done.
select * from all_pieces
where interval_s is not null
