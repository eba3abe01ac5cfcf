-- How much of each calendar month was observed at each integration time, pooled over the years.
select
    station_id,
    integration_s,
    month,
    sum(samples) as samples,
    86400 * {{ month_days('month') }} as month_s,
    least(sum(samples) * integration_s / month_s, 1) as observed_share
from {{ ref('int_rate_counts') }}
group by station_id, integration_s, month
