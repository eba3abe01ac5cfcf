"""What one unit of a rain column is, in millimetres."""

import re

import numpy as np

from loaders.context import Context
from loaders.errors import Question, Refusal
from loaders.files import numbers
from loaders.options import MM_PER, mm_in

TIP_NAME = r"\btip\b|tips\b|count|pulse|click|^events?\b"

_RATE_NAME = r"\brate\b|rainrate|intensi"
_NAMES = {
    "mm": r"(?<![a-z])(mm(?![a-z])|mm(h|hr|ph)\b|millimet|kg ?/? ?m(\^?-?2|\*\*-2)|l/m2)"
    r"|(rain|fall|precip|prcp|ppt|rate)mm$",
    "cm": r"(?<![a-z])(cm(?![a-z])|centimet)",
    "in": r"(?<![a-z])(inch|in(?=$|[)\]]| ?/| per | hr?\b| tot\b| in\b| \())|\""
    r"|(rain|precip|rate)in(ch|ches)?$",
    "m": r"[(\[]m[)\]]|[(\[]m ?(/s|s-1)[)\]]",
}
_NO_DEPTH = r"[(\[](g|kg|ml|l|cm3|oz|v|mv|db)[)\]]"
_TIMES = {
    3600: r"h|hrs?|hours?|horas?|heures?|ora|uur|std|stunde",
    60: r"min|minutes?|minuto",
    1: r"s|sec|seconds?",
    86400: r"d|day|dia|jour|tag",
}
_SCALE = r"(?<![\d.,])(0?[.,]\d+|1/10{1,9}) ?(?:th)? ?(mm|in|\")"
_FRACTIONS = {0.01: r"hundredth|[*x] ?100\b", 0.1: r"tenth|[*x] ?10\b"}
_IN_WORDS = (
    r"\b((?P<hundredths>hundredths?)|tenths?|tienden?|zehntel|dixiemes?|decim[oai]s?)\W"
    r"((of|an?|de|di) )*((?P<inch>inch)|mm|mill?imet)"
)
# Buckets count in these steps of a millimetre, and in no such step of an inch. Some gauges do
# count tenths of an inch, and whole numbers may count anything.
_METRIC_STEPS_MM = (0.2, 0.25, 0.254)


def named_in(label: str) -> float | None:
    """The millimetres in the unit that a label names."""
    return next((MM_PER[unit] for unit, form in _NAMES.items() if re.search(form, label)), None)


def phrase_in(title: str) -> str:
    """The unit in a title such as 'Rain rate in mm/h', without the words around it."""
    if part := re.search(_IN_WORDS, title):
        return f"({0.01 if part['hundredths'] else 0.1} {'in' if part['inch'] else 'mm'})"
    found = re.search(r"(?<![\d.,] )\b(mm|cm|inch(es)?|millimet\w+)\b( ?/ ?\w+| per \w+)?", title)
    return found[0] if found else ""


def scaled_phrase_in(legend: str) -> str:
    """The same, with its scale, from a line such as 'RH = rain (in 0.1 mm)'."""
    found = re.search(_SCALE, legend)
    return f"({found[0]})" if found else phrase_in(legend)


def is_named_rate(label: str, context: Context) -> bool:
    return context.options.measure == "rate" or bool(re.search(_RATE_NAME, label))


def rate_period_s(label: str, context: Context) -> int | None:
    """The time in a unit such as mm/h, mm h-1, mm/10min or, in the name of a rate, mm_min."""
    label = re.sub("[\u00b7\u22c5*]", " ", label.replace("**", "^")).replace("\u2212", "-")
    for seconds, time in _TIMES.items():
        forms = [rf"(?:/|\bper )\s*(\d{{0,9}}) ?(?:{time})\b(?!/)", rf"\b(?:{time})\^?-1\b"]
        if seconds == 3600:
            forms.append(rf"\b(?:mm|in) ?\.?(?:{time}|ph)\b")
        if is_named_rate(label, context):
            forms.append(rf"\b(?:mm|in|m-?2) ?\.?(\d{{0,9}}) ?(?:{time})\b")
        if found := re.search("|".join(forms), label):
            return seconds * max(int("".join(found.groups("")) or 1), 1)
    unknown = re.search(r"\b(mm|in) ?/ ?(?!tip|m2|int|step)([a-z]+)", label)
    if unknown and not context.options.measure:
        raise Question(
            f"the unit {unknown[0]} is not known. Pass --measure depth, or rate if per hour.",
            "--measure KIND",
            measure="depth",
        )
    return None


def summed_over_s(label: str) -> int:
    """The time in a name such as 'rain 24h' or 'rain_10min', and not in its unit; else 0."""
    name = re.sub(r"(/ ?|\bper |\bm\W*)\d+", "", label)  # mm/10min, kg m-2 h-1
    for seconds, time in _TIMES.items():
        if found := re.search(rf"(\d{{1,9}})[ -]?(?:{time})\b(?!/)", name):
            return seconds * int(found[1])
    is_rate = re.search(rf"{_RATE_NAME}|/ ?h", label)
    return 3600 if re.search(r"\bhourly|^p01[im]\b", name) and not is_rate else 0


