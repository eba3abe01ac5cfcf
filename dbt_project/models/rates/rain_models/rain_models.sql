-- The one-minute rain rate that each model predicts for a station, beside the station's own.
{# Each model: its name, what it is given, the stem of its functions, and their parameters. #}
{% set climate = 'annual_mm, thunderstorm_ratio' %}
{% set models = [
    ('p837_7_map', 'maps', 'p837', 'lat_deg, lon_deg'),
    ('p837_7_local', 'totals', 'p837_local', 'monthly_mm, p1510_temperatures(lat_deg, lon_deg)'),
    ('rice_holmberg', 'totals', 'rice_holmberg', climate),
    ('dutton_dougherty', 'totals', 'dutton_dougherty', climate),
    ('kit', 'totals', 'kit', climate),
    ('salonen_baptista', 'totals', 'salonen_baptista',
        'sb.rain_probability_pct, sb.a, sb.b, sb.c'),
    ('moupfouma_inland', 'r001', 'moupfouma', 'inland.a, inland.b, inland.u'),
    ('moupfouma_coastal', 'r001', 'moupfouma', 'coastal.a, coastal.b, coastal.u'),
    ('moupfouma_zonal', 'r001', 'moupfouma_zonal', 'r001, u_factor, u_power'),
    ('moupfouma_martin_tropical', 'r001', 'moupfouma_martin', "r001, 'tropical'"),
    ('moupfouma_martin_temperate', 'r001', 'moupfouma_martin', "r001, 'temperate'"),
    ('p837_1_zone', 'curve', 'p837_zone', 'zone'),
    ('moupfouma_fit', 'curve', 'moupfouma', 'moupfouma.a, moupfouma.b, moupfouma.u'),
    ('crane_fit', 'curve', 'crane_two_component',
        'crane.cell_pct, crane.cell_mm_h, crane.debris_pct, crane.debris_mm_h, crane.debris_sigma'),
    ('salonen_baptista_fit', 'curve', 'salonen_baptista',
        'fit.rain_probability_pct, fit.a, fit.b, fit.c'),
] %}

with known as (
    select
        parameters.*,
        stations.lat_deg,
        stations.lon_deg,
        stations.r001_period_type,
        zones.*,
        case when stations.r001_mm_h between 1 and 300 then stations.r001_mm_h end as r001,
        moupfouma_parameters(r001, 0.025) as inland,
        moupfouma_parameters(r001, 0.042) as coastal,
        salonen_baptista_parameters({{ climate }}, parameters.rainy_6h_pct) as mapped,
        case when mapped['b'] >= 1e-6 and mapped['c'] <= 1e3 then mapped end as sb,
        parameters.salonen_baptista as fit
    from {{ ref('rain_model_parameters') }} as parameters
    inner join {{ ref('stations') }} as stations using (station_id)
    left join {{ ref('rain_zones') }} using (station_id)
    left join {{ ref('p837_zones') }} as zones using (zone)
),

points as materialized (
    select
        known.*,
        percents.percent_time,
        {{ capped('curves.rain_rate_mm_h') }} as measured_mm_h,
        curves.origin,
        curves.is_reliable
    from known
    cross join {{ ref('percent_times') }} as percents
    left join {{ ref('rain_curves') }} as curves
        on
            known.station_id = curves.station_id
            and percents.percent_time = curves.percent_time
            and {{ is_design_curve('curves', 'known') }}
),

predicted as (
    {% for model, input, stem, parameters in models %}
        select
            station_id,
            '{{ model }}' as model,
            percent_time,
            '{{ input }}' as input,
            {{ stem }}_rain_rate(percent_time, {{ parameters }}) as rain_rate_mm_h,
            measured_mm_h,
            origin,
            is_reliable,
            {{ stem }}_percent_time(nullif(measured_mm_h, 0), {{ parameters }}) / percent_time
                as probability_ratio
        from points
        {% if not loop.last %} union all {% endif %}
    {% endfor %}
)

select *, 100 * (rain_rate_mm_h / nullif(measured_mm_h, 0) - 1) as error_pct
from predicted
where rain_rate_mm_h is not null
order by all
