-- Warnings about the rain that a link is planned on: ITU's maps, or a record in doubt.
{{ config(materialized='ephemeral') }}

with findings_told as (
    select station_id, check_name as subject
    from {{ ref('rain_checks') }}
    inner join {{ ref('design_rain') }} as design using (station_id)
    where finding is not null and not design.is_fit and design.r001_mm_h is not null
),

-- A link inherits its station's warnings, but for those that do not bear on the curve, and those
-- that it has in its own words.
doubts as (
    select station_id, string_agg(note, ' ' order by subject) as doubts
    from {{ ref('station_notes') }}
    anti join findings_told using (station_id, subject)
    where
        is_warning and subject not in (
            'rain_gaps',
            'rejected_lines',
            'thunderstorm_days',
            'r001_period_type',
            'r001_is_reliable'
        )
    group by all
),

plans as (
    select
        links.*,
        design.observed_days,
        design.is_fit,
        design.reason,
        design.r001_mm_h as record_mm_h,
        doubts.doubts,
        links.station_id in (
            select station_id from {{ source('raw', 'files') }}
            where format = 'rd80'
        ) as is_rd80
    from {{ ref('int_planned_links') }} as links
    left join {{ ref('design_rain') }} as design using (station_id)
    left join doubts using (station_id)
),

subjects as (
    select
        link_id,
        case
            when is_on_station and station_distance_km > 100 then format(
                'It is {:,.0f} km from the station whose rain it has. Check both lat_deg and'
                || ' lon_deg.',
                station_distance_km
            )
        end as distance,
        case
            when rain_choice = 'maps' and r001_mm_h is not null
                then 'It is planned on ITU''s maps, not on rain that was measured there.'
            when rain_choice = 'unfit_maps' then format(
                'It is planned on ITU''s maps, whose R0.01 of {:.1f} mm/h is safer than the'
                || ' record''s {:.1f}. To insist on the record, set rain = "station".',
                r001_mm_h, record_mm_h
            )
        end as maps,
        case
            when rain_choice != 'maps' and not is_fit then concat(
                'Its station''s record is not fit to plan on. ',
                reason,
                case
                    when rain_choice = 'unfit_maps' then null
                    when rain_choice = 'insisted' then ' It is used because rain = "station".'
                    when maps_r001_mm_h is null
                        then ' It is used because ITU''s maps need lat_deg and lon_deg.'
                    else ' It is used because ITU''s maps give no more rain.'
                end
            )
        end as unfit_record,
        case
            when is_on_station and design_period = 'all' then format(
                'It rests on {:,.0f} days of rain, and not on a whole year.', observed_days
            )
        end as short_record,
        case
            when is_on_station and not r001_is_reliable
                then 'Its margins rest on an unreliable R0.01.'
        end as r001,
        case
            when
                abs(margin_db - maps_margin_db) >= 2
                and {{ is_beyond_factor('maps_margin_db / margin_db', 1.25) }}
                then concat(
                    format(
                        'For {:g} %, ITU''s maps give a rain margin of {:.1f} dB, and its'
                        || ' station {:.1f} dB.',
                        availability_pct, maps_margin_db, margin_db
                    ),
                    case
                        when margin_db > maps_margin_db then ' The maps may miss local storms.'
                        when is_rd80 then ' An RD-80 undercounts in heavy rain.'
                        else ' A gauge may undercount, and a few years may lack the big storms.'
                    end,
                    if(margin_db < maps_margin_db, ' To be safe, set rain = "maps".', null)
                )
        end as maps_margin,
        case
            when not is_maps_asked then 'Its station''s warnings hold for it too. ' || doubts
        end as station
    from plans
)

{{ as_notes('subjects', 'link_id') }}
