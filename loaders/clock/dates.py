"""The written forms of a date and of a time of day."""

import re
from datetime import date
from functools import lru_cache

import numpy as np

from loaders import zones

ORDERS = ("ymd", "dmy", "mdy")
DAY_S = 86400

_EPOCH = date(1970, 1, 1)
_SPREADSHEET_EPOCH_S = (date(1899, 12, 30) - _EPOCH).days * DAY_S
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +")
_PART = r"(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?"
_DATE = re.compile(rf"{_PART}[-/., ]+{_PART}[-/., ]+(\d{{1,4}})\.?", re.ASCII)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[t_ :]?(\d\d)(\d\d)?(\d\d)?)?(?:z|\.0+)?", re.ASCII)
_EPOCH_COUNT = re.compile(r"(\d{9}|1\d{9}|1\d{12})(\.\d*)?", re.ASCII)
_CLOCK = re.compile(
    r"(\d{1,2})(?:[:.h]?([0-5]\d)(?:[:.]?([0-5]\d(?:[.,]\d+)?))?)?(?!\d)"
    r"\s*(?:([ap])\.? ?(?:m\.?)?(?![a-z]))?(.*)",
    re.ASCII,
)


@lru_cache(maxsize=2**14)
def read_date(word: str) -> tuple[float, ...]:
    """Epoch seconds of a date under each of ORDERS; NaN under an order that does not fit it."""
    word = _WEEKDAY.sub("", word.lower())
    match = _DATE.fullmatch(word)
    if not match:
        return (_read_digits(word),) * len(ORDERS)
    a, b, c = match.groups()
    if a.isalpha():
        return (_midnight_s(c, a, b),) * len(ORDERS)
    if len(a) == 4:
        return (_midnight_s(a, b, c),) * len(ORDERS)
    if b.isalpha():
        return (_midnight_s(c, b, a),) * len(ORDERS)
    return _midnight_s(a, b, c), _midnight_s(c, b, a), _midnight_s(c, a, b)


def is_date(word: str) -> bool:
    return bool(np.isfinite(read_date(word)).any())


def is_epoch(word: str) -> bool:
    """Whether a cell counts seconds or milliseconds since 1970, and so is in UTC."""
    return bool(_EPOCH_COUNT.fullmatch(word)) and not (
        word.startswith("19") and _COMPACT.fullmatch(word) and np.isfinite(_read_compact(word))
    )


def epoch_s(count: np.ndarray) -> np.ndarray:
    """From seconds or milliseconds."""
    return np.where(count > 1e11, count / 1000, count)


@lru_cache(maxsize=2**17)
def read_clock(word: str) -> tuple[float, float]:
    """Seconds since midnight, and the offset from UTC if one is written; else NaN."""
    match = _CLOCK.fullmatch(word.lower())
    if not match:
        return np.nan, np.nan
    hour, half, zone = int(match[1]), match[4], match[5].strip()
    offset = zones.offset_s(zone) if zone else np.nan
    if offset is None or (half and hour > 12):
        return np.nan, np.nan
    if half:
        hour = hour % 12 + (12 if half == "p" else 0)
    seconds = 3600 * hour + 60 * int(match[2] or 0) + float((match[3] or "0").replace(",", "."))
    return (seconds if seconds <= DAY_S else np.nan), offset


def _midnight_s(year: str, month: str, day: str) -> float:
    if len(year) not in (2, 4) or len(day) > 2:
        return np.nan
    try:
        month_number = _MONTHS.index(month[:3]) + 1 if month.isalpha() else int(month)
        century = 0 if len(year) == 4 else 1900 if int(year) >= 69 else 2000
        return (date(century + int(year), month_number, int(day)) - _EPOCH).days * DAY_S
    except ValueError:
        return np.nan


def _read_digits(word: str) -> float:
    """A Unix time, a spreadsheet's serial date, or yyyymmdd with or without its time."""
    if is_epoch(word):
        return float(epoch_s(np.array(float(word))))
    if re.fullmatch(r"[2-6]\d{4}([.,]\d*)?", word, re.ASCII):
        return round(float(word.replace(",", ".")) * DAY_S) + _SPREADSHEET_EPOCH_S
    return _read_compact(word)


def _read_compact(word: str) -> float:
    match = _COMPACT.fullmatch(word)
    if not match:
        return np.nan
    clock = ":".join(part or "00" for part in match.groups()[3:])
    return _midnight_s(match[1], match[2], match[3]) + read_clock(clock)[0]
