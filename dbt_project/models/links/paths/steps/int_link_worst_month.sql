-- The law that takes each link from the year to the worst month (ITU-R P.841): that of its
-- settings, or else its station's own, or else ITU's global one.
{{ config(materialized='ephemeral') }}

-- A law from one or two years, or from light rain alone, can halve the outage of a worst month.
with station_laws as (
    select station_id, q1, beta
    from {{ ref('rain_worst_month_laws') }}
    where
        integration_s between 60 and {{ coarsest_reliable_s() }}
        and years >= 3
        and rarest_pct <= 0.01
        and q1 between 1 and 12
        and beta between 0 and 0.9
    qualify integration_s = min(integration_s) over (partition by station_id)
)

select
    links.link_id,
    coalesce(links.worst_month_q1, own.q1, itu.q1) as worst_month_q1,
    coalesce(links.worst_month_beta, own.beta, itu.beta) as worst_month_beta,
    case
        when links.worst_month_q1 is not null then 'settings'
        when own.q1 is not null then 'station'
        else 'p841'
    end as worst_month_origin
from {{ source('settings', 'links') }} as links
inner join {{ ref('int_link_rain') }} as rain using (link_id)
left join station_laws as own on links.station_id = own.station_id and rain.r001_origin != 'maps'
inner join {{ ref('p841_regions') }} as itu on itu.region = 'global'
