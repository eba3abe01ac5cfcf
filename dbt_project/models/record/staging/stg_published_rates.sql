{{ config(materialized='ephemeral') }}

-- Of several tables at one integration time, a loaded one wins over a paper's.
with tables as (
    select files.station_id, files.precedence, rates.* exclude (file_id, line)
    from {{ source('raw', 'published_rates') }} as rates
    inner join {{ ref('stg_files') }} as files using (file_id)
    union all by name
    select stations.station_id, 'infinity'::double as precedence, curves.* exclude (published)
    from {{ ref('published_curves') }} as curves
    inner join {{ ref('stg_stations') }} as stations using (published)
)

select * exclude (precedence)
from tables
qualify precedence = min(precedence) over (partition by station_id, integration_s)
