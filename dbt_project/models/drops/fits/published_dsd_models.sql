-- The published drop size models at a few rain rates, with the rate that each really implies.
with rates (rain_rate_mm_h) as (
    values (1.0), (2.0), (5.0), (10.0), (25.0), (50.0), (100.0), (150.0)
)

select
    spectra.model,
    rates.rain_rate_mm_h::double as rain_rate_mm_h,
    spectra.implied_rate_mm_h,
    spectra.is_consistent,
    spectra.citation,
    spectra.spectrum
from rates
-- Without `render`, dbt's --empty would wrap the function's name in a query.
cross join {{ ref('published_spectra').render() }}(rates.rain_rate_mm_h::double) as spectra
order by model, rain_rate_mm_h
