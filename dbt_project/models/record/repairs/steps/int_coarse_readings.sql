-- The readings that are coarser than they look, each with the resolution of its block.
with suspects as (
    select * from {{ ref('int_gauge_rows') }}
    where station_id in (
        select station_id from {{ ref('int_gauge_blocks') }}
        where is_spread or step_s != interval_s
    )
)

select
    suspects.* exclude (quality_flag),
    blocks.step_s,
    blocks.shift_s,
    if(blocks.is_spread, blocks.tip_mm, null) as tip_mm
from suspects
asof inner join {{ ref('int_gauge_blocks') }} as blocks
    on
        suspects.station_id = blocks.station_id
        and suspects.interval_s = blocks.interval_s
        and suspects.start_utc >= blocks.from_utc
inner join {{ ref('stg_stations') }} as stations on suspects.station_id = stations.station_id
where
    (blocks.is_spread or blocks.step_s != blocks.interval_s)
    and not {{ is_impossible('suspects.rain_mm', 'blocks.step_s', 'stations.max_rain_rate_mm_h') }}
