-- The editions that each plan follows, and what it assumed, with the setting that replaces each.
{{ config(materialized='ephemeral') }}

select
    link_id,
    case
        when paths.path = 'hop'
            then format('ITU-R {} (rain), P.530-17 (multipath), P.676-13', paths.revision)
        else format('ITU-R P.618-14, P.676-13, P.840-{}', if(paths.liquid_kg_m2 is null, 8, 9))
    end as methods,
    nullif(concat_ws(
        '; ',
        {{ assumption('antenna_diameter_m', 'a dish of {:g} m') }},
        {{ assumption('antenna_efficiency', 'an efficiency of {:g}') }},
        case
            when paths.path != 'hop' and paths.liquid_kg_m2 is null
                then 'the old cloud map (liquid_kg_m2)'
        end,
        case
            when paths.path = 'hop' or given.direction is not null then null
            when paths.system_noise_k is null
                then 'no noise from the sky, as on an uplink (direction)'
            when given.system_noise_k is null then 'a downlink (direction)'
        end,
        {{ assumption('system_noise_k', 'a system noise of {:g} K') }},
        coalesce(
            {{ assumption('antenna_altitude_m', 'antennas {:.0f} m above sea level') }},
            {{ assumption('to_antenna_altitude_m', 'a level hop') }}
        ),
        case
            when paths.length_km >= 5 and coalesce(paths.dn1, paths.geoclimatic_factor) is null
                then 'the milder of ITU''s two maps of refractivity (dn1)'
        end,
        case
            when paths.wet_antenna_db = 0 and given.wet_antenna_db is null
                then 'dry antennas (wet_antenna_db)'
        end,
        {{ assumption('to_antenna_gain_dbi', 'the same gain at both ends') }},
        {{ assumption('losses_db', 'no other losses') }},
        {{ assumption('roll_off', 'a roll-off of {:g}') }},
        {{ assumption('modem_margin_db', '{:g} dB for the modem') }},
        case
            when budgets.link_id is not null
                then {{ assumption('climatic_ratio', 'a climatic ratio of {:g}') }}
        end
    ), '') as assumed
from {{ ref('int_plan_paths') }} as paths
inner join {{ source('settings', 'links') }} as given using (link_id)
left join {{ ref('int_plan_budgets') }} as budgets using (link_id)
where paths.no_method is null
