"""NCEI's one-minute ASOS files give a local day and time, and then only the time in UTC."""

import numpy as np

from loaders.clock.dates import DAY_S
from loaders.context import Context
from loaders.declarations import Facts
from loaders.files import numbers
from loaders.tables.table import Table

_WESTMOST_S = 12 * 3600


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    if "utc_time" not in table.names:
        return table, facts
    local_s, utc_s = (_clock_s(table, name) for name in ("local_time", "utc_time"))
    offset_s = (local_s - utc_s + _WESTMOST_S) % DAY_S - _WESTMOST_S
    is_sound = offset_s % 3600 == 0
    context.reject(table.rows.line[~is_sound], "two times that are not whole hours apart")
    context.require_rows(int(is_sound.sum()))
    zones = {"zone": (offset_s[is_sound] // 3600).astype(int)}
    return table.rewritten(zones, np.flatnonzero(is_sound)), facts


def _clock_s(table: Table, name: str) -> np.ndarray:
    hhmm = table.rows.column(table.names.index(name)).map(numbers.number)
    clock_s: np.ndarray = hhmm // 100 * 3600 + hhmm % 100 * 60
    return clock_s
