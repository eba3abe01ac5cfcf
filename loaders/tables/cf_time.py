"""Units of time as the CF conventions write them: 'hours since 1992-10-8 15:15:42.5 -6:00'.

The netCDF library reads these too, but drops without a word whatever it does not understand, such
as that offset.
"""

import re
from typing import Any

import netCDF4

from loaders import zones
from loaders.errors import Refusal, shown

_STEPS_S = {
    r"ns|nanosec(ond)?s?": 1e-9,
    r"us|microsec(ond)?s?": 1e-6,
    r"ms|msecs?|millisec(ond)?s?": 1e-3,
    r"s|sec(ond)?s?": 1,
    r"min(ute)?s?": 60,
    r"h|hrs?|hours?": 3600,
    r"d|days?": 86400,
}
_UNITS = re.compile(
    r"(?P<step>[a-z]+) +since +"
    r"(?P<year>\d{1,4})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)"
    r"(?:(?:t| +)(?P<hour>\d\d?)(?::(?P<minute>\d\d?)(?::(?P<second>\d\d?(?:\.\d*)?))?)?)?"
    r" *(?P<zone>.*)",
    re.ASCII,
)
_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian", "julian")
_JULIAN_DAY_OF_1970 = 2_440_588


def origin_and_step_s(units: str, calendar: str) -> tuple[float, float]:
    """The moment of the value 0 in epoch seconds, and the seconds in a value of 1."""
    parts = _UNITS.fullmatch(units.strip().lower())
    steps_s = [s for form, s in _STEPS_S.items() if parts and re.fullmatch(form, parts["step"])]
    offset_s = _offset_s(parts["zone"]) if parts else None
    if not parts or not steps_s or offset_s is None:
        raise Refusal(
            f"its times are in {shown(units, 60)}, which cannot be read. Give them units such as"
            " 'seconds since 2021-03-14 00:00:00 -6:00'."
        )
    if calendar.lower() not in _REAL_CALENDARS:
        raise Refusal(
            f"its times are in a model's calendar, {shown(calendar)}. Convert them to real dates."
        )
    date = "-".join(parts.group("year", "month", "day"))
    hour, minute, second = (float(part or 0) for part in parts.group("hour", "minute", "second"))
    try:
        # The standard calendar is Julian before 1582, and some files count from the year 1.
        origin: Any = netCDF4.num2date(0, f"days since {date}", calendar.lower())
    except ValueError as error:
        raise Refusal(
            f"its times count from no real date: {shown(units, 60)}. Correct it."
        ) from error
    days = origin.toordinal() - _JULIAN_DAY_OF_1970
    return 86400 * days + 3600 * hour + 60 * minute + second - offset_s, steps_s[0]


def _offset_s(zone: str) -> int | None:
    """An offset without a sign, as in ARM's '0:00', is east."""
    zone = re.sub(r"(?<=\d) *(utc|z)$", "", zone.strip("() "))
    return zones.offset_s(f"+{zone}" if zone[:1].isdigit() else zone or "utc")
