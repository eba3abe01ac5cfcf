"""Says what is wrong with a setting, wherever it was written."""

import difflib
from collections.abc import Callable

from pydantic import ValidationError

from loaders.declarations import Declaration
from warehouse.settings import Source
from warehouse.settings.section import Section

_KNOWN_KEYS = {key for model in Section.__subclasses__() for key in model.model_fields}
_KNOWN_KEYS |= Source.model_fields.keys() | Declaration.model_fields.keys()
_UNITS = {"ghz": "GHz, not MHz", "km": "kilometres, not metres"}


def explain(error: ValidationError, where: Callable[[str], str]) -> str:
    """One line for each fault, which `where` locates by its dotted key."""
    lines = []
    for fault in error.errors():
        parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in fault["loc"])
        match fault["type"]:
            case "extra_forbidden":
                key = str(fault["loc"][-1])
                # By letters alone, latitude is nearest to altitude_km.
                others = _KNOWN_KEYS - {key}
                alike = {known for known in others if known[:3] == key[:3].lower()}
                near = difflib.get_close_matches(key, alike, 1, 0.3)
                near = near or difflib.get_close_matches(key, others, 1, 0.5)
                advice = (
                    f"Did you mean {near[0]}?" if near else "Remove it, or move it to its section."
                )
                problem = f"there is no such setting here. {advice}"
            case "missing":
                problem = "this setting is required. Add it."
            case "value_error":
                problem = fault["msg"].removeprefix("Value error, ") + "."
            case "tuple_type" if fault["loc"] == ("sources",):
                problem = "each source is headed [[sources]], in double brackets."
            case _:
                problem = f"{fault['input']!r} {fault['msg'].removeprefix('Input ')}."
                unit = (
                    _UNITS.get(str(fault["loc"][-1]).rpartition("_")[2]) if fault["loc"] else None
                )
                problem += f" Give it in {unit}." if unit and "than" in fault["type"] else ""
        lines.append(f"{where(''.join(parts).lstrip('.'))}: {problem}")
    return "\n".join(lines)
