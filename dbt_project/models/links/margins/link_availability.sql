{% set curve = 'link_id, model, period_type, period' %}

with points as (
    select
        fades.* exclude (attenuation_db, low_db, high_db),
        links.fade_margin_db,
        unnest(['central', 'low', 'high']) as estimate,
        unnest([fades.attenuation_db, fades.low_db, fades.high_db]) as fade_db
    from {{ ref('link_attenuation') }} as fades
    inner join {{ ref('links') }} as links using (link_id)
    where links.fade_margin_db is not null and fades.period_type != 'concurrent'
),

-- The largest percentage that reaches the margin; if none does, the smallest there is.
brackets as (
    select
        *,
        lead(percent_time) over along as next_pct,
        lead(fade_db) over along as next_db,
        lead(is_in_range) over along as next_is_in_range,
        bool_or(is_in_range) over (partition by {{ curve }}) as is_path_in_range,
        fade_db >= fade_margin_db as is_reached
    from points
    where fade_db is not null
    window along as (partition by {{ curve }}, estimate order by percent_time)
    qualify row_number() over (
        partition by {{ curve }}, estimate
        order by is_reached desc, if(is_reached, -percent_time, percent_time) asc
    ) = 1
),

-- ITU's own models are inverted exactly, and the others between their two nearest rows.
inverted as (
    select
        brackets.*,
        links.worst_month_q1,
        links.worst_month_beta,
        coalesce(
            p530_percent_time(
                links.fade_margin_db,
                rates.r001_mm_h,
                links.frequency_ghz,
                links.length_km,
                links.tilt_deg
            ),
            p618_percent_time(
                links.fade_margin_db,
                rates.r001_mm_h,
                links.frequency_ghz,
                links.elevation_deg,
                links.tilt_deg,
                links.lat_deg,
                links.altitude_km,
                links.rain_height_km
            )
        ) as solved_pct,
        -- Beyond their stated range, ITU's curves promise fades for most of the year.
        solved_pct > {{ itu_largest_percent('brackets.model') }} as is_too_often,
        if(is_too_often, {{ itu_largest_percent('brackets.model') }}, solved_pct) as annual_pct,
        case
            when not is_reached or next_pct is null then 0
            when next_db > 0 then ln(fade_db / links.fade_margin_db) / ln(fade_db / next_db)
            else 1 - links.fade_margin_db / fade_db
        end as part_way
    from brackets
    inner join {{ ref('links') }} as links using (link_id)
    left join {{ ref('int_link_rates') }} as rates
        on
            brackets.is_design_model
            {% for key in ('link_id', 'period_type', 'period', 'percent_time', 'estimate') %}
                and brackets.{{ key }} = rates.{{ key }}
            {% endfor %}
),

outages as (
    select
        *,
        case
            when annual_pct is null
                then percent_time * (coalesce(next_pct, percent_time) / percent_time) ** part_way
            when period_type = 'worst_month' and annual_pct > 0
                then p841_worst_month(nullif(annual_pct, 0), worst_month_q1, worst_month_beta)
            else annual_pct
        end as outage_pct,
        case
            when is_too_often then 'at_most'
            when annual_pct = 0 or annual_pct > 0.001 then 'exact'
            when annual_pct is not null or not is_reached then 'at_least'
            when next_pct is null then 'at_most'
            else 'exact'
        end as bound
    from inverted
),

season_starts as (
    select station_id, season, dayofyear(make_date(2001, start_month, start_day)) as first_day
    from {{ ref('int_seasons') }}
),

seasons as (
    select
        links.link_id,
        'season' as period_type,
        starts.season as period,
        coalesce(
            lead(starts.first_day) over (partition by links.link_id order by starts.first_day),
            min(starts.first_day) over (partition by links.link_id) + 365
        ) - starts.first_day as days
    from {{ ref('links') }} as links
    inner join season_starts as starts using (station_id)
),

intervals as (
    select {{ curve }}, min(outage_pct) as least_pct, max(outage_pct) as most_pct
    from outages
    group by all
    having count(*) = 3
)

select
    {{ curve }},
    outages.fade_margin_db,
    100 - outages.outage_pct as availability_pct,
    100 - intervals.most_pct as low_pct,
    100 - intervals.least_pct as high_pct,
    outages.bound,
    outages.outage_pct,
    outages.outage_pct / 100 * 1440
    * coalesce(seasons.days, if(period_type = 'worst_month', {{ year_days() }} / 12, {{ year_days() }})) as outage_min,
    outages.is_design_period,
    outages.is_design_model,
    coalesce(
        outages.annual_pct <= {{ itu_largest_percent('model') }},
        outages.is_in_range and (not outages.is_reached or coalesce(outages.next_is_in_range, true))
    ) and outages.is_path_in_range as is_in_range,
    outages.is_reliable
from outages
left join intervals using ({{ curve }})
left join seasons using (link_id, period_type, period)
where outages.estimate = 'central'
order by {{ curve }}
