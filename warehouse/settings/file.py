"""Reads `rainfade.toml`, and explains what is wrong with it."""

import difflib
import tomllib
from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError

from loaders.declarations import Declaration
from warehouse.errors import RainfadeError
from warehouse.settings import Settings, Source
from warehouse.settings.section import Section

_KNOWN_KEYS = {key for model in Section.__subclasses__() for key in model.model_fields}
_KNOWN_KEYS |= Source.model_fields.keys() | Declaration.model_fields.keys()
_UNITS = {"ghz": "GHz, not MHz", "km": "kilometres, not metres"}


def read(path: Path) -> Settings:
    if not path.exists():
        return Settings()
    try:
        content = path.read_bytes()
        encoding = "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        return Settings.model_validate(tomllib.loads(content.decode(encoding)))
    except OSError as error:
        raise RainfadeError(f"{path}: {error.strerror}. Check the file and its owner.") from None
    except UnicodeDecodeError:
        raise RainfadeError(f"{path}: it is not UTF-8 text. Save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise RainfadeError(
            f"{path}: {error}. Correct it: a number takes a decimal point, text goes in quotes,"
            " and a Windows path in single ones."
        ) from None
    except ValidationError as error:
        raise RainfadeError(explain(error, lambda key: f"{path}: {key}")) from None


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
