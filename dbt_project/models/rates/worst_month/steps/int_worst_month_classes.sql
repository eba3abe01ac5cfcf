-- The classes of rain rate in each month that takes part in the worst-month statistics.
{{ config(materialized='ephemeral') }}

select
    station_id,
    integration_s,
    years.first_year,
    year,
    month,
    classes.class_mm_h,
    sum(classes.samples)::bigint as samples,
    sum(sum(classes.samples)) over (
        partition by station_id, integration_s, year, month
    )::bigint as month_samples
from {{ ref('int_worst_month_years') }} as years
inner join {{ ref('int_rate_classes') }} as classes using (station_id, integration_s, year, month)
group by station_id, integration_s, years.first_year, year, month, classes.class_mm_h
