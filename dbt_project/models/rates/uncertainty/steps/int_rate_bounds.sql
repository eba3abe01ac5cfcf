-- Turns the interval on the time above a rate into one on the rate, by reading the curve at both of
-- its ends (Woodruff's method). `benchmarks/climates.py` is the evidence for the constants.
{{ config(materialized='ephemeral') }}
{% set year_spread, readable_spread, low_stretch, high_stretch = 0.5, 0.5, 0.5, 0.75 %}

with shares as (
    select
        station_id,
        integration_s,
        period_type,
        rain_rate_mm_h,
        sum(samples * weight) / sum(sum(samples * weight)) over (
            partition by station_id, integration_s, period_type
        ) as share
    from {{ ref('int_sample_weights') }}
    group by station_id, integration_s, period_type, rain_rate_mm_h
),

reached as (
    select *, {{ reached_pct('share', 'station_id, integration_s, period_type') }} as reached_pct
    from shares
),

-- One year cannot show how years differ, so it is given a usual difference. That fades out as the
-- record reaches two years.
spreads as (
    select
        spreads.*,
        rates.exceeding_samples * (1 - spreads.spread) < 1 as high_is_extrapolated,
        least(greatest(2 - rates.observed_samples * integration_s / {{ year_s() }}, 0), 1)
            as unseen,
        sqrt(spreads.spread ** 2 + (unseen * {{ year_spread }}) ** 2) as whole_spread
    from {{ ref('int_exceedance_spreads') }} as spreads
    inner join {{ ref('rain_exceedance') }} as rates
        using (station_id, integration_s, period_type, percent_time)
),

-- A wide spread means few storms. Read all the way, the curve would give the record's one highest
-- rate, whatever the percentage. So it is read part of the way, and the rest stretches both ends.
ends as (
    select
        *,
        greatest(whole_spread - {{ readable_spread }}, 0) as unread,
        least(percent_time * (1 + unnest([whole_spread, unread - whole_spread])), 100) as end_pct
    from spreads
)

select
    ends.station_id,
    ends.integration_s,
    ends.period_type,
    ends.percent_time,
    ends.blocks,
    ends.high_is_extrapolated,
    min(reached.rain_rate_mm_h / (1 + {{ low_stretch }} * ends.unread)) as low_mm_h,
    max(reached.rain_rate_mm_h * (1 + {{ high_stretch }} * ends.unread)) as high_mm_h
from ends
asof inner join reached
    on
        ends.station_id = reached.station_id
        and ends.integration_s = reached.integration_s
        and ends.period_type = reached.period_type
        and round(ends.end_pct, 11) <= reached.reached_pct
group by all
