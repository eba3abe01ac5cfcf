"""Curves that are given as a table, the rain zones of ITU-R P.837-1 among them.

Between two rows, the logarithms of rate and percentage are in proportion. Beyond the table there
is no answer.
"""

import numpy as np

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists

_ZONE_PERCENTS = (1, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001)
ZONES = {
    "A": (0.1, 0.8, 2, 5, 8, 14, 22),
    "B": (0.5, 2, 3, 6, 12, 21, 32),
    "C": (0.7, 2.8, 5, 9, 15, 26, 42),
    "D": (2.1, 4.5, 8, 13, 19, 29, 42),
    "E": (0.6, 2.4, 6, 12, 22, 41, 70),
    "F": (1.7, 4.5, 8, 15, 28, 54, 78),
    "G": (3, 7, 12, 20, 30, 45, 65),
    "H": (2, 4, 10, 18, 32, 55, 83),
    "J": (8, 13, 20, 28, 35, 45, 55),
    "K": (1.5, 4.2, 12, 23, 42, 70, 100),
    "L": (2, 7, 15, 33, 60, 105, 150),
    "M": (4, 11, 22, 40, 63, 95, 120),
    "N": (5, 15, 35, 65, 95, 140, 180),
    "P": (12, 34, 65, 105, 145, 200, 250),
    "Q": (24, 49, 72, 96, 115, 142, 170),
}


def rain_rate(percent_time: Array, percents: Lists, rates_mm_h: Lists) -> Array:
    return _read(percent_time, *_curve(percents, rates_mm_h))


def percent_time(rain_rate_mm_h: Array, percents: Lists, rates_mm_h: Lists) -> Array:
    return _read(rain_rate_mm_h, *reversed(_curve(percents, rates_mm_h)))


def zone_rain_rate(percent_time: Array, zone: str) -> Array:
    return rain_rate(percent_time, *_zone_table(zone, len(percent_time)))


def zone_percent_time(rain_rate_mm_h: Array, zone: str) -> Array:
    return percent_time(rain_rate_mm_h, *_zone_table(zone, len(rain_rate_mm_h)))


def columns(percents: Lists, *others: Lists) -> list[Array]:
    """Lists of one length as (row, point), padded with NaN."""
    if not all(np.array_equal(percents.lengths, other.lengths) for other in others):
        raise ImpossibleValue("each list must have one value for each of percents")
    return [given.padded() for given in (percents, *others)]


def _curve(percents: Lists, rates_mm_h: Lists) -> list[Array]:
    percent, rate = columns(percents, rates_mm_h)
    if (np.diff(np.take_along_axis(rate, np.lexsort((-rate, percent)), axis=1)) > 0).any():
        raise ImpossibleValue("rates_mm_h must not rise with percents")
    return [percent, rate]


def _zone_table(zone: str, rows: int) -> list[Lists]:
    return [Lists.of_rows(np.tile(row, (rows, 1))) for row in (_ZONE_PERCENTS, ZONES[zone])]


def _read(x: Array, xs: Array, ys: Array) -> Array:
    """y at x, on a falling curve in any order. Where it is level in x, the highest y."""
    x0 = np.fmax.reduce(np.where(xs <= x[:, None], xs, np.nan), axis=1)
    x1 = np.fmin.reduce(np.where(xs >= x[:, None], xs, np.nan), axis=1)
    y0 = np.fmin.reduce(np.where(xs == x0[:, None], ys, np.nan), axis=1)
    y1 = np.fmax.reduce(np.where(xs == x1[:, None], ys, np.nan), axis=1)
    # Zero has no logarithm, so the last stretch of a curve, down to no rain, is straight.
    share = np.where(x0 > 0, np.log(x / x0) / np.log(x1 / x0), x / x1)
    between = np.where(y0 * y1 > 0, y0 * (y1 / y0) ** share, y0 + (y1 - y0) * share)
    y: Array = np.where(x0 == x1, y1, between)
    return y
