-- Carries a donor station's law of conversion to a station that has only coarse rain.

-- Ahuna, Afullo and Alonge (2016), equations 11 to 15.
with between_sites as (
    select
        own.station_id,
        own.donor,
        own.integration_s as from_integration_s,
        {{ power_law('own.rain_rate_mm_h', 'donors.rain_rate_mm_h', 'phi', 'beta') }},
        regr_r2(ln(own.rain_rate_mm_h), ln(donors.rain_rate_mm_h)) as r_squared,
        count(*) as points
    from {{ ref('int_pooled_rates') }} as own
    inner join {{ ref('int_pooled_rates') }} as donors
        on
            own.donor = donors.station_id
            and own.integration_s = donors.integration_s
            and own.percent_time = donors.percent_time
    group by all
    having count(distinct donors.rain_rate_mm_h) >= 3 and beta between 0.1 and 10 and phi <= 1e6
)

select
    sites.station_id,
    sites.from_integration_s,
    laws.integration_s,
    sites.donor,
    laws.u,
    laws.v,
    sites.phi,
    sites.beta,
    transfer_power_law(laws.u, laws.v, sites.phi, sites.beta)['m'] as m,
    transfer_power_law(laws.u, laws.v, sites.phi, sites.beta)['n'] as n,
    sites.r_squared,
    sites.points
from between_sites as sites
inner join {{ ref('rain_conversions') }} as laws
    on sites.donor = laws.station_id and sites.from_integration_s = laws.from_integration_s
where laws.form = 'power_law'
order by all
