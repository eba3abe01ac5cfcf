-- How much of an average year one sample stands for. Each calendar month stands for its own length,
-- however often it was observed.
with months as (
    select
        station_id,
        integration_s,
        month,
        sum(samples) as samples,
        86400 * if(month = 2, 28.25, day(last_day(make_date(2001, month, 1)))) as month_s
    from {{ ref('int_rate_counts') }}
    group by station_id, integration_s, month
)

select
    months.station_id,
    months.integration_s,
    months.month,
    months.month_s / months.samples as weight_s
from months
inner join {{ ref('stg_stations') }} as stations using (station_id)
where 100 * months.samples * months.integration_s >= stations.min_month_observed_pct * month_s
qualify count(*) over (partition by months.station_id, months.integration_s) = 12
