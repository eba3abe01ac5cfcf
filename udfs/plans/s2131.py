"""The throughput of a satellite link with adaptive modulation, by ITU-R S.2131-0."""

import numpy as np

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue, Lists

_LEAST_CN_DB = -5


def efficiency(cn_db: Array) -> Array:
    """In bit/s/Hz, by a smooth law for DVB-S2X; 0 where the link is down."""
    gain = np.where(cn_db < 0, 0.1415 + 0.0096 * cn_db, 0.1388 + 0.003 * cn_db)
    return np.where(cn_db >= _LEAST_CN_DB, 0.5933 + gain * cn_db, 0)


def lost_throughput(percents: Lists, cns_db: Lists) -> Array:
    """Percentage of the best throughput that fades cost, while the link is available."""
    if not np.array_equal(percents.lengths, cns_db.lengths):
        raise ImpossibleValue("percents and cns_db differ in length")
    percent_time = percents.padded()
    order = percent_time.argsort(axis=1)
    percent_time = np.nan_to_num(np.take_along_axis(percent_time, order, axis=1), nan=100)
    reached = efficiency(np.take_along_axis(cns_db.padded(), order, axis=1))
    lost = 1 - reached / reached.max(axis=1, keepdims=True)
    lost_pct: Array = (lost * (reached > 0) * np.diff(percent_time, append=100)).sum(axis=1)
    return lost_pct
