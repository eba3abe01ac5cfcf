"""Solvers that work on all rows at once. A row's answer does not depend on its neighbours."""

from collections.abc import Callable
from functools import reduce
from operator import add

import numpy as np
import scipy

from udfs.arrays import Array

_HALVINGS = 64
_DESCENTS = 80


def falling_root(
    function: Callable[[Array], Array], target: Array, low: Array | float, high: Array | float
) -> Array:
    """Where a falling function meets `target`; or the bound beyond which it does."""
    below, above = (np.broadcast_to(bound, np.shape(target)).astype(float) for bound in (low, high))
    for _ in range(_HALVINGS):
        middle = (below + above) / 2
        goes_on = function(middle) > target
        below, above = np.where(goes_on, middle, below), np.where(goes_on, above, middle)
    root: Array = (below + above) / 2
    return root


def least_squares(
    residuals: Callable[..., Array], rows: int, starts: Array, low: Array, high: Array
) -> Array:
    """Each row's best parameters within bounds, as (parameter, row), by Levenberg-Marquardt.

    Every row descends from each of `starts`, (start, parameter). `residuals` takes one array of
    (start, row, 1) for each parameter, and gives (start, row, point).
    """

    def bounded(free: Array) -> Array:
        parameters: Array = low + (high - low) * scipy.special.expit(free)
        return parameters

    def misses(free: Array) -> Array:
        found = residuals(*np.moveaxis(bounded(free), -1, 0)[..., None])
        return np.clip(np.nan_to_num(found, nan=1e6), -1e6, 1e6)

    free = np.repeat(scipy.special.logit((starts - low) / (high - low))[:, None], rows, axis=1)
    unit = np.eye(len(low))
    missed, damping = misses(free), np.ones(free.shape[:2])
    for _ in range(_DESCENTS):
        slopes = np.stack([(misses(free + 1e-6 * way) - missed) / 1e-6 for way in unit], axis=-2)
        curvature = _total(slopes[..., None, :] * slopes[..., None, :, :])
        curvature += unit * (damping[..., None, None] + 1e-12 * curvature)
        gradient = _total(slopes * missed[..., None, :])
        trial = free - np.clip(np.linalg.solve(curvature, gradient[..., None])[..., 0], -2, 2)
        tried = misses(trial)
        better = _total(tried**2) < _total(missed**2)
        free[better], missed[better] = trial[better], tried[better]
        damping = np.clip(damping * np.where(better, 0.25, 5), 1e-10, 1e10)
    best = _total(missed**2).argmin(axis=0)
    return bounded(free[best, np.arange(rows)]).T


def _total(terms: Array) -> Array:
    """The sum over points, in their order.

    A row is padded with zeros to the length of its longest neighbour. NumPy's own sum would then
    round it differently, and that moves the end of a descent in its seventh digit.
    """
    total: Array = reduce(add, np.moveaxis(terms, -1, 0))
    return total
