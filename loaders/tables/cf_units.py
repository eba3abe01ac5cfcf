"""Units of rain in the many spellings that the CF conventions allow.

'kg m-2 s-1', 'kg m**-2 s**-1', 'kg/(m^2 s)' and 'kg.m-2.s-1' are all millimetres per second.
"""

import math
import re
import unicodedata
from typing import NamedTuple

# What each name measures, and its size in millimetres, kilograms or seconds. A litre of rain is
# a kilogram.
_NAMES = {
    r"millimet(?:er|re)s?|mm": ("length", 1.0),
    r"centimet(?:er|re)s?|cm": ("length", 10.0),
    r"inch(?:es)?|in": ("length", 25.4),
    r"minutes?|mins?": ("time", 60),
    r"met(?:er|re)s?|m": ("length", 1000.0),
    r"kilograms?|kg|lit(?:er|re)s?|l": ("mass", 1.0),
    r"grams?|g": ("mass", 0.001),
    r"seconds?|secs?|s": ("time", 1),
    r"hours?|hrs?|h": ("time", 3600),
    r"days?|d": ("time", 86400),
}
_FACTOR = re.compile(
    r"(?P<lead>[ .*(/]*)(?P<number>\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)?[ *]*"
    rf"(?P<name>{'|'.join(_NAMES)})(?:\)?\^?\(?(?P<power>[-+]?[123])(?!\d))?[ )]*",
    re.ASCII,
)
_OF_WATER = r"\b(of )?(liquid )?(water( equivalent)?|h2o)\b"
_SPELLED_MM = {1.0: "mm", 10.0: "cm", 25.4: "in", 1000.0: "m"}
_SPELLED_S = {None: "", 1: "/s", 60: "/min", 3600: "/h", 86400: "/day"}


class Unit(NamedTuple):
    depth_mm: float
    period_s: int | None  # None for a depth, as against a rate


def respelled(units: str) -> tuple[str, float]:
    """The units as a gauge's header would have them, and what to multiply the values by."""
    if (unit := parse(units)) is None:
        return units, 1
    per = _SPELLED_S.get(unit.period_s, f"/{unit.period_s}s")
    name = _SPELLED_MM.get(unit.depth_mm)
    if name is None or (name == "m" and per not in ("", "/s")):
        return f"mm{per}", unit.depth_mm
    return name + per, 1


def parse(units: str) -> Unit | None:
    """None for anything but a depth of water, or such a depth in a time."""
    factors = _factors(units)
    times = [(size, power) for kind, size, power in factors if kind == "time"]
    match [factor for factor in factors if factor[0] != "time"]:
        case [("length", size_mm, 1)]:
            depth_mm = size_mm
        case [("mass", size_kg, 1), ("length", side_mm, -2)] if side_mm:
            depth_mm = size_kg * (1000 / side_mm) ** 2
        case _:
            return None
    depth_mm = float(f"{depth_mm:.9g}")
    if not 0 < depth_mm < math.inf:
        return None
    match times:
        case []:
            return Unit(depth_mm, None)
        case [(period_s, -1)] if 1 <= period_s <= 86400:
            return Unit(depth_mm, round(period_s))
    return None


def _factors(units: str) -> list[tuple[str, float, int]]:
    """What each factor measures, its size and its power; none if any is unknown."""
    text = unicodedata.normalize("NFKC", units).lower().replace("\u2212", "-").replace("_", " ")
    text = re.sub(r"[{}]|" + _OF_WATER, "", text.replace("**", "^"))
    text = re.sub(r"\bper\b", "/", re.sub("[\u00b7\u22c5]", " ", text))
    text = re.sub(r"\bsquare (\w+)", r"\g<1>2", text).strip()
    factors, position, is_divisor = [], 0, False
    while position < len(text):
        if not (factor := _FACTOR.match(text, position)):
            return []
        # Whoever writes 'kg/m2 s' means the second to divide too.
        is_divisor |= "/" in factor["lead"]
        kind, size = next(v for form, v in _NAMES.items() if re.fullmatch(form, factor["name"]))
        power = int(factor["power"] or 1)
        size *= float(factor["number"] or 1)
        factors.append((kind, size, -abs(power) if is_divisor else power))
        position = factor.end()
    return factors
