"""What one unit of a rain column is, in millimetres."""

import re

import numpy as np

from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers

TIP_NAME = r"\btip\b|tips\b|count|pulse|click|^events?\b"

_RATE_NAME = r"\brate\b|rainrate|intensi"
_MM_PER = {"mm": 1.0, "cm": 10.0, "in": 25.4, "m": 1000.0}
_NAMES = {
    "mm": r"(?<![a-z])(mm(?![a-z])|mm(h|hr|ph)\b|millimet|kg ?/? ?m(\^?-?2|\*\*-2)|l/m2)",
    "cm": r"(?<![a-z])(cm(?![a-z])|centimet)",
    "in": r"(?<![a-z])(inch|in(?=$|[)\]]| ?/| per | hr?\b| tot\b| in\b| \())|\"|(rain|rate)in$",
    "m": r"[(\[]m[)\]]|[(\[]m ?(/s|s-1)[)\]]",
}
_NO_DEPTH = r"[(\[](g|kg|ml|l|cm3|oz|v|mv|db)[)\]]"
_TIMES = {
    3600: r"h|hrs?|hours?|horas?|heures?|ora|uur|std|stunde",
    60: r"min|minutes?|minuto",
    1: r"s|sec|seconds?",
    86400: r"d|day|dia|jour|tag",
}
_SCALE = r"(?<![\d.,])(0?[.,]\d+|1/10+) ?(?:th)? ?(mm|in|\")"
_FRACTIONS = {0.01: r"hundredth|[*x] ?100\b", 0.1: r"tenth|[*x] ?10\b"}
# Buckets and gauges count in these steps of a millimetre, and in no such step of an inch.
_METRIC_STEPS_MM = (0.1, 0.25, 0.254)
_BEYOND_ANY_STORM_MM_H = 1000


def named_in(label: str) -> float | None:
    """The millimetres in the unit that a label names."""
    return next((_MM_PER[unit] for unit, form in _NAMES.items() if re.search(form, label)), None)


def phrase_in(title: str) -> str:
    """The unit in a title such as 'Rain rate in mm/h', without the words around it."""
    found = re.search(r"(?<![\d.,] )\b(mm|cm|inch(es)?|millimet\w+)\b( ?/ ?\w+| per \w+)?", title)
    return found[0] if found else ""


def is_named_rate(label: str, context: Context) -> bool:
    return context.options.measure == "rate" or bool(re.search(_RATE_NAME, label))


def rate_period_s(label: str, context: Context) -> int | None:
    """The time in a unit such as mm/h, mm h-1, mm/10min or, in the name of a rate, mm_min."""
    label = re.sub("[\u00b7\u22c5*]", " ", label.replace("**", "^")).replace("\u2212", "-")
    for seconds, time in _TIMES.items():
        forms = [rf"(?:/|\bper )\s*(\d*) ?(?:{time})\b(?!/)", rf"\b(?:{time})\^?-1\b"]
        if seconds == 3600:
            forms.append(rf"\b(?:mm|in) ?\.?(?:{time}|ph)\b")
        if is_named_rate(label, context):
            forms.append(rf"\b(?:mm|in|m-?2) ?\.?(\d*) ?(?:{time})\b")
        if found := re.search("|".join(forms), label):
            return seconds * max(int("".join(found.groups("")) or 1), 1)
    unknown = re.search(r"\b(mm|in) ?/ ?(?!tip|m2|int|step)([a-z]+)", label)
    if unknown and not context.options.measure:
        raise Refusal(
            f"the unit {unknown[0]} is not known. Pass --measure depth, or rate if per hour."
        )
    return None


def summed_over_s(label: str) -> int:
    """The time in a name such as 'rain 24h' or 'rain_10min', and not in its unit; else 0."""
    name = re.sub(r"(/ ?|\bper |\bm\W*)\d+", "", label)  # mm/10min, kg m-2 h-1
    for seconds, time in _TIMES.items():
        if found := re.search(rf"(\d+)[ -]?(?:{time})\b(?!/)", name):
            return seconds * int(found[1])
    return 0


def are_whole(values: np.ndarray) -> bool:
    return bool((np.nan_to_num(values) % 1 == 0).all())


def size_in(text: str) -> float | None:
    """A length such as '0.2 mm', '0.01 in' or '1/10 mm', in millimetres."""
    match = re.search(_SCALE, text.lower())
    if not match:
        return None
    size = 1 / int(match[1][2:]) if "/" in match[1] else numbers.number(match[1])
    return size * _MM_PER["mm" if match[2] == "mm" else "in"] or None


def stated_mm(label: str, values: np.ndarray, context: Context) -> float | None:
    """The unit that the user or the column's name gives."""
    named_mm, step_mm = named_in(label), _step_mm(label, values)
    if unit := context.options.unit:
        if (step_mm or named_mm) not in (None, _MM_PER[unit]):
            context.note(
                f"values are in {unit} (--unit), though by the header each 1 is"
                f" {step_mm or named_mm:g} mm"
            )
        return _MM_PER[unit]
    if named_mm is None and (other := re.search(_NO_DEPTH, label)):
        raise Refusal(f"its rain is in {other[0]}, which is no depth. Convert it to millimetres.")
    if step_mm:
        context.note(f"values count steps of {step_mm:g} mm, as the header says (--unit)")
    return step_mm or named_mm


def _step_mm(label: str, values: np.ndarray) -> float | None:
    """'0.1 mm' over whole numbers is their unit; over decimals, only the gauge's resolution."""
    if (unit_mm := named_in(label)) is None:
        return None
    size_mm = size_in(label) if are_whole(values) and "resol" not in label else None
    fractions = (unit_mm * part for part, form in _FRACTIONS.items() if re.search(form, label))
    return size_mm or next(fractions, None)


def inferred_mm(amounts: np.ndarray, per_hour: np.ndarray | float, context: Context) -> float:
    """Millimetres, where the amounts make no sense as inches; otherwise a refusal."""
    wet = np.unique(amounts[amounts > 0])
    if not wet.size:
        return 1.0
    if any(np.mean(_multiples(wet, step)) > 0.9 for step in _METRIC_STEPS_MM):
        reason = "they move in a metric gauge's steps"
        context.learn("unit", "mm")
    elif np.nanmax(amounts * per_hour) * _MM_PER["in"] > _BEYOND_ANY_STORM_MM_H:
        reason = "in inches they would be impossible"
        context.learn("unit", "mm")
    elif context.recall("unit"):
        reason = "the files beside it show"
    else:
        raise Refusal(
            f"it names no unit, and {wet[0]:g} could be millimetres or inches."
            " Pass --unit mm or --unit in."
        )
    context.note(f"values are in mm, since {reason} (--unit)")
    return 1.0


def tip_mm(text: str, context: Context) -> float:
    """The depth of one tip, from the options or from a note in the header."""
    if context.options.tip_mm:
        return context.options.tip_mm
    for line in text.lower().splitlines():
        if re.search(r"tip|bucket|resolution|event", line) and (size := size_in(line)):
            context.note(f"one tip is {size:g} mm, as the header says (--tip-mm)")
            return size
    raise Refusal("it counts tips, but does not give their size. Pass --tip-mm, such as 0.254.")


def _multiples(values: np.ndarray, step: float) -> np.ndarray:
    steps = np.round(values / step)
    is_multiple: np.ndarray = (steps > 0) & (
        np.abs(values - steps * step) < (0.0051 if step == 0.254 else 1e-3)
    )
    return is_multiple
