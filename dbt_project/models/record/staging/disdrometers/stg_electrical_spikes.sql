-- The lines of an impact disdrometer's log that hold electrical interference.

-- Rain fills neighbouring size classes together. Interference makes pulses of one height, which
-- an impact disdrometer counts in one class, or, if they saturate it, in its last.
with impacts as (
    select
        counts.file_id,
        counts.line,
        counts.size_class,
        counts.drops,
        classes.diameter_mm,
        classes.is_last_class,
        files.station_id
    from {{ source('raw', 'drop_counts') }} as counts
    inner join {{ ref('stg_files') }} as files using (file_id)
    inner join {{ ref('stg_size_classes') }} as classes using (class_set, size_class)
    where counts.speed_m_s is null
),

-- Drizzle, too, can be all of one size, but only below a millimetre.
crowded as (
    select impacts.*, if(is_last_class, spike_last_class_ratio, spike_ratio) as ratio
    from impacts
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where
        impacts.diameter_mm >= 1
        and impacts.drops
        >= if(impacts.is_last_class, stations.spike_last_class_drops, stations.spike_drops)
)

select distinct crowded.file_id, crowded.line  -- noqa: AM01
from crowded
left join impacts as neighbours
    on
        crowded.file_id = neighbours.file_id
        and crowded.line = neighbours.line
        and abs(crowded.size_class - neighbours.size_class) = 1
group by crowded.file_id, crowded.line, crowded.size_class, crowded.drops, crowded.ratio
having crowded.drops >= crowded.ratio * coalesce(sum(neighbours.drops), 0)
