-- The distribution of rain rate in each month that takes part in the worst-month statistics.
{{ config(materialized='ephemeral') }}

select
    years.station_id,
    years.integration_s,
    years.first_year,
    years.month,
    counts.rain_rate_mm_h,
    sum(counts.samples) as samples,
    sum(sum(counts.samples)) over (
        partition by years.station_id, years.integration_s, years.first_year, years.month
    ) as month_samples
from {{ ref('int_worst_month_years') }} as years
inner join {{ ref('int_rate_counts') }} as counts using (station_id, integration_s, year, month)
group by years.station_id, years.integration_s, years.first_year, years.month, counts.rain_rate_mm_h
