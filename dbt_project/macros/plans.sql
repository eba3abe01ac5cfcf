{# The arguments that describe each kind of path, among the columns of `int_plan_paths`. #}
{% macro path_arguments(path) -%}
    {% set site = 'lat_deg, lon_deg, altitude_km, rain_height_km, antenna_diameter_m,
        antenna_efficiency, system_noise_k, vapour_kg_m2, liquid_kg_m2, nwet' %}
    {{ {
        'slant': 'r001_mm_h, k, alpha, frequency_ghz, elevation_deg, ' ~ site,
        'moving': 'r001_mm_h, frequency_ghz, elevations_deg, elevation_shares_pct, tilt_deg, '
            ~ site ~ ', if(power_control, null, orbit_km)',
        'hop': 'r001_mm_h, k, alpha, frequency_ghz, length_km, lat_deg, lon_deg,
            antenna_altitude_m, to_antenna_altitude_m, wet_antenna_db, dn1, geoclimatic_factor,
            vapour_g_m3, revision',
    }[path] }}
{%- endmacro %}

{#
    `keys`, with each cause's part, the total and the margin at `percent_time`. `paths` has that
    column beside those of `int_plan_paths`. A part that a kind of path lacks is NULL.
#}
{% macro fades_by_cause(paths, keys) -%}
    {% for path in ['slant', 'moving', 'hop'] %}
        select
            {{ keys }},
            unnest({{ path }}_attenuation(percent_time, {{ path_arguments(path) }})) as fade
        from {{ paths }}
        where path = '{{ path }}' and no_method is null
        {% if not loop.last %} union all by name {% endif %}
    {% endfor %}
{%- endmacro %}

{# The inverse: `keys`, with the outage that `fade_margin_db` leaves, together and by cause. #}
{% macro outages_by_cause(paths, keys) -%}
    select
        {{ keys }},
        slant_percent_time(fade_margin_db, {{ path_arguments('slant') }}) as outage_pct,
        least({{ itu_largest_percent("'p618'") }}, p618_percent_time(
            greatest(fade_margin_db, 0), r001_mm_h, frequency_ghz, elevation_deg, tilt_deg,
            lat_deg, altitude_km, rain_height_km
        )) as rain_pct
    from {{ paths }}
    where path = 'slant' and no_method is null
    {% for path in ['moving', 'hop'] %}
        union all by name
        select
            {{ keys }},
            unnest({{ path }}_percent_time(fade_margin_db, {{ path_arguments(path) }})) as outage
        from {{ paths }}
        where path = '{{ path }}' and no_method is null
    {% endfor %}
{%- endmacro %}

{# The percentage of time for which rain leaves a hop less than its `required_ci_db`. #}
{% macro xpd_outage() -%}
    p530_xpd_percent_time(
        p530_attenuation_by_law(0.01, r001_mm_h, k, alpha, frequency_ghz, length_km, revision),
        frequency_ghz,
        required_ci_db,
        xpif_db
    )
{%- endmacro %}

{# Names a value that stands in for a setting; NULL where the setting is given, or not needed. #}
{% macro assumption(setting, words) -%}
    case
        when given.{{ setting }} is null and paths.{{ setting }} is not null
            then format('{{ words }} ({{ setting }})', paths.{{ setting }}::double)
    end
{%- endmacro %}
