"""Inverts the path models, whose curves can turn back on themselves."""

from collections.abc import Callable

import numpy as np

from udfs.arrays import Array
from udfs.constants import ITU_SMALLEST_PERCENT
from udfs.solving import falling_root

_SCAN_STEPS = 100


def first_reaching(
    curve: Callable[[Array], Array], target: Array, start: float, end: float
) -> Array:
    """The first x from `start` toward `end` at which `curve` reaches `target`; else `end`."""

    def along(share: Array) -> Array:
        return start * (end / start) ** share

    shares = np.linspace(0, 1, _SCAN_STEPS + 1)
    reached = curve(along(shares)[:, None]) >= target
    step = reached.argmax(axis=0)
    before, after = shares[np.maximum(step - 1, 0)], shares[step]
    share = falling_root(lambda share: -curve(along(share)), -target, before, after)
    return np.where(reached.any(axis=0), along(share), end)


def percent_exceeded(fade_db: Callable[[Array], Array], attenuation_db: Array) -> Array:
    """The largest percentage that has this fade: 0.001 for any less, and 0 on a dry path.

    Below 0.001 % ITU's curves peak and fall again, so they say nothing there.
    """
    is_dry = fade_db(np.full_like(attenuation_db, 0.01)) == 0
    return np.where(is_dry, 0, first_reaching(fade_db, attenuation_db, 100, ITU_SMALLEST_PERCENT))
