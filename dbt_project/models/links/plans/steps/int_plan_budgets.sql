-- The margin that each link has over clear sky: as given, or from its budget.

-- A level is a satellite link's C/N in dB, or the power that a hop receives in dBm.
{% set boltzmann_dbw_k_hz = -228.599 %}

with hardiest_modes as (
    select link_id, min(least_level) as least_level from {{ ref('int_usable_modes') }}
    group by link_id
),

budgets as (
    select
        link_id,
        given.fade_margin_db,
        coalesce(given.required_cn_db, given.threshold_dbm, modes.least_level) as least_level,
        coalesce(
            given.eirp_dbw + given.gt_db_k
            - ({{ boltzmann_dbw_k_hz }}) - 10 * log10(1e6 * given.bandwidth_mhz),
            given.tx_power_dbm + given.antenna_gain_dbi + paths.to_antenna_gain_dbi
        )
        - free_space_loss(paths.frequency_ghz, coalesce(paths.range_km, paths.orbit_km))
        - fades.clear_sky_db - paths.losses_db as clear_level
    from {{ source('settings', 'links') }} as given
    inner join {{ ref('int_plan_paths') }} as paths using (link_id)
    left join hardiest_modes as modes using (link_id)
    left join {{ ref('int_plan_fades') }} as fades
        on given.link_id = fades.link_id and fades.estimate = 'central'
)

select
    link_id,
    coalesce(budgets.fade_margin_db, budgets.clear_level - least_level) as fade_margin_db,
    coalesce(budgets.clear_level, budgets.fade_margin_db + least_level) as clear_level
from budgets
where coalesce(budgets.fade_margin_db, budgets.clear_level) is not null
