"""A station's rain rate against the percentage of time."""

from matplotlib import colormaps

from warehouse.report.plot import COLOURS, RAIN_RATE, Exceedance, Plot
from warehouse.report.subject import Row, Subject, grouped
from warehouse.results import wording

_WHOLE_YEAR_PCT = 99


def _chart() -> Exceedance:
    return Exceedance("rain_rate_mm_h", RAIN_RATE)


def _one_minute(station: Subject, period_type: str) -> list[Row]:
    return station.rows(
        "from rain_curves where station_id = $id and integration_s = 60 and period_type = $type"
        " order by period",
        type=period_type,
    )


def _design_curve(station: Subject) -> list[Row]:
    return _one_minute(station, station.facts.r001_period_type or "all")


def _origin(row: Row) -> str:
    if row.origin != "converted":
        return f"as {row.origin}"
    return f"converted from {wording.duration(row.from_integration_s)} by {wording.law(row.law)}"


def exceedance(station: Subject) -> Plot | None:
    if not (rows := _design_curve(station)):
        return None
    chart = _chart()
    chart.curve(rows, rows[0].origin.capitalize())
    caption = f"One-minute rates in {wording.period(rows[0].period)}, {_origin(rows[0])}."
    if not station.facts.first_utc:
        caption = f"One-minute rates from a published table, {_origin(rows[0])}."
    if chart.band(rows, "low_mm_h", "high_mm_h"):
        caption += " The band allows for the chance in which storms the record caught."
    itu = station.rows("from rain_models where station_id = $id and model = 'p837_7_map'")
    chart.reference(itu, "ITU-R P.837-7")
    return chart.plot("Rain rate exceeded", caption)


def by_integration_time(station: Subject) -> Plot | None:
    rows = station.rows(
        "from rain_exceedance where station_id = $id and period_type = 'all' order by integration_s"
    )
    curves = grouped(rows, "integration_s")
    if set(curves) <= {60}:
        return None
    chart = _chart()
    for seconds, curve in curves.items():
        chart.curve(curve, wording.duration(seconds))
    basis = "All observed time" if station.facts.first_utc else "As published"
    return chart.plot("By integration time", f"{basis}, with no conversion.")


def by_season(station: Subject) -> Plot | None:
    rows = _one_minute(station, "season")
    if len(curves := grouped(rows, "period")) < 2:
        return None
    chart = Exceedance("rain_rate_mm_h", RAIN_RATE, of="the season")
    for season, curve in curves.items():
        chart.curve(curve, season)
    chart.reference(_one_minute(station, "all"), "All observed time")
    return chart.plot("By season", f"One-minute rates, {_origin(rows[0])}. Years are pooled.")


def by_year(station: Subject) -> Plot | None:
    rows = _one_minute(station, "year")
    if len(curves := grouped(rows, "period")) < 2:
        return None
    years = station.rows("""
        select year::varchar as period,
            sum(observed_pct * day(last_day(make_date(year, month, 1))))
            / dayofyear(make_date(year, 12, 31)) as pct
        from monthly_rain where station_id = $id group by year""")
    parts = {year.period: year.pct for year in years if year.pct < _WHOLE_YEAR_PCT}
    chart, shades = _chart(), colormaps["viridis"]
    for index, (year, curve) in enumerate(curves.items()):
        color = shades(0.9 * index / len(curves)) if len(curves) > len(COLOURS) else COLOURS[index]
        label = f"{year} ({parts[year]:.0f} %)" if year in parts else year
        chart.curve(curve, label, color=color)
    caption = f"One-minute rates, {_origin(rows[0])}."
    if parts:
        caption += " In brackets is how much of a year was observed: a part is no guide to a whole."
    return chart.plot("By year", caption)


def rain_models(station: Subject) -> Plot | None:
    rows = station.rows("""
        select model, percent_time, rain_rate_mm_h, rms_error_pct
        from rain_models
        inner join rain_model_ranking as ranking using (station_id, model)
        where station_id = $id and rank_for_input = 1
        order by rank, model""")
    if not rows or not station.facts.first_utc:
        return None
    chart, own = _chart(), _design_curve(station)
    chart.curve(own, own[0].origin.capitalize(), color="black", linestyle="none", zorder=3)
    for model, curve in grouped(rows, "model").items():
        chart.curve(curve, f"{wording.model(model)} ({curve[0].rms_error_pct:.0f} %)", marker="")
    return chart.plot(
        "Models of rain rate",
        "The best model for each kind of input (ITU's maps, totals of rain, R0.01, the whole"
        " curve), with its r.m.s. error. rain_model_ranking has them all.",
    )
