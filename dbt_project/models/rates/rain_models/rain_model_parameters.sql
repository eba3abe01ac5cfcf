-- What the models of rain rate are given for each station, and the laws fitted to its curve.

-- A month that was partly observed is made up to its length.
with usual_months as (
    select
        months.station_id,
        months.month,
        avg(100 * months.rain_mm / months.observed_pct) as rain_mm,
        max(months.rain_mm) as wettest_mm
    from {{ ref('monthly_rain') }} as months
    inner join {{ ref('stg_stations') }} as stations using (station_id)
    where months.observed_pct >= stations.min_month_observed_pct
    group by all
),

totals as (
    select
        station_id,
        list(rain_mm order by month) as monthly_mm,
        sum(rain_mm) as annual_mm,
        least(max(wettest_mm), 10000) as wettest_month_mm
    from usual_months
    group by station_id
    having count(*) = 12 and max(rain_mm) <= 10000 and annual_mm <= 30000
),

curves as (
    select curves.station_id, {{ curve_lists(capped('curves.rain_rate_mm_h')) }}
    from {{ ref('rain_curves') }} as curves
    inner join {{ ref('stations') }} as stations using (station_id)
    inner join {{ ref('stg_stations') }} as settings using (station_id)
    where
        {{ is_design_curve('curves', 'stations') }}
        and curves.is_reliable is not false
        and curves.rain_rate_mm_h >= settings.min_fit_rate_mm_h
    group by curves.station_id
),

known as (
    select
        settings.*,
        totals.monthly_mm,
        totals.annual_mm as measured_mm,
        totals.wettest_month_mm,
        list_sum(p837_monthly_rain(settings.lat_deg, settings.lon_deg)) as mapped_mm,
        coalesce(settings.annual_mm, totals.annual_mm, mapped_mm) as chosen_mm,
        dutton_thunderstorm_ratio(chosen_mm, totals.wettest_month_mm, settings.thunderstorm_days)
            as dutton_ratio,
        p837_6_climate(settings.lat_deg, settings.lon_deg) as mapped
    from {{ ref('stg_stations') }} as settings
    left join totals using (station_id)
)

select
    known.station_id,
    known.chosen_mm as annual_mm,
    case
        when known.annual_mm is not null then 'given'
        when known.measured_mm is not null then 'measured'
        when known.mapped_mm is not null then 'maps'
    end as annual_origin,
    coalesce(known.thunderstorm_ratio, known.dutton_ratio, known.mapped['thunderstorm_ratio'])
        as thunderstorm_ratio,
    case
        when known.thunderstorm_ratio is not null then 'given'
        when known.dutton_ratio is not null then 'dutton'
        when known.mapped is not null then 'maps'
    end as thunderstorm_origin,
    known.mapped['rainy_6h_pct'] as rainy_6h_pct,
    known.monthly_mm,
    moupfouma_fit(curves.percents, curves.rates_mm_h) as moupfouma,
    crane_two_component_fit(curves.percents, curves.rates_mm_h) as crane,
    salonen_baptista_fit(curves.percents, curves.rates_mm_h) as salonen_baptista
from known
left join curves using (station_id)
order by known.station_id
