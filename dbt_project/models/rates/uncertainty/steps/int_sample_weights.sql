-- The distribution of rain rate, with the weight of a sample in each kind of period.
{{ config(materialized='ephemeral') }}

-- What a sample counts for: all alike when pooled, and by its month in an average year.
select *, 'all' as period_type, 1.0::double as weight
from {{ ref('int_rate_counts') }}
union all
select counts.*, 'average_year' as period_type, weights.weight_s as weight
from {{ ref('int_rate_counts') }} as counts
inner join {{ ref('int_average_year_weights') }} as weights using (station_id, integration_s, month)
