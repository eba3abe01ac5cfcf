"""Wall-clock times to UTC, through the repeated and the missing hour of daylight saving."""

from datetime import datetime, timedelta, timezone, tzinfo

import numpy as np

_DAY_S = 86400


def to_utc(wall_s: np.ndarray, zone: tzinfo) -> np.ndarray:
    """Epoch seconds of stamps in file order; NaN for one that the zone's clocks skipped."""
    if (fixed := zone.utcoffset(None)) is not None:
        return wall_s - fixed.total_seconds()
    earlier, later = (_localize(wall_s, zone, summer) for summer in (True, False))
    earlier, later = np.minimum(earlier, later), np.maximum(earlier, later)
    # An interval may end at the very moment when the clocks go forward.
    skipped = np.isnan(earlier)
    earlier[skipped] = _localize(wall_s[skipped] - 1, zone, summer=False) + 1
    repeated = np.flatnonzero(later > earlier)
    newest_first = np.nanmedian(np.diff(wall_s)) < 0 if repeated.size > 1 else False
    by_time = repeated[np.argsort(wall_s[repeated])]
    for hour in np.split(by_time, np.flatnonzero(np.diff(wall_s[by_time]) > _DAY_S) + 1):
        rows = np.sort(hour)[::-1] if newest_first else np.sort(hour)
        second = rows[_second_pass(wall_s[rows])]
        earlier[second] = later[second]
    utc_s: np.ndarray = earlier
    return utc_s


def in_winter(zone: tzinfo, wall_s: np.ndarray) -> tzinfo:
    """A zone's standard time, on the middle one of these stamps' days."""
    middle_day = float(np.median(np.unique(wall_s // _DAY_S)))
    year = (datetime(1970, 1, 1) + timedelta(days=middle_day)).year
    return timezone(
        min(zone.utcoffset(datetime(year, month, 1)) or timedelta() for month in (1, 7))
    )


def _second_pass(wall_s: np.ndarray) -> np.ndarray:
    """Which stamps of a repeated hour were written after the clocks went back."""
    steps_back = np.flatnonzero(np.diff(wall_s) < 0)
    if len(steps_back) == 1:
        after: np.ndarray = np.arange(len(wall_s)) > steps_back[0]
        return after
    seen_before = np.ones(len(wall_s), dtype=bool)
    seen_before[np.unique(wall_s, return_index=True)[1]] = False
    return seen_before


def _localize(wall_s: np.ndarray, zone: tzinfo, summer: bool) -> np.ndarray:
    import pandas as pd  # slow to import, and needless for a fixed offset

    whole_s = np.floor(np.nan_to_num(wall_s))
    local = pd.DatetimeIndex(whole_s.astype("datetime64[s]")).tz_localize(
        zone, ambiguous=np.full(len(wall_s), summer), nonexistent="NaT"
    )
    return np.where(local.isna(), np.nan, local.asi8 + (wall_s - whole_s))
