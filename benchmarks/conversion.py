"""The evidence for the default conversion: coarsen real records, and convert them back.

Run `python -m benchmarks.conversion`. The truth is the one-minute curve of the same cut of the same
record. A law is fitted to whole records, and never sees the site on which it is scored.
"""

import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

import warehouse
from benchmarks import cuts
from tests.workspace import Workspace

# To within a cell or two of ITU's maps.
PLACES = {
    "kolkata": (22.6, 88.4),
    "maputaland": (-27.1, 32.7),
    "utah": (38.4, -109.7),
    "denmark": (55.8, 12.5),
    "samoa": (-14.3, -170.8),
    "HUA": (-9.5, -77.4),
    "JTU": (-0.5, -78.2),
    "LLO": (-0.2, -78.6),
    "PIU": (-4.7, -79.6),
    "TIQ": (-17.3, -66.2),
}
PERCENTS = np.array([0.001, 0.002, 0.003, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1])
_POINTS = """
    with points as (
        select *, regexp_extract(station_id, '^m\\d+_(.*)', 1) as name, percent_time as p,
            from_integration_s // 60 as minutes
        from rain_curves
        where period = 'all' and integration_s = 60 and percent_time <= 1
    )
    select cuts.*, p, points.minutes, truth.rain_rate_mm_h as truth,
        points.rain_rate_mm_h as converted, points.low_mm_h, points.high_mm_h,
        coarse.rain_rate_mm_h as coarse,
        converted / convert_rain_rate(1, p, points.from_integration_s) as fitted
    from points
    inner join points as truth using (name, p)
    inner join cuts using (name)
    left join rain_exceedance as coarse
        on (coarse.station_id, coarse.integration_s, coarse.period, coarse.percent_time)
        = (points.station_id, points.from_integration_s, 'all', p)
    where truth.minutes = 1 and least(truth.rain_rate_mm_h, fitted) >= 1"""
_PUBLISHED = """
    select law, minutes, 100 * abs(convert_power_law(coarse, u, v) / truth - 1) as error
    from pairs, reference.conversion_laws
    where p = 0.01 and integration_s = 60
        and (from_integration_s = 60 * minutes or from_integration_s = 360 and minutes = 5)"""

Terms = Callable[[pd.DataFrame], list[pd.Series]]


def _ratio(points: pd.DataFrame) -> list[pd.Series]:
    return [-np.log(points.p) * (np.sqrt(points.minutes) - 1)]


def _with(climate: str) -> Terms:
    return lambda points: [*_ratio(points), _ratio(points)[0] * points[climate]]


def _for_each_time(term: Callable[[pd.DataFrame], pd.Series]) -> Terms:
    return lambda points: [
        (points.minutes == minutes) * each
        for minutes in cuts.MINUTES
        for each in (1.0, np.log(term(points)))
    ]


# The rate that each law starts from, and the terms of the logarithm of its ratio.
LAWS: dict[str, tuple[str, Terms]] = {
    "default": ("fitted", _ratio),
    "with the maps' R0.01": ("fitted", _with("maps_rain")),
    "with the maps' temperature": ("fitted", _with("maps_warmth")),
    "without the fitted tail": ("coarse", _ratio),
    "Segal for each time": ("coarse", _for_each_time(lambda points: points.p)),
    "power law for each time": ("coarse", _for_each_time(lambda points: points.coarse)),
}


def _with_climate(points: pd.DataFrame) -> pd.DataFrame:
    places = pd.DataFrame([(site, *place) for site, place in PLACES.items()])
    query = """select site, ln(p837_rain_rate(0.01, lat, lon) / 50) as maps_rain,
        list_avg(p1510_temperatures(lat, lon)) - 15 as maps_warmth from places t(site, lat, lon)"""
    with warehouse.connect() as connection:
        climates = connection.register("places", places).sql(query).df()
    return points.assign(site=points.gauge.str.split("_").str[0]).merge(climates)


def whole_points(records: dict[str, cuts.Record]) -> pd.DataFrame:
    """Rates of equal probability in the whole records, as they were measured."""
    points = pd.concat(
        pd.DataFrame({"gauge": gauge, "minutes": minutes, "p": PERCENTS}).assign(
            coarse=record.exceeded(PERCENTS, minutes), truth=record.exceeded(PERCENTS, 1)
        )
        for gauge, record in records.items()
        for minutes in cuts.MINUTES
    )
    return _with_climate(points.query("coarse >= 1 and truth >= 1"))


