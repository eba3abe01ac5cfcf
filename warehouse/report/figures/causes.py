"""Each cause's part in a link's attenuation, against the percentage of time."""

from warehouse.report import plot
from warehouse.report.plot import Exceedance, Plot
from warehouse.report.subject import Subject
from warehouse.results.plan_wording import CAUSES


def causes(link: Subject) -> Plot | None:
    if not (plan := link.facts.plan):
        return None
    rows = link.rows("select *, is_in_range as is_reliable from link_causes where link_id = $id")
    chart = Exceedance(
        "margin_db",
        plot.ATTENUATION,
        of="time in use" if plan["path"] == "moving" else "time",
        hollow="Hollow points lie beyond the stated range of ITU's model of rain.",
    )
    # Wide and underneath, since the cause that rules a link lies right on it.
    chart.curve(rows, "Margin needed", color="black", linewidth=3.2, marker="")
    for index, (column, name) in enumerate(CAUSES.items()):
        chart.curve(rows, name.capitalize(), column, markersize=2.5, **plot.look(index))
    if plan["margin_db"] is not None:
        label = f"Target, {plan['availability_pct']:.10g} %"
        chart.axes.axhline(100 - plan["availability_pct"], c="black", ls=":", lw=1, label=label)
    if (margin := plan["fade_margin_db"]) is not None and margin > 0:
        chart.axes.axvline(margin, c="black", ls="--", lw=1.1, label=f"Margin, {margin:.1f} dB")
    caption = "Each cause alone, and the margin over clear sky that they take together."
    if plan["path"] == "moving":
        caption += " The margin is that at the zenith, and so includes the longer range lower down."
    return chart.plot("Causes of fading", caption)
