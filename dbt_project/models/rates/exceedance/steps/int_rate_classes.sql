-- The distribution of rain rate in outline. It has far fewer rows than `int_rate_counts`, and shows
-- which few rates a statistic needs to sort.
select station_id, integration_s, year, month, season, class_mm_h, sum(samples)::bigint as samples
from {{ ref('int_classed_rates') }}
group by all
