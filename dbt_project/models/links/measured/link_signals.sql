-- What each link's signal log saw, and how well that agrees with its station's rain and its plan.
with records as (
    select
        link_id,
        min(start_utc) as first_utc,
        max(end_utc) as last_utc,
        sum({{ lasts_s('start_utc', 'end_utc') }}) as observed_s
    from {{ ref('link_coverage') }}
    where model = 'measured'
    group by all
),

fades as (
    select
        series.link_id,
        max(series.attenuation_db) as peak_db,
        sum({{ lasts_s('series.start_utc', 'series.end_utc') }}) filter (where series.is_unlocked)
            as unlocked_s,
        sum({{ lasts_s('series.start_utc', 'series.end_utc') }}) filter (
            where {{ depth_of_fade('series.attenuation_db') }} > links.fade_margin_db
        ) as outage_s,
        count(*) filter (where series.attenuation_db > 3 and spans.end_utc < records.last_utc)
            as gaps_in_fades
    from {{ ref('link_series') }} as series
    inner join {{ ref('links') }} as links using (link_id)
    inner join records using (link_id)
    left join {{ ref('link_coverage') }} as spans using (link_id, model, end_utc)
    where series.model = 'measured'
    group by all
),

hours as (
    select
        link_id,
        date_trunc('hour', interval_start_utc) as hour_utc,
        avg(rain_rate_mm_h) as rain_rate_mm_h,
        avg(attenuation_db) as attenuation_db,
        sum(if(is_unlocked, integration_s, 0)) as unlocked_s,
        sum(if({{ depth_of_fade() }} > 10, integration_s, 0)) as deep_s
    from {{ ref('link_concurrent') }}
    group by all
),

near_rain as (
    select
        *,
        max(rain_rate_mm_h) over (
            partition by link_id order by hour_utc
            range between interval 1 hour preceding and interval 1 hour following
        ) > 0 as has_rain
    from hours
),

dry_fades as (
    select
        link_id,
        sum(if(has_rain, 0, unlocked_s)) as dry_unlocked_s,
        sum(if(has_rain, 0, deep_s)) as dry_fade_s
    from near_rain
    group by all
),

-- If one clock is in the wrong zone, fades and rain agree far better some whole hours apart.
shifted as (
    select
        link_id,
        hour_utc,
        attenuation_db,
        unnest(range(-14, 15)) as shift_h
    from hours
    where attenuation_db > 0
),

agreements as (
    select
        shifted.link_id,
        shifted.shift_h,
        sum(shifted.attenuation_db * hours.rain_rate_mm_h) as agreement
    from shifted
    inner join hours
        on
            shifted.link_id = hours.link_id
            and shifted.hour_utc + to_hours(shifted.shift_h) = hours.hour_utc
    group by all
),

clocks as (
    select
        link_id,
        if(
            max(agreement) > 1.25 * sum(if(shift_h = 0, agreement, 0)),
            arg_max(shift_h, (agreement, -abs(shift_h), shift_h)),
            0
        ) as clock_shift_h
    from agreements
    group by all
),

shared as (
    select
        link_id,
        integration_s,
        count(*) * integration_s / 86400 as concurrent_days,
        corr(attenuation_db, rain_rate_mm_h) as correlation
    from {{ ref('link_concurrent') }}
    group by link_id, integration_s
)

select
    records.link_id,
    records.first_utc,
    records.last_utc,
    records.observed_s / 86400 as observed_days,
    coalesce(fades.peak_db, 0) as peak_db,
    coalesce(fades.unlocked_s, 0) as unlocked_s,
    dry_fades.dry_unlocked_s,
    dry_fades.dry_fade_s,
    coalesce(fades.gaps_in_fades, 0) as gaps_in_fades,
    case
        when links.fade_margin_db is not null
            then 100 - 100 * coalesce(fades.outage_s, 0) / records.observed_s
    end as availability_pct,
    -- A short log may hold a whole year's outage by chance, but hardly twice that.
    coalesce(
        100 * fades.outage_s / greatest(records.observed_s, {{ year_s() }}) > 2 * plans.outage_pct,
        false
    ) as belies_model,
    shared.integration_s,
    coalesce(shared.concurrent_days, 0) as concurrent_days,
    if(isfinite(shared.correlation), shared.correlation, null) as correlation,
    clocks.clock_shift_h
from records
inner join {{ ref('links') }} as links using (link_id)
left join fades using (link_id)
left join dry_fades using (link_id)
left join shared using (link_id)
left join clocks using (link_id)
left join {{ ref('link_availability') }} as plans
    on records.link_id = plans.link_id and plans.is_design_model and plans.is_design_period
order by records.link_id
