-- Warnings from the checks of a station's record, and that some could not be made.
{{ config(materialized='ephemeral') }}

select
    station_id,
    check_name as subject,
    if(verdict = 'failed', 'The record is not fit to plan on. ', '') || finding as note
from {{ ref('rain_checks') }}
where verdict in ('failed', 'doubted')

union all

select
    station_id,
    'maps_r001' as subject,
    'Its rain was not checked against ITU''s maps, as it has no coordinates. Set lat_deg and'
    || ' lon_deg.' as note
from {{ ref('design_rain') }}
where r001_mm_h is not null and maps_r001_mm_h is null and observed_days is not null
