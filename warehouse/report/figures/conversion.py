"""A station's own laws from one integration time to another."""

from warehouse.report import plot
from warehouse.report.plot import Plot, column
from warehouse.report.subject import Subject, grouped
from warehouse.results import wording

_PAIRS = """
    with laws as (
        from rain_conversions
        where station_id = $id and form = 'power_law'
        qualify integration_s = arg_min(integration_s, abs(ln(integration_s / 61))) over ()
    ),
    pooled as (
        select rain_exceedance.*
        from rain_exceedance inner join staging.stg_stations using (station_id)
        where station_id = $id and period_type = 'all' and rain_rate_mm_h >= min_fit_rate_mm_h
    )
    select laws.*, coarse.rain_rate_mm_h as coarse_mm_h, fine.rain_rate_mm_h as fine_mm_h,
        convert_power_law(coarse_mm_h, u, v) as fitted_mm_h
    from laws
    inner join pooled as fine using (integration_s)
    inner join pooled as coarse
        on coarse.integration_s = from_integration_s and coarse.percent_time = fine.percent_time
    order by from_integration_s, coarse_mm_h
"""


def conversion(station: Subject) -> Plot | None:
    if not station.facts.first_utc or not (rows := station.rows(_PAIRS)):
        return None
    fine = wording.duration(rows[0].integration_s)
    axes = plot.axes("Rain rate R over the longer time (mm/h)", f"Rain rate over {fine} (mm/h)")
    for index, (seconds, pairs) in enumerate(grouped(rows, "from_integration_s").items()):
        look, law, coarse = plot.look(index), pairs[0], column(pairs, "coarse_mm_h")
        label = f"{wording.duration(seconds)}: u = {law.u:.2f}, v = {law.v:.3f}"
        axes.plot(coarse, column(pairs, "fine_mm_h"), linestyle="none", label=label, **look)
        axes.plot(coarse, column(pairs, "fitted_mm_h"), color=look["color"], linewidth=1)
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.legend(loc="lower right")
    return Plot(
        "Conversion between integration times",
        "Points pair the rates that are exceeded equally often. Lines are the fits u R^v.",
        axes.figure,
    )
