-- The time that each adaptive link spends in each of its modes, against all causes of fading.
with margins as (
    select
        paths.* replace (budgets.clear_level - modes.least_level as fade_margin_db),
        modes.* exclude (link_id),
        given.required_ci_db,
        given.xpif_db
    from {{ ref('int_plan_paths') }} as paths
    inner join {{ source('settings', 'links') }} as given using (link_id)
    inner join {{ ref('int_usable_modes') }} as modes using (link_id)
    inner join {{ ref('int_plan_budgets') }} as budgets using (link_id)
),

fades as (
    {{ outages_by_cause('margins', 'link_id, rate_mbit_s') }}
),

-- No mode works while rain has taken the XPD that the radio needs.
outages as (
    select
        link_id,
        rate_mbit_s,
        {{ xpd_outage() }} as xpd_pct,
        if(
            xpd_pct > fades.rain_pct and fades.outage_pct < 100,
            least(xpd_pct + fades.multipath_pct, 100),
            fades.outage_pct
        ) as outage_pct
    from margins
    inner join fades using (link_id, rate_mbit_s)
)

-- A mode is used while it works and the next faster one does not.
select
    link_id,
    mode,
    rate_mbit_s,
    if(path = 'hop', null, least_level) as required_cn_db,
    if(path = 'hop', least_level, null) as threshold_dbm,
    fade_margin_db,
    100 - outage_pct as reached_pct,
    lead(outage_pct, 1, 100) over (partition by link_id order by rate_mbit_s) - outage_pct
        as time_pct
from margins
inner join outages using (link_id, rate_mbit_s)
order by link_id, rate_mbit_s
