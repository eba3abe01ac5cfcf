-- Each link's laws of specific attenuation, k R^alpha: P.838's, its station's own, published ones
-- and that of its settings.

-- A hop is a path at an elevation of 0.
with links as (
    select * replace (coalesce(elevation_deg, 0) as elevation_deg) from {{ ref('links') }}
),

measured as (
    select links.link_id, laws.*
    from links
    inner join {{ ref('local_k_alpha') }} as laws using (station_id, frequency_ghz)
    where laws.period_type = 'all' and laws.integration_s = links.series_s
),

families (fit, law) as (
    values
    ('lognormal_moments', 'local_lognormal'),
    ('gamma_moments', 'local_gamma'),
    ('weibull', 'local_weibull'),
    ('optimised_lognormal', 'local_optimised')
),

-- Sumbiri's way to a law, with this station's drops: through a distribution fitted to them.
by_polarization as (
    select link_id, 'local' as law, polarization, k, alpha from measured
    union all
    select
        measured.link_id,
        families.law,
        measured.polarization,
        {{ power_law('classes.attenuation_db_km', 'classes.rain_rate_mm_h', 'k', 'alpha') }}
    from measured
    inner join {{ ref('drop_attenuation') }} as classes
        using (station_id, integration_s, period_type, frequency_ghz, polarization)
    inner join families using (fit)
    where
        classes.rate_class_mm_h >= measured.from_mm_h
        and classes.rain_rate_mm_h <= measured.to_mm_h
        and classes.attenuation_db_km > 0
    group by all
    having count(distinct classes.rate_class_mm_h) >= 3
),

possible as (
    select * from by_polarization
    where k between 1e-9 and 100 and alpha between 0.1 and 3
),

laws as (
    select
        link_id,
        'p838' as law,
        unnest(p838_coefficients(frequency_ghz, elevation_deg, tilt_deg)) as k_and_alpha
    from links
    union all
    select
        link_id,
        law,
        unnest(p838_combine(h.k, h.alpha, v.k, v.alpha, links.elevation_deg, links.tilt_deg))
            as k_and_alpha
    from possible as h
    inner join possible as v using (link_id, law)
    inner join links using (link_id)
    where h.polarization = 'H' and v.polarization = 'V'
    union all
    select link_id, 'given' as law, k, alpha from {{ source('settings', 'links') }}
    where k is not null
    union all
    select links.link_id, published.law, published.k, published.alpha
    from links
    inner join {{ ref('published_k_alpha') }} as published
        on {{ is_same_frequency('links.frequency_ghz', 'published.frequency_ghz') }}
),

layered as (
    select
        links.link_id,
        links.length_km,
        settings.melting_k,
        settings.melting_alpha,
        synthetic_storm_layers(
            links.elevation_deg, links.altitude_km, links.rain_height_km, settings.melting_layer_km
        ) as layers
    from links
    inner join {{ source('settings', 'links') }} as settings using (link_id)
    where links.rain_path_km is not null
)

select
    laws.*,
    coalesce(layered.melting_k, laws.k) as melting_k,
    coalesce(layered.melting_alpha, laws.alpha) as melting_alpha,
    coalesce(layered.length_km, layered.layers['rain_km']) as rain_km,
    coalesce(layered.layers['melting_km'], 0) as melting_km,
    not starts_with(laws.law, 'local_') as has_series,
    laws.law in ('p838', 'local', 'given') as has_storm
from laws
inner join layered using (link_id)
order by laws.link_id, laws.law
