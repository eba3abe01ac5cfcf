-- How much of an average year one sample stands for. Each calendar month stands for its own length,
-- however often it was observed.
select
    months.station_id,
    months.integration_s,
    months.month,
    months.month_s / months.samples as weight_s
from {{ ref('int_calendar_months') }} as months
inner join {{ ref('stg_stations') }} as stations using (station_id)
where 100 * months.samples * months.integration_s >= stations.min_month_observed_pct * month_s
qualify count(*) over (partition by months.station_id, months.integration_s) = 12
