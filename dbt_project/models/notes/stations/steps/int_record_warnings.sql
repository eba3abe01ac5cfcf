-- Warnings that part of a station's record is missing, flagged, in conflict or unreadable, or that
-- it is not a gauge's.
{{ config(materialized='ephemeral') }}

with depths as (
    select station_id, rain_mm as kept_mm, 0 as removed_mm from {{ ref('monthly_rain') }}
    union all
    select station_id, 0 as kept_mm, removed_mm from {{ ref('rain_flags') }}
    where removed_mm > 0
),

removals as (
    select station_id, 100 * sum(removed_mm) / nullif(sum(removed_mm + kept_mm), 0) as removed_pct
    from depths
    group by all
),

subjects as (
    select
        station_id,
        case
            when observed_pct < 90
                then format('Only {:.1f} % of its span was observed. See rain_gaps.', observed_pct)
        end as rain_gaps,
        case
            when removed_pct >= 1
                then format('{:.1f} % of its rain was flagged. See rain_flags.', removed_pct)
        end as rain_flags,
        case
            when station_id in (select station_id from {{ ref('rain_conflicts') }})
                then 'Overlapping readings disagree. See rain_conflicts.'
        end as rain_conflicts,
        case
            when station_id in (
                select station_id from {{ source('raw', 'files') }}
                where rejected_count > 0
            ) then 'Some lines of the logs could not be read. See raw.rejected_lines.'
        end as rejected_lines,
        case
            when
                station_id in (
                    select station_id from {{ source('raw', 'files') }}
                    where is_area_mean
                )
                then
                    'Its rain is the mean over an area, which understates the peaks at a point.'
                    || ' A link planned on it may have too little margin.'
        end as area_mean
    from {{ ref('stations') }}
    left join removals using (station_id)
)

{{ as_notes('subjects', 'station_id') }}
