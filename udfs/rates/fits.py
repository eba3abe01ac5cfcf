"""The laws that no regression can fit, fitted by least squares to tabulated curves.

A distribution is fitted in the logarithm of its percentages, so that the rare, heavy rain counts
as much as the common. A curve with no more distinct wet rates than parameters has no fit.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from udfs import solving
from udfs.arrays import Array
from udfs.bridge.arguments import Lists
from udfs.rates import conversion, crane, moupfouma, salonen_baptista, tabulated


class TwoComponents(NamedTuple):
    cell_pct: Array
    cell_mm_h: Array
    debris_pct: Array
    debris_mm_h: Array
    debris_sigma: Array


class MixedRatio(NamedTuple):
    a: Array
    b: Array
    c: Array
    d: Array


def of_moupfouma(percents: Lists, rates_mm_h: Lists) -> moupfouma.Parameters:
    starts = [[0.02, 1, 0.03]]
    bounds = [1e-6, 1e-3, 2e-4], [1e3, 9.0, 2.0]
    return moupfouma.Parameters(*_fit(moupfouma.percent_time, percents, rates_mm_h, starts, bounds))


def of_crane(percents: Lists, rates_mm_h: Lists) -> TwoComponents:
    starts = [[0.1, 25, 4, 1.5, 1.1], [0.01, 40, 8, 0.7, 1.3], [1, 10, 3, 2, 0.8]]
    bounds = [1e-5, 1, 1e-3, 0.02, 0.2], [20, 300, 80, 50, 2.9]
    return TwoComponents(*_fit(crane.percent_time, percents, rates_mm_h, starts, bounds))


def of_salonen_baptista(percents: Lists, rates_mm_h: Lists) -> salonen_baptista.Parameters:
    starts = [[5, 1.09, 0.01, 0.26], [2, 0.3, 0.01, 0.05]]
    bounds = [1e-3, 0.01, 1e-5, 1e-4], [99.0, 20, 10, 100]
    law = salonen_baptista.percent_time
    return salonen_baptista.Parameters(*_fit(law, percents, rates_mm_h, starts, bounds))


def of_chebil_rahman(percents: Lists, ratios: Lists) -> MixedRatio:
    percent, ratio = tabulated.columns(percents, ratios)

    def residuals(*parameters: Array) -> Array:
        return np.where(ratio > 0, conversion.ratio(percent, *parameters) - ratio, 0)

    starts = np.array([[1, -0.05, 0.5, d] for d in (-1, -10, -100)] + [[1.5, -0.1, -0.3, -30]])
    low, high = np.array([[0.01, -1, -20, -1000], [20, 1, 20, 0]])
    found = solving.least_squares(residuals, len(percent), starts, low, high)
    return MixedRatio(*np.where(_distinct(np.where(ratio > 0, percent, 0)) > 4, found, np.nan))


def _fit(
    law: Callable[..., Array],
    percents: Lists,
    rates_mm_h: Lists,
    starts: list[list[float]],
    bounds: tuple[list[float], list[float]],
) -> Array:
    """Every parameter is positive, and is sought by its logarithm."""
    percent, rate = tabulated.columns(percents, rates_mm_h)

    def residuals(*logs: Array) -> Array:
        return np.where(rate > 0, np.log(law(rate, *np.exp(logs)) / percent), 0)

    found = solving.least_squares(residuals, len(rate), np.log(starts), *np.log(bounds))
    return np.where(_distinct(rate) > len(found), np.exp(found), np.nan)


def _distinct(table: Array) -> Array:
    """How many different positive values each row has."""
    count: Array = (np.diff(np.sort(table), prepend=0) > 0).sum(axis=1)
    return count
