-- Each station's own laws between its integration times, fitted to rates of equal probability.
with pairs as (
    select
        fine.station_id,
        coarse.integration_s as from_integration_s,
        fine.integration_s,
        fine.percent_time,
        coarse.rain_rate_mm_h as coarse_mm_h,
        fine.rain_rate_mm_h as fine_mm_h,
        100 * exp(-abs(ln(fine.observed_s / coarse.observed_s))) as overlap_pct
    from {{ ref('int_pooled_rates') }} as fine
    inner join {{ ref('int_pooled_rates') }} as coarse using (station_id, percent_time)
    where fine.integration_s < coarse.integration_s
),

fits as (
    select
        station_id,
        from_integration_s,
        integration_s,
        {{ power_law('fine_mm_h', 'coarse_mm_h', 'u', 'v') }},
        {{ power_law('fine_mm_h / coarse_mm_h', 'percent_time', 'a', 'b') }},
        chebil_rahman_fit(
            list(percent_time order by percent_time),
            list(fine_mm_h / coarse_mm_h order by percent_time)
        ) as mixed
    from pairs
    group by station_id, from_integration_s, integration_s
    having count(distinct coarse_mm_h) >= 4 and count(distinct fine_mm_h) >= 4
),

laws as (
    select station_id, from_integration_s, integration_s, 'power_law' as form, u, v
    from fits
    where v between 0.1 and 10 and u <= 1e6
    union all by name
    select station_id, from_integration_s, integration_s, 'segal' as form, a, b
    from fits
    where abs(b) <= 3 and a <= 1e3
    union all by name
    select station_id, from_integration_s, integration_s, 'chebil_rahman' as form, mixed.*
    from fits
    where mixed is not null
),

compared as (
    select
        laws.*,
        pairs.fine_mm_h,
        pairs.overlap_pct,
        case laws.form
            when 'power_law' then convert_power_law(coarse_mm_h, u, v)
            when 'segal' then convert_segal(coarse_mm_h, percent_time, a, b)
            else convert_chebil_rahman(coarse_mm_h, percent_time, a, b, c, d)
        end as fitted_mm_h
    from laws
    inner join pairs using (station_id, from_integration_s, integration_s)
)

select
    station_id,
    from_integration_s,
    integration_s,
    form,
    u,
    v,
    a,
    b,
    c,
    d,
    1 - avg((fitted_mm_h - fine_mm_h) ** 2) / var_pop(fine_mm_h) as r_squared,
    {{ errors_in_rate('fitted_mm_h', 'fine_mm_h') }},
    overlap_pct
from compared
group by all
order by all
