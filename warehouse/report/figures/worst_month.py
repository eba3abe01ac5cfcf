"""The worst month of ITU-R P.581, beside the year and beside P.841's prediction."""

from warehouse.report import plot
from warehouse.report.plot import Exceedance, Plot, column
from warehouse.report.subject import Row, Subject, grouped
from warehouse.results import wording

_NEAREST_A_MINUTE = """
    where station_id = $id
    qualify integration_s = arg_min(integration_s, abs(ln(integration_s / 61))) over ()
"""


def worst_month(station: Subject) -> Plot | None:
    if not (rows := station.rows(f"from rain_worst_month_curve {_NEAREST_A_MINUTE}")):
        return None
    chart = Exceedance("rain_rate_mm_h", plot.RAIN_RATE)
    chart.curve(rows, "Worst month", **plot.look(1))
    year = [Row(percent_time=row.percent_time, rain_rate_mm_h=row.annual_mm_h) for row in rows]
    chart.curve(year, "All observed time", color=plot.BLUE, marker="")
    chart.reference(rows, "Worst month by ITU-R P.841", "p841_mm_h")
    years = "one year" if rows[0].years == 1 else f"{rows[0].years} years"
    return chart.plot(
        "Worst month",
        f"Rates over {wording.duration(rows[0].integration_s)}, by ITU-R P.581, from {years}.",
    )


def worst_month_law(station: Subject) -> Plot | None:
    rows = station.rows(f"""
        select annual_pct, worst_month_pct, is_reliable, integration_s, q1, beta,
            p841_q1, p841_beta, p841_worst_month(annual_pct) as p841_pct,
            worst_factor * annual_pct ** worst_exponent as fitted_pct
        from rain_worst_month inner join rain_worst_month_laws using (station_id, integration_s)
        {_NEAREST_A_MINUTE} order by annual_pct""")
    if not rows:
        return None
    axes = plot.axes("Percentage of the year, p", "Percentage of the worst month")
    points, law = grouped(rows, "is_reliable"), rows[0]
    for is_reliable, group in points.items():
        axes.plot(
            *(column(group, name) for name in ("annual_pct", "worst_month_pct")),
            "o",
            color=plot.BLUE,
            markerfacecolor=plot.BLUE if is_reliable else "white",
            label="Measured" if is_reliable else None,
        )
    fitted = points.get(True, [])
    label = f"Fit: Q1 = {law.q1:.2f}, β = {law.beta:.3f}"
    axes.plot(column(fitted, "annual_pct"), column(fitted, "fitted_pct"), plot.RED, label=label)
    label = f"ITU-R P.841: Q1 = {law.p841_q1:g}, β = {law.p841_beta:g}"
    axes.plot(column(rows, "annual_pct"), column(rows, "p841_pct"), "k--", lw=1.1, label=label)
    plot.logarithmic(axes.xaxis)
    plot.logarithmic(axes.yaxis)
    axes.legend(loc="upper left")
    caption = (
        f"Each point is a threshold of rain rate over {wording.duration(law.integration_s)}."
        " The worst month exceeds it Q1 p^-β times as often as the year."
    )
    hollow = f" {plot.HOLLOW}" if False in points else ""
    return Plot("Worst month against the year", caption + hollow, axes.figure)
