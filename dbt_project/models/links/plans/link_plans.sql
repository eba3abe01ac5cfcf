-- Each link against all causes of fading: the margin that its target takes, what the margin that
-- it has gives, and the verdict.
with fades as (
    select fades.*
    from {{ ref('int_plan_fades') }} as fades
    inner join {{ ref('int_plan_paths') }} as paths using (link_id)
    where paths.is_target_covered
),

-- An interval takes all three estimates of the rain.
needed as (
    select
        link_id,
        any_value(fades) filter (where estimate = 'central') as fade,
        any_value(margin_db) filter (where estimate = 'maps') as maps_margin_db,
        list(margin_db) filter (where estimate != 'maps') as margins_db,
        if(len(margins_db) = 3, list_min(margins_db), null) as low_db,
        if(len(margins_db) = 3, list_max(margins_db), null) as high_db
    from fades
    group by link_id
),

reached as (
    select
        link_id,
        any_value(outages) filter (where outages.estimate = 'central') as outage,
        if(count(*) = 3, 100 - max(outage_pct), null) as low_pct,
        if(count(*) = 3, 100 - min(outage_pct), null) as high_pct,
        case
            when bool_and(is_met) then 'meets'
            when bool_or(is_met) then 'uncertain'
            when not bool_or(is_met) then 'fails'
        end as verdict
    from {{ ref('int_plan_outages') }} as outages
    group by link_id
),

throughputs as (
    select link_id, sum(rate_mbit_s * time_pct) / 100 as throughput_mbit_s
    from {{ ref('link_modes') }}
    group by link_id
)

select
    link_id,
    paths.station_id,
    paths.path,
    if(paths.is_target_covered, reached.verdict, null) as verdict,
    paths.availability_pct,
    fade['margin_db'] as margin_db,
    needed.low_db,
    needed.high_db,
    if(paths.r001_origin = 'maps', fade['margin_db'], needed.maps_margin_db) as maps_margin_db,
    budgets.fade_margin_db,
    budgets.fade_margin_db - fade['margin_db'] as spare_db,
    100 - outage['outage_pct'] as reached_pct,
    reached.low_pct,
    reached.high_pct,
    outage['bound'] as bound,
    outage['outage_pct'] / 100 * 1440 * {{ year_days() }} as outage_min,
    outage['outage_pct'] as outage_pct,
    outage['rain_pct'] as rain_outage_pct,
    outage['multipath_pct'] as multipath_outage_pct,
    outage['xpd_pct'] as xpd_outage_pct,
    outage['worst_month_pct'] as worst_month_outage_pct,
    case
        when not paths.is_target_covered then null
        when outage_pct > 50 then 100
        else p678_risk(outage_pct, paths.allowed_pct, paths.climatic_ratio)
    end as risk_pct,
    fade['total_db'] as total_db,
    fade['rain_db'] as rain_db,
    fade['gas_db'] as gas_db,
    fade['cloud_db'] as cloud_db,
    fade['scintillation_db'] as scintillation_db,
    fade['multipath_db'] as multipath_db,
    fade['clear_sky_db'] as clear_sky_db,
    if(paths.system_noise_k is null, null, fade['gt_loss_db']) as gt_loss_db,
    paths.wet_antenna_db,
    p840_fog_attenuation(
        if(paths.frequency_ghz <= 200, paths.frequency_ghz, null),
        paths.length_km,
        given.fog_g_m3,
        10
    ) as fog_db,
    case
        when paths.path = 'hop' and paths.frequency_ghz between 8 and 35 and rain_db < 1e4
            then p530_xpd(rain_db, paths.frequency_ghz)
    end as xpd_db,
    if(paths.path = 'hop', null, budgets.clear_level) as cn_db,
    if(paths.path = 'hop', budgets.clear_level, null) as received_dbm,
    throughputs.throughput_mbit_s,
    paths.r001_mm_h,
    paths.r001_origin,
    paths.r001_is_reliable as is_reliable,
    paths.is_in_range and margin_db is not null as is_in_range,
    assumptions.methods,
    assumptions.assumed,
    coalesce(paths.no_method, case
        when not paths.is_target_covered then format(
            'ITU''s methods cover targets from {} to {:g} % {}, and its availability_pct is {}.',
            100 - paths.largest_pct,
            100 - paths.least_pct,
            if(paths.least_outage_pct > 0, 'where R0.01 is 0', 'on such a path'),
            paths.availability_pct
        ) || if(
            paths.availability_pct < 50,
            ' Give the percentage of time for which it must work, such as 99.99: not a fraction,'
            || ' and not the time for which it may be out.',
            ''
        )
    end) as note
from {{ ref('int_plan_paths') }} as paths
inner join {{ source('settings', 'links') }} as given using (link_id)
left join needed using (link_id)
left join reached using (link_id)
left join {{ ref('int_plan_budgets') }} as budgets using (link_id)
left join throughputs using (link_id)
left join {{ ref('int_plan_assumptions') }} as assumptions using (link_id)
order by link_id
