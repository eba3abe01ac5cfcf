-- Checks for the signs that a faulty or coarse gauge leaves in its series.
{{ config(materialized='ephemeral') }}

{% set peaks = 30 %}

with spells as (
    select
        *,
        format(
            '{:,.0f} mm from {} to {}, where {:,.0f} mm is usual',
            rain_mm, start_utc::date::varchar, end_utc::date::varchar, usual_mm
        ) as told
    from {{ ref('rain_dry_spells') }}
    where verdict != 'accepted'
),

series as (
    select series.*
    from {{ ref('rain_series') }} as series
    semi join {{ ref('int_design_rates') }} as rates
        on series.station_id = rates.station_id and series.integration_s = rates.from_integration_s
    where series.integration_s <= {{ bucket_integration_s() }}
),

peaks as (
    select
        station_id,
        unnest(max_by(
            [
                interval_start_utc - to_seconds(integration_s),
                interval_start_utc + to_seconds(integration_s)
            ],
            (rain_rate_mm_h, interval_start_utc),
            {{ peaks }}
        )) as neighbours_utc
    from series
    group by station_id
    having count(*) >= 10 * {{ peaks }}
),

neighbours as (
    select station_id, unnest(neighbours_utc) as interval_start_utc from peaks
)

select
    station_id,
    'dry_spells' as check_name,
    count(*) as measure,
    concat(
        'Its gauge seems to have been blocked or silent, and this time is treated as missing: '
        || string_agg(told, '; ' order by start_utc) filter (where verdict = 'set_aside') || '. ',
        'Its gauge may have been blocked, but this time is kept as dry: '
        || string_agg(told, '; ' order by start_utc) filter (where verdict != 'set_aside') || '. ',
        'List a real drought in the station''s droughts, and a fault in its exclude.'
    ) as finding,
    bool_and(verdict != 'failed') as is_slight
from spells
group by station_id

union all

select
    station_id,
    'lone_peaks' as check_name,
    avg((series.rain_mm is null)::integer) as measure,
    case
        when measure > 0.5
            then
                'Its heaviest rain comes in single rows between dry ones, so its rates may be far'
                || ' too high. If the gauge is read less often than it is logged, set update_s.'
    end as finding,
    true as is_slight
from neighbours
left join series using (station_id, interval_start_utc)
group by station_id

union all

-- The time of each tip in a tip log is known, so the size of its bucket matters far less.
select
    rates.station_id,
    'bucket' as check_name,
    3600 * tips.tip_mm / rates.r001_mm_h as measure,
    case
        when 2 * measure > settings.longest_filling_s
            then format(
                'Its bucket of {:g} mm takes {:.0f} s to fill at R0.01, which is coarse for'
                || ' one-minute rates.',
                tips.tip_mm, measure
            )
    end as finding,
    measure <= settings.longest_filling_s as is_slight
from {{ ref('int_design_rates') }} as rates
inner join {{ ref('stg_stations') }} as settings using (station_id)
inner join {{ ref('int_resolutions') }} as tips
    on rates.station_id = tips.station_id and rates.from_integration_s = tips.integration_s
where rates.r001_mm_h > 0 and tips.tip_mm > 0 and not (tips.is_tip_log and tips.is_spread)
