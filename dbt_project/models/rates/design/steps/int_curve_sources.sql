-- Chooses the measured or published curve from which each station's one-minute and 30-second curves
-- are made, and the law that converts it.
with sources as (
    select
        station_id,
        integration_s as from_integration_s,
        min(integration_s) over (partition by station_id) as finest_s
    from {{ ref('int_usable_times') }}
),

chosen_laws as (
    select stations.station_id, laws.law, laws.from_integration_s, laws.integration_s, u, v
    from {{ ref('stg_stations') }} as stations
    inner join {{ ref('conversion_laws') }} as laws on stations.conversion_law = laws.law
    union all
    select stations.station_id, 'donor' as law, laws.from_integration_s, laws.integration_s, u, v
    from {{ ref('stg_stations') }} as stations
    inner join {{ ref('rain_conversions') }} as laws on stations.donor = laws.station_id
    where laws.form = 'power_law'
),

-- A power law takes a curve as far as `via_s`, and the default law takes it the rest of the way.
conversions as (
    select station_id, from_integration_s, from_integration_s as via_s, 'rainfade' as law
    from sources
    union all by name
    select station_id, from_integration_s, integration_s as via_s, law, u, v
    from chosen_laws
    inner join sources using (station_id, from_integration_s)
    where via_s in (30, 60) and (sources.finest_s > 60 or from_integration_s = 60)
)

-- No conversion is best, then the station's chosen law, then the nearest integration time.
select
    conversions.station_id,
    conversions.from_integration_s,
    conversions.via_s,
    case when conversions.from_integration_s != wanted.integration_s then conversions.law end
        as law,
    conversions.u,
    conversions.v,
    wanted.integration_s,
    case
        when
            tips.is_spread and not tips.is_tip_log
            and conversions.law = 'rainfade'
            and conversions.from_integration_s between 61 and 3600
            then tips.tip_mm
    end as spread_tip_mm
from conversions
left join {{ ref('int_resolutions') }} as tips
    on
        conversions.station_id = tips.station_id
        and conversions.from_integration_s = tips.integration_s
cross join unnest([30, 60]) as wanted (integration_s)
where conversions.law = 'rainfade' or conversions.via_s >= wanted.integration_s
qualify row_number() over (
    partition by conversions.station_id, wanted.integration_s
    order by
        conversions.from_integration_s != wanted.integration_s,
        conversions.law = 'rainfade',
        abs(ln(conversions.from_integration_s / wanted.integration_s)),
        conversions.from_integration_s,
        conversions.via_s
) = 1
