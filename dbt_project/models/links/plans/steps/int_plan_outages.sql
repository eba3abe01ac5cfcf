-- The outage that each link's margin leaves against all causes, on each estimate of its rain.
{{ config(materialized='ephemeral') }}

with margins as (
    select
        paths.* replace (fades.r001_mm_h as r001_mm_h, budgets.fade_margin_db as fade_margin_db),
        fades.estimate,
        fades.margin_db,
        given.required_ci_db,
        given.xpif_db
    from {{ ref('int_plan_paths') }} as paths
    inner join {{ ref('int_plan_fades') }} as fades using (link_id)
    inner join {{ ref('int_plan_budgets') }} as budgets using (link_id)
    inner join {{ source('settings', 'links') }} as given using (link_id)
    where fades.estimate != 'maps'
),

solved as (
    {{ outages_by_cause('margins', 'link_id, estimate') }}
),

causes as (
    select
        margins.*,
        solved.* exclude (link_id, estimate),
        {{ xpd_outage() }} as xpd_pct
    from margins
    inner join solved using (link_id, estimate)
),

-- One storm brings both a fade and the loss of XPD, so the longer of the two counts (P.530).
bounded as (
    select
        *,
        if(path = 'hop', greatest(rain_pct, xpd_pct), outage_pct) as weather_pct,
        fade_margin_db >= 0 and path != 'moving' and weather_pct > largest_pct as is_beyond,
        if(is_beyond, largest_pct, weather_pct) as stated_pct,
        greatest(least(stated_pct, 50), least_outage_pct, 1e-6) as annual_pct,  -- as P.841 takes it
        if(fade_margin_db < 0, 100, least(stated_pct + coalesce(multipath_pct, 0), 100))
            as together_pct
    from causes
)

select
    link_id,
    estimate,
    greatest(together_pct, least_pct) as outage_pct,
    case
        when is_beyond then 'at_most'
        when round(together_pct, 12) <= least_pct then 'at_least'
        else 'exact'
    end as bound,
    greatest(least(rain_pct, largest_pct), least_outage_pct) as rain_pct,
    multipath_pct,
    xpd_pct,
    least(100, greatest(
        together_pct,
        least_pct,
        coalesce(worst_month_multipath_pct, 0)
        + p841_worst_month(annual_pct, worst_month_q1, worst_month_beta)
    )) as worst_month_pct,
    fade_margin_db >= margin_db and coalesce(xpd_pct + multipath_pct <= allowed_pct, true) as is_met
from bounded
