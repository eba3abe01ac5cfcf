-- The points of each curve for all time to which laws of conversion are fitted.
{{ config(materialized='ephemeral') }}

select rates.*, rates.observed_samples * rates.integration_s as observed_s, stations.donor
from {{ ref('rain_exceedance') }} as rates
inner join {{ ref('stg_stations') }} as stations using (station_id)
where rates.period_type = 'all' and rates.rain_rate_mm_h >= stations.min_fit_rate_mm_h