def cut_points(folder: Workspace, made: list[cuts.Cut]) -> pd.DataFrame:
    table = pd.DataFrame(made).drop(columns="record")
    with warehouse.connect(folder.database) as connection:
        return _with_climate(connection.register("cuts", table).sql(_POINTS).df())


def coefficients(points: pd.DataFrame, terms: Terms) -> np.ndarray:
    """By least squares between logarithms."""
    gain = np.log(points.truth / points.coarse)
    return np.linalg.lstsq(np.array(terms(points)).T, gain, rcond=None)[0]


def errors(points: pd.DataFrame, known: pd.DataFrame, rate: str, terms: Terms) -> pd.Series:
    """In percent, with each site left out of `known` in turn."""
    converted = pd.concat(
        own[rate] * np.exp(coefficients(known[known.site != site], terms) @ terms(own))
        for site, own in points.groupby("site")
    )
    return 100 * (converted / points.truth - 1)


def _show(title: str, scored: pd.DataFrame, rows: str) -> None:
    def median_and_worst(error: pd.Series) -> str:
        return f"{error.abs().median():.1f} ({error.abs().max():.0f})"

    table = scored.dropna(subset="error").groupby([rows, "minutes"]).error.agg(median_and_worst)
    print(f"\n{title}", table.unstack(fill_value="").to_string(), sep="\n")


def show_errors(folder: Workspace, points: pd.DataFrame, known: pd.DataFrame) -> None:
    points = points[points.minutes > 1]
    pairs = points[points.years == 2]
    print(f"steepness = {coefficients(known, _ratio)[0]:.4f}")
    print(points.groupby("years")[["name", "gauge", "site"]].nunique())
    found = {law: errors(points, known, *form) for law, form in LAWS.items()} | {
        "refitted to the cuts": errors(
            points, points.assign(coarse=points.fitted), *LAWS["default"]
        ),
        "as built, no site left out": 100 * (points.converted / points.truth - 1),
        "none": 100 * (points.coarse / points.truth - 1),
    }
    scored = pd.concat(points.assign(law=law, error=error) for law, error in found.items())
    with warehouse.connect(folder.database) as connection:
        published = connection.register("pairs", pairs).sql(_PUBLISHED).df()
    _show("R0.01", pd.concat([scored.query("years == 2 and p == 0.01"), published]), "law")
    default = scored[scored.law == "default"]
    _show("R0.01 by years", default.query("p == 0.01"), "years")
    _show("R0.01 by site", default.query("years == 2 and p == 0.01"), "site")
    _show("By percentage", default.query("years == 2 and p in (0.001, 0.003, 0.1, 1)"), "p")
    r001 = default.query("p == 0.01")
    scaled = np.log1p(r001.error / 100) / np.cbrt(r001.minutes - 1)
    deviation = (scaled**2).groupby(r001.site).mean().mean() ** 0.5
    within = (scaled.abs() <= 1.96 * deviation).mean()
    print(f"\ndeviation = {deviation:.3f} cbrt(minutes - 1); {within:.0%} are within 1.96 of it")


def show_intervals(points: pd.DataFrame) -> None:
    r001 = points.query("p == 0.01")
    known = r001.dropna(subset="rest_r001_mm_h")
    held = known.rest_r001_mm_h.between(known.low_mm_h, known.high_mm_h)
    counts = held.groupby([known.years, known.minutes]).agg(lambda h: f"{h.sum()}/{len(h)}")
    print("\nIntervals that hold the other years' R0.01", counts.unstack(), sep="\n")
    ends = r001[["low_mm_h", "high_mm_h"]].div(r001.converted, axis=0)
    print("\nEnds over the rate", ends.groupby([r001.years, r001.minutes]).median().round(2))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as root:
        whole, parts = Workspace(Path(root, "whole")), Workspace(Path(root, "parts"))
        gauges = cuts.measured(whole)
        converted = cut_points(parts, cuts.build(parts, gauges))
        show_errors(parts, converted, whole_points(gauges))
        show_intervals(converted)
