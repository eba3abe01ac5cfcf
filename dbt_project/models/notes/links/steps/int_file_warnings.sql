-- Warnings that a link's files contradict its settings, or were of no use.
{{ config(materialized='ephemeral') }}

with radios as (
    select
        files.link_id,
        unnest(['frequency_ghz', 'tilt_deg', 'length_km']) as setting,
        unnest([files.frequency_ghz, files.tilt_deg, files.length_km]) as in_file,
        unnest([links.frequency_ghz, links.tilt_deg, links.length_km]) as in_settings
    from {{ source('raw', 'files') }} as files
    inner join {{ source('settings', 'links') }} as links using (link_id)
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

subjects as (
    select
        link_id,
        'Its files give ' || mismatches.stated || ', and its settings do not.' as settings,
        case
            when link_id in (select link_id from idle_tables)
                then format('Its table of fades has no curve to use at {:g} GHz.', frequency_ghz)
        end as fade_table
    from {{ ref('links') }}
    left join mismatches using (link_id)
)

{{ as_notes('subjects', 'link_id') }}
