-- Each year's worst month, by ITU-R P.581: the share of it for which each rain rate is reached.
with years as (
    {{ worst_month_of_each_year(
        ref('int_worst_month_rates'), 'station_id, integration_s', 'rain_rate_mm_h'
    ) }}
)

select station_id, integration_s, first_year, rain_rate_mm_h, worst_month_pct, gain_pct
from years
where gain_pct > 0
