with stations_doubted as (
    select distinct station_id from {{ ref('station_notes') }}
    where is_warning and subject in ('conversion', 'published')
),

radios as (
    select
        files.link_id,
        unnest(['frequency_ghz', 'tilt_deg', 'length_km']) as setting,
        unnest([files.frequency_ghz, files.tilt_deg, files.length_km]) as in_file,
        unnest([links.frequency_ghz, links.tilt_deg, links.length_km]) as in_settings
    from {{ source('raw', 'files') }} as files
    inner join {{ ref('links') }} as links using (link_id)
),

differences as (
    select distinct link_id, format('{} = {:g}', setting, in_file) as stated from radios
    where abs(in_file - in_settings) > 0.02 * greatest(abs(in_file), abs(in_settings))
),

mismatches as (
    select link_id, string_agg(stated, ', ' order by stated) as stated from differences
    group by all
),

idle_tables as (
    select link_id from {{ source('raw', 'files') }}
    where content = 'fades'
    except
    select link_id from {{ ref('link_measured_exceedance') }}
    where basis = 'published'
),

plans as (
    select
        links.*,
        stations.observed_days,
        margins.is_in_range,
        reached.bound = 'exact' and not reached.is_in_range as is_extrapolated,
        maps.rain_rate_mm_h as map_mm_h,
        margins.link_id is not null and links.r001_origin != 'maps' as is_on_station
    from {{ ref('links') }} as links
    left join {{ ref('stations') }} as stations using (station_id)
    left join {{ ref('link_margins') }} as margins
        on
            links.link_id = margins.link_id
            and margins.is_design_model and margins.is_design_period and margins.percent_time = 0.01
    left join {{ ref('link_availability') }} as reached
        on links.link_id = reached.link_id and reached.is_design_model and reached.is_design_period
    left join {{ ref('rain_models') }} as maps
        on
            links.station_id = maps.station_id
            and maps.model = 'p837_7_map' and maps.percent_time = 0.01
),

-- Each column is a subject, and is NULL where there is nothing to say.
warnings as (
    select
        link_id,
        case
            when lat_deg is null and length_km is null
                then 'Its station has no coordinates: set lat_deg and lon_deg.'
            when lat_deg is null and r001_origin = 'maps'
                then 'It has neither a one-minute R0.01 nor a place: set lat_deg and lon_deg.'
            when elevation_deg is not null and altitude_km >= rain_height_km
                then 'It stands above the rain height, and so has no fade. Check altitude_km.'
            when is_on_station and r001_mm_h = 0
                then 'Its station has an R0.01 of 0, and so it has no fade.'
        end as no_fade,
        case
            when is_on_station and station_distance_km > 100 then format(
                'It is {:,.0f} km from the station whose rain it has. Check both lat_deg and'
                || ' lon_deg.',
                station_distance_km
            )
        end as distance,
        case
            when r001_origin = 'maps' and r001_mm_h is not null
                then 'It is planned on ITU''s maps, not on rain that was measured there.'
        end as maps,
        case
            when is_on_station and series_s is not null and design_period = 'all' then concat(
                format('It rests on {:,.0f} days of rain, and not on a whole year.', observed_days),
                format(' ITU''s maps give an R0.01 of {:.1f} mm/h.', map_mm_h),
                ' To plan on the maps, set rain = "maps".'
            )
        end as short_record,
        case
            when is_on_station and not r001_is_reliable
                then 'Its margins rest on an unreliable R0.01.'
        end as r001,
        case
            when is_on_station and station_id in (select station_id from stations_doubted)
                then 'Its station''s rain has a warning, which holds for its margins too.'
        end as station,
        case
            when not is_in_range
                then 'Its frequency or its path is beyond the range for which ITU states the model.'
            when is_extrapolated
                then 'Its availability is beyond the percentages for which ITU states the model.'
        end as model_range,
        'Its files give ' || mismatches.stated || ', and its settings do not.' as settings,
        case
            when link_id in (select link_id from idle_tables)
                then format('Its table of fades has no curve to use at {:g} GHz.', frequency_ghz)
        end as fade_table
    from plans
    left join mismatches using (link_id)
),

signal_warnings as (
    select
        link_id,
        case
            when clock_shift_h != 0 then format(
                'Its fades fit the rain better if {:+d} h is added to its times. Check the'
                || ' --timezone of both logs.',
                clock_shift_h
            )
        end as clock,
        case
            when dry_fade_s > 0 then format(
                '{:,.0f} min of deep fade or lost lock had no rain at the station. If that was a'
                || ' fault, add it to the link''s exclude.',
                dry_fade_s / 60
            )
        end as dry_fades,
        case
            when belies_model then format(
                'Its signal was out for {:,.0f} min, over twice what the model allows in {}: do not'
                || ' rely on the model here.',
                (100 - availability_pct) / 100 * observed_days * 1440,
                if(observed_days > {{ year_days() }}, 'that time', 'a year')
            )
        end as outage,
        case
            when gaps_in_fades > 0
                then
                    'Its log breaks off in a fade, so the deepest fades may be missing. If empty'
                    || ' cells are losses of lock, load it with --no-lock "", or nan for netCDF.'
        end as gaps
    from {{ ref('link_signals') }}
),

subjects as (
    select * from warnings
    left join signal_warnings using (link_id)
)

select link_id, subject, note
from subjects
unpivot (note for subject in (columns(* exclude (link_id))))
order by all
