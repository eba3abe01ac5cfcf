"""A link's attenuation against the percentage of time: to plan with, by model, and as measured."""

from warehouse.report import plot
from warehouse.report.plot import Exceedance, Plot
from warehouse.report.subject import Subject, grouped
from warehouse.results import wording

_MOST_MODELS = 6
_BEYOND_RANGE = "Hollow points lie beyond the model's stated range, or rest on too little data."
_PREDICTED = """
    select * replace (is_in_range and coalesce(is_reliable, true) as is_reliable)
    from link_attenuation
    where link_id = $id and percent_time <= 5
"""
_MEASURED = "from link_measured_exceedance where link_id = $id"


def _chart() -> Exceedance:
    return Exceedance("attenuation_db", plot.ATTENUATION, hollow=_BEYOND_RANGE)


def fade(link: Subject) -> Plot | None:
    if not (rows := link.rows(f"{_PREDICTED} and is_design_model and is_design_period")):
        return None
    chart = _chart()
    chart.curve(rows, "Year")
    chart.curve(
        link.rows(f"{_PREDICTED} and is_design_model and period_type = 'worst_month'"),
        "Worst month",
    )
    chart.band(rows, "low_db", "high_db")
    if (margin := link.facts.fade_margin_db) is not None:
        chart.axes.axvline(margin, c="black", ls="--", lw=1.1, label=f"Margin, {margin:g} dB")
    return chart.plot(
        "Rain fade",
        f"By {wording.model(rows[0].model)}, from {wording.rain(link.facts.r001_origin)}.",
    )


def fade_models(link: Subject) -> Plot | None:
    rows = link.rows(
        f"""{_PREDICTED} and is_design_period
        and (law = 'p838' or law in ('local', 'given') and method = $design)
        order by not is_design_model, model""",
        design=link.facts.design_model,
    )
    if len(curves := grouped(rows, "model")) < 2:
        return None
    chart = _chart()
    for model, curve in curves.items():
        chart.curve(curve, wording.model(model))
    return chart.plot("Models of attenuation", "Each is given the same rain.")


def against_measurement(link: Subject) -> Plot | None:
    rows = link.rows(
        """select basis, model, percent_time, predicted_db as attenuation_db, p311_rms,
            link_ranking.is_same_period
        from link_model_errors inner join link_ranking using (link_id, basis, model)
        where link_id = $id and (rank < $most or model = $design)
        qualify basis = max(basis) over ()
        order by rank, model""",
        most=_MOST_MODELS,
        design=link.facts.design_model,
    )
    if not rows:
        return None
    basis = rows[0].basis
    chart = Exceedance("attenuation_db", plot.ATTENUATION)
    measured = link.rows(f"{_MEASURED} and basis = $basis", basis=basis)
    chart.curve(measured, "Measured", color="black", linestyle="none", zorder=3, markersize=4.5)
    for model, curve in grouped(rows, "model").items():
        label = f"{wording.model(model)} ({curve[0].p311_rms:.2f})"
        chart.curve(curve, label + "*" * (not curve[0].is_same_period), markersize=2.2, linewidth=1)
    caption = (
        f"Measured fades are from {wording.BASES[basis]}. ITU's model and the best others are"
        " shown, with the r.m.s. of ITU-R P.311's variable: 0 is perfect."
    )
    if not all(row.is_same_period for row in rows):
        caption += " *Run on the year's rain, since that time is too short for an R0.01."
    return chart.plot("Models against measurement", caption)


def measured_fade(link: Subject) -> Plot | None:
    if not (rows := link.rows(f"{_MEASURED} and basis = 'signal'")):
        return None
    chart = Exceedance("attenuation_db", plot.ATTENUATION)
    chart.curve(rows, "Signal", color="black")
    caption = f"All {link.facts.signal['observed_days']:,.1f} days of the signal's log."
    if lost := [row.percent_time for row in rows if row.is_beyond_range]:
        caption += f" From {max(lost):g} % on, the receiver had lost its lock."
    return chart.plot("Measured fade", caption)
