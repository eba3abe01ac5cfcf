-- Each counted rate, with its class. A class is named by its lower end. It is 1 mm/h wide, or an
-- eighth of that in light rain, where most of the rates lie.
{{ config(materialized='ephemeral') }}

select
    *,
    if(rain_rate_mm_h < 4, floor(8 * rain_rate_mm_h) / 8, floor(rain_rate_mm_h)) as class_mm_h
from {{ ref('int_rate_counts') }}
