-- The power laws through a link's measured fades and the rain rates of equal probability.

-- Under a millimetre an hour, what a link loses is mostly not to the rain on its path.
with laws as (
    select
        link_id,
        basis,
        {{ power_law('attenuation_db', 'rain_rate_mm_h', 'a', 'b') }},
        regr_r2(ln(attenuation_db), ln(rain_rate_mm_h)) as r_squared,
        {{ power_law('specific_db_km', 'rain_rate_mm_h', 'k', 'alpha') }},
        min(rain_rate_mm_h) as from_mm_h,
        max(rain_rate_mm_h) as to_mm_h,
        count(*) as points
    from {{ ref('link_measured_exceedance') }}
    where attenuation_db > 0 and rain_rate_mm_h >= 1
    group by all
    having count(distinct rain_rate_mm_h) >= 3
)

select laws.*, itu.k as p838_k, itu.alpha as p838_alpha
from laws
left join {{ ref('link_laws') }} as itu on laws.link_id = itu.link_id and itu.law = 'p838'
order by laws.link_id, laws.basis