def are_whole(values: np.ndarray) -> bool:
    return bool((np.nan_to_num(values) % 1 == 0).all())


def size_in(text: str) -> float | None:
    """A length such as '0.2 mm', '0.01 in' or '1/10 mm', in millimetres."""
    match = re.search(_SCALE, text.lower())
    if not match:
        return None
    size = 1 / int(match[1][2:]) if "/" in match[1] else numbers.number(match[1])
    return size * MM_PER["mm" if match[2] == "mm" else "in"] or None


def stated_mm(label: str, values: np.ndarray, context: Context) -> float | None:
    """The unit that the user or the column's name gives."""
    named_mm, step_mm = named_in(label), _step_mm(label, values)
    if unit := context.options.unit:
        if not np.isclose(step_mm or named_mm or mm_in(unit), mm_in(unit)):
            context.note(
                f"values are in {unit} (--unit), though by the header each 1 is"
                f" {step_mm or named_mm:g} mm"
            )
        return mm_in(unit)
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


def inferred_mm(amounts: np.ndarray, depths: np.ndarray, step_s: float, context: Context) -> float:
    """Millimetres, where several rows make sense in no other unit; otherwise a question.

    `amounts` are the numbers as written, and `depths` what they come to in a row of `step_s`.
    """
    wet = amounts[amounts > 0]
    if not wet.size:
        return 1.0
    steps = [step for step in (*_METRIC_STEPS_MM, 0.1, 0.01) if _count_in(wet, step)] or [0]
    if steps[0] in _METRIC_STEPS_MM and len(wet) > 1 and not are_whole(wet):
        reason = "they move in a metric gauge's steps"
        context.learn("mm in steps of", str(steps[0]))
    elif not are_whole(wet) and _are_too_deep_for_inches(depths, step_s, steps[0] == 0.01):
        reason = "in inches many would be impossible"
        context.learn("mm in steps of", str(steps[0]))
    elif {"0", *map(str, steps)} & context.recall("mm in steps of"):
        reason = "a file beside it proves that, and has the same steps"
    else:
        raise Question(
            f"it names no unit, and {wet.min():g} could be millimetres or inches"
            f"{', or tenths or hundredths of them' if are_whole(wet) else ''}."
            " Pass --unit mm, in, cm or m, or a scaled unit such as 0.1mm or 0.01in;"
            " and --measure rate if the values are per hour.",
            "--unit UNIT",
            unit="mm",
        )
    context.note(f"values are in mm, since {reason} (--unit)")
    return 1.0


def of_a_curve_mm(rates: np.ndarray, context: Context) -> float:
    """A curve has no false rows, and no climate's reaches 1,000 mm/h."""
    if not np.nanmax(rates, initial=0) * MM_PER["in"] > 1000:
        raise Question("its rates name no unit. Pass --unit mm or --unit in.", "--unit UNIT")
    context.note("values are in mm, since in inches they would be impossible (--unit)")
    return 1.0


def _count_in(wet: np.ndarray, step: float) -> bool:
    """Whether values are multiples of a step, or at least are often a hundredth of an inch."""
    is_tip = step == 0.254 and np.sum(np.isclose(wet, step)) >= max(3, 0.05 * len(wet))
    return bool(is_tip or np.mean(are_multiples(np.unique(wet), step)) > 0.9)


def _are_too_deep_for_inches(depths: np.ndarray, step_s: float, in_hundredths: bool) -> bool:
    """A gauge has its false rows. Proof takes very many such rows, or several amid heavy rain."""
    (rows, amid_rain), wet = too_deep(depths * MM_PER["in"], step_s), np.sum(depths > 0)
    are_many = rows >= max(3, (0.1 if in_hundredths else 0.01) * wet)
    return bool(are_many or amid_rain >= max(4, 0.001 * wet))


def too_deep(depth_mm: np.ndarray, step_s: float) -> tuple[int, int]:
    """How many rows hold more than all but the rarest rain, and how many of them lie amid rain."""
    rarest_mm = 105 * (step_s / 3600) ** 0.475  # 15 mm in a minute, 105 in an hour, 475 in a day
    rows = np.flatnonzero(depth_mm > rarest_mm)
    beside = np.pad(depth_mm, 1)[[rows, rows + 2]]
    amid_rain = ((beside > depth_mm[rows] / 3) & (beside != depth_mm[rows])).any(axis=0)
    return len(rows), int(amid_rain.sum())


def tip_mm(text: str, context: Context) -> float:
    """The depth of one tip, from the options or from a note in the header."""
    if context.options.tip_mm:
        return context.options.tip_mm
    for line in text.lower().splitlines():
        if re.search(r"tip|bucket|resolution|event", line) and (size := size_in(line)):
            context.note(f"one tip is {size:g} mm, as the header says (--tip-mm)")
            return size
    raise Question(
        "it counts tips, but does not give their size. Pass --tip-mm, such as 0.254.",
        "--tip-mm MM",
        tip_mm=0.2,
    )


def are_multiples(values: np.ndarray, step: float) -> np.ndarray:
    steps = np.round(values / step)
    is_multiple: np.ndarray = (steps > 0) & (
        np.abs(values - steps * step) < (0.0051 if step == 0.254 else 1e-3)
    )
    return is_multiple
