"""Each figure is a function of a station or a link, which gives None where there are no data."""

from collections.abc import Callable

from warehouse.report.figures import (
    causes,
    completeness,
    conversion,
    drops,
    exceedance,
    fades,
    storm,
    worst_month,
)
from warehouse.report.plot import Plot
from warehouse.report.subject import Subject

FIGURES: dict[str, tuple[Callable[[Subject], Plot | None], ...]] = {
    "station": (
        exceedance.exceedance,
        exceedance.by_integration_time,
        exceedance.by_season,
        exceedance.by_year,
        worst_month.worst_month,
        worst_month.worst_month_law,
        conversion.conversion,
        exceedance.rain_models,
        completeness.completeness,
        storm.biggest_storm,
        drops.spectra,
        drops.specific_attenuation,
    ),
    "link": (
        causes.causes,
        fades.fade,
        fades.fade_models,
        fades.against_measurement,
        fades.measured_fade,
        storm.storm_fade,
    ),
}
