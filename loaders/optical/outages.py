"""A sensor that cannot see goes on reporting, and reports no drops. Its time is missing."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from loaders.context import Context
from loaders.records import Log, Place, Readings

LASER = "a laser that is off, broken or blinded, by the sensor's own status"
# OTT's field 18. At 1 the glass is dirty, but the sensor still measures.
PARSIVEL_UNUSABLE = (2, 3)
THIES_LASER_OFF = (1,)  # field 22


def log(
    readings: Readings,
    unusable: Mapping[str, np.ndarray],
    context: Context,
    place: Place | None = None,
) -> Log:
    """Close a log without the rows that are unusable, each for its reason.

    They are kept as rejected lines. They are sound lines, so the file is not refused for them.
    """
    set_aside: dict[int, str] = {}
    for reason, applies in unusable.items():
        if applies.any():
            context.note(f"time is missing where a row has {reason} (raw.rejected_lines)")
            set_aside = dict.fromkeys(readings.line[applies].tolist(), reason) | set_aside
    whole = context.log(readings, place)
    usable = np.isin(readings.line, list(set_aside), invert=True)
    if not usable.any():
        # The file must still land, to replace whatever an earlier reading of it left.
        missing = np.full(len(usable), np.nan)
        rows = Readings(readings.line, readings.start_s, readings.interval_s, missing)
        return replace(whole, rows=rows)
    return replace(whole, rows=_only(readings, usable), rejected=set_aside | whole.rejected)


def _only(readings: Readings, rows: np.ndarray) -> Readings:
    def kept(record: object, which: np.ndarray) -> dict[str, Any]:
        return {name: a[which] for name, a in vars(record).items() if isinstance(a, np.ndarray)}

    if drops := readings.drops:
        drops = replace(drops, **kept(drops, np.isin(drops.line, readings.line[rows])))
    return replace(readings, **kept(readings, rows), drops=drops)
