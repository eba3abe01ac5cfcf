"""The names of time zones, as options and headers give them."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

_OFFSET = r"([-+\u2212]) ?(\d{1,2})(?:\.(5|75)\b|[:.]?([0-5]\d))?"
# Only abbreviations with one meaning: IST, CST and BST each name several zones.
_ABBREVIATIONS = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "cet": 1, "cest": 2, "mez": 1}
_ABBREVIATIONS |= {"mesz": 2, "eet": 2, "eest": 3, "sast": 2, "jst": 9, "aest": 10, "aedt": 11}
_ABBREVIATIONS |= {"nzst": 12, "nzdt": 13, "edt": -4, "mdt": -6, "pdt": -7}
_ABBREVIATIONS |= {"est": -5, "mst": -7, "pst": -8}
_REGIONS = "africa|america|antarctica|arctic|asia|atlantic|australia|europe|indian|pacific"
_REGIONS += "|etc|us|canada|brazil|chile|mexico"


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
                return at_offset(seconds)
    return None


def at_offset(seconds: float) -> str:
    """The name of the zone that keeps this offset all year."""
    return str(timezone(timedelta(minutes=round(seconds / 60))))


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
