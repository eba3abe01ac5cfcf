"""Wall-clock times to UTC, through the repeated and the missing hour of daylight saving."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

import numpy as np

_OFFSET = r"([-+\u2212]) ?(\d{1,2})(?:\.(5|75)\b|[:.]?([0-5]\d))?"
# Only abbreviations with one meaning: IST, CST and BST each name several zones.
_ABBREVIATIONS = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "cet": 1, "cest": 2, "mez": 1}
_ABBREVIATIONS |= {"mesz": 2, "eet": 2, "eest": 3, "sast": 2, "jst": 9, "aest": 10, "aedt": 11}
_ABBREVIATIONS |= {"nzst": 12, "nzdt": 13, "edt": -4, "mdt": -6, "pdt": -7}
_ABBREVIATIONS |= {"est": -5, "mst": -7, "pst": -8}
_REGIONS = "africa|america|antarctica|arctic|asia|atlantic|australia|europe|indian|pacific"
_REGIONS += "|etc|us|canada|brazil|chile|mexico"
_DAY_S = 86400


def offset_s(text: str) -> int | None:
    """Seconds east of UTC in '+02:00', 'GMT-6' or 'Z'; None for anything else."""
    text = text.strip().lower()
    if text in _ABBREVIATIONS:
        return 3600 * _ABBREVIATIONS[text]
    match = re.fullmatch(rf"(?:utc|gmt)? ?{_OFFSET}", text, re.ASCII)
    if not match or int(match[2]) > 14:
        return None
    hours = float(f"{match[2]}.{match[3] or 0}") + int(match[4] or 0) / 60
    return round((3600 if match[1] == "+" else -3600) * hours)


def named_in(header: str) -> str | None:
    """The zone in words such as 'Date Time, GMT+02:00', 'time_utc' or 'Zone: Asia/Tokyo'."""
    header = header.lower().replace("_", " ")
    for start in re.finditer(rf"\b(?:{_REGIONS})/", header):
        names = (name for name in _by_words() if header.startswith(name, start.start()))
        if words := max(names, key=len, default=None):
            return _by_words()[words]
    # In 'offset from UTC: -5' and 'UTC offset (s): -18000', UTC is not the zone.
    forms = [rf"(?:offset|time ?zone|\btz)[a-z ()]*[:=,;\t ]+({_OFFSET})(?![\d:])"]
    if "offset" not in header:
        forms.append(rf"(?<![a-z])((?:utc|gmt)(?: ?{_OFFSET})?)(?![a-z])")
    forms += [rf"(?<![a-z])((?:utc|gmt) ?{_OFFSET})", r"(?:time ?zone|\btz) ?[:=] ?(\w+)\s*$"]
    forms += [r"[(\[](\w+)[)\]]"]
    for form in forms:
        for match in re.finditer(form, header, re.MULTILINE):
            if (seconds := offset_s(match[1])) is not None:
                return str(timezone(timedelta(seconds=seconds)))
    return None


@cache
def _by_words() -> dict[str, str]:
    return {name.lower().replace("_", " "): name for name in available_timezones()}


def parse(name: str) -> tzinfo:
    """A zone from its IANA name, or from a fixed offset."""
    if not name.isalpha() and (seconds := offset_s(name)) is not None:
        return timezone(timedelta(seconds=seconds))
    try:
        return UTC if name.lower() in ("utc", "z") else ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(
            f"{name!r} is not a time zone; give a name such as Africa/Johannesburg,"
            " or an offset such as +02:00"
        ) from None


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
