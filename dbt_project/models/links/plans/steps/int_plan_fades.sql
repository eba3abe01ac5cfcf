-- Each link's fades at its target, on each estimate of its rain.

-- A target out of range gives way to 0.01 %, since the budget still needs the clear sky.
with estimates as (
    select
        * exclude (r001_mm_h),
        if(is_target_covered, allowed_pct, 0.01) as percent_time,
        unnest(['central', 'low', 'high', 'maps']) as estimate,
        unnest([
            paths.r001_mm_h,
            r001_low_mm_h,
            r001_high_mm_h,
            if(r001_origin = 'maps', null, maps_r001_mm_h)
        ]) as r001_mm_h
    from {{ ref('int_plan_paths') }} as paths
),

known as (
    select * from estimates
    where r001_mm_h is not null
),

fades as (
    {{ fades_by_cause('known', 'link_id, estimate, r001_mm_h') }}
)

-- All of a hop's gas is there under a clear sky.
select * replace (coalesce(clear_sky_db, gas_db) as clear_sky_db) from fades
