"""Distributions of rain rate."""

from udfs.bridge.arguments import Argument, Choice, Exceedance, List, Number
from udfs.constants import HIGHEST_RATE_MM_H

ARGUMENTS: dict[str, Argument] = {
    "percent_time": Exceedance("percentage of time exceeded", 1e-6, 100),
    "r001_mm_h": Number(
        "one-minute rain rate exceeded for 0.01 % of the time", 0, HIGHEST_RATE_MM_H
    ),
    "rain_rate_mm_h": Number("rain rate", 0, HIGHEST_RATE_MM_H),
    "annual_mm": Number("rain in an average year", 0, 30_000),
    "beta": Number("exponent of the worst month's ratio, Q = q1 p^-beta", 0, 0.9, default=0.13),
    "climate": Choice("kind of climate", ("tropical", "temperate"), default="'tropical'"),
    "monthly_c": List(Number("mean temperature of each month, from January", -90, 60)),
    "monthly_mm": List(Number("mean rain of each month, from January", 0, 10_000)),
    "percents": List(Number("the percentages of time in a table", 1e-9, 100)),
    "q1": Number("the worst month's ratio at 1 % of the year", 1, 12, default=2.85),
    "rainy_6h_pct": Number("share of six-hour periods with rain", 0, 100),
    "rates_mm_h": List(Number("the rain rates at those percentages", 0, HIGHEST_RATE_MM_H)),
    "thunderstorm_ratio": Number("share of the rain that is convective", 0, 1),
    "worst_month_pct": Exceedance("percentage of the worst month", 1e-6, 100),
}
