-- A week of one-minute readings does not outrank ten years of five-minute ones.
with records as (
    select station_id, integration_s, any_value(observed_samples) * integration_s as observed_s
    from {{ ref('rain_exceedance') }}
    where period_type = 'all' and integration_s <= {{ coarsest_integration_s() }}
    group by station_id, integration_s
    qualify observed_s is null or {{ is_well_covered('observed_s', well_covered_share('curves')) }}
),

bases as (
    select
        station_id,
        integration_s as from_integration_s,
        min(integration_s) over (partition by station_id) as finest_s
    from records
),

chosen_laws as (
    select stations.station_id, laws.* exclude (citation)
    from {{ ref('stg_stations') }} as stations
    inner join {{ ref('conversion_laws') }} as laws on stations.conversion_law = laws.law
    union all by name
    select stations.station_id, 'donor' as law, laws.from_integration_s, laws.integration_s, u, v
    from {{ ref('stg_stations') }} as stations
    inner join {{ ref('rain_conversions') }} as laws on stations.donor = laws.station_id
    where laws.form = 'power_law'
),

-- A power law takes a curve as far as `via_s`, and the default law takes it the rest of the way.
ways as (
    select station_id, from_integration_s, from_integration_s as via_s, 'rainfade' as law
    from bases
    union all by name
    select chosen_laws.* exclude (integration_s), chosen_laws.integration_s as via_s
    from chosen_laws
    inner join bases using (station_id, from_integration_s)
    where via_s in (30, 60) and (bases.finest_s > 60 or from_integration_s = 60)
)

select
    ways.* replace (case when from_integration_s != wanted.integration_s then law end as law),
    wanted.integration_s
from ways
cross join unnest([30, 60]) as wanted (integration_s)
where ways.law = 'rainfade' or ways.via_s >= wanted.integration_s
qualify row_number() over (
    partition by ways.station_id, wanted.integration_s
    order by
        ways.from_integration_s != wanted.integration_s,
        ways.law = 'rainfade',
        abs(ln(ways.from_integration_s / wanted.integration_s)),
        ways.from_integration_s,
        ways.via_s
) = 1
