-- Each station's published table of rain rates, from a loaded file or from a paper.
{{ config(materialized='ephemeral') }}

-- Of several tables at one integration time, a loaded one wins over a paper's.
with tables as (
    select files.station_id, integration_s, percent_time, rain_rate_mm_h, files.precedence
    from {{ source('raw', 'published_rates') }}
    inner join {{ ref('stg_files') }} as files using (file_id)
    union all by name
    select
        stations.station_id,
        curves.integration_s,
        curves.percent_time,
        curves.rain_rate_mm_h,
        'infinity'::double as precedence
    from {{ ref('published_curves') }} as curves
    inner join {{ ref('stg_stations') }} as stations using (published)
)

select station_id, integration_s, percent_time, rain_rate_mm_h
from tables
qualify precedence = min(precedence) over (partition by station_id, integration_s)
