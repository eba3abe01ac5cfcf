"""Turns a cell or an option into the value that a setting takes."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE)
# 35,786 is nearly 36 where commas are decimal marks, and nearly 36 thousand elsewhere.
_MAYBE_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


@cache
def flat_fields(model: type[BaseModel]) -> dict[str, list[Any]]:
    """The settings that fit in a cell, each with the types and the words that it takes."""
    fields = {name: list(_kinds(field.annotation)) for name, field in model.model_fields.items()}
    return {
        name: kinds
        for name, kinds in fields.items()
        if not any(isinstance(kind, type) and issubclass(kind, dict | BaseModel) for kind in kinds)
    }


def decimal_mark(cells: Iterable[Any]) -> str:
    """A comma, if some number proves it and none proves a point."""
    words = (cell.removesuffix("%").strip() for cell in cells if isinstance(cell, str))
    plain = "".join(w for w in words if _NUMBER.fullmatch(w) and not _MAYBE_GROUPED.fullmatch(w))
    return "," if "," in plain and "." not in plain else "."


def convert(name: str, kinds: list[Any], cell: Any, mark: str = ".") -> Any:
    """What cannot be converted is passed on as it is, for the settings' own checks to name."""
    if tuple in kinds:
        parts = re.split(r"\s*[;|]\s*|,\s+" + ("" if str in kinds else r"|\s+"), str(cell))
        if str not in kinds and "," in parts[0] and not parts[1:] and mark != ",":
            raise ValueError(
                f"{name}: {cell} could be one number or several. Part a list's values by"
                " semicolons, such as 30;45;60."
            )
        inner = [kind for kind in kinds if kind is not tuple]
        return tuple(convert(name, inner, part, mark) for part in parts)
    if words := [kind for kind in kinds if isinstance(kind, str)]:
        return next((word for word in words if word.casefold() == str(cell).casefold()), cell)
    if str in kinds:
        return as_text(cell)
    if isinstance(cell, str | bool) and bool not in kinds:  # or TRUE would pass for 1
        return _number(name, str(cell), mark)
    return cell


def as_text(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def _number(name: str, cell: str, mark: str) -> Any:
    word = cell.replace("\u2212", "-")
    unit = {"pct": "%", "deg": "°"}.get(name.rpartition("_")[2], "")
    word = word.removesuffix(unit).strip()
    if not _NUMBER.fullmatch(word):
        return cell
    if _MAYBE_GROUPED.fullmatch(word) and mark not in word:
        raise ValueError(
            f"{name}: {cell} could be in thousands or a decimal. Write it with the same decimal"
            " mark as the other numbers, and without a mark for thousands."
        )
    return float(word.replace(",", "."))


def _kinds(annotation: Any) -> Iterator[Any]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        yield from arguments
    elif origin is None or origin in (tuple, dict):
        yield origin or annotation
    if origin is not Literal:
        for argument in arguments[:1] if origin is Annotated else arguments:
            yield from _kinds(argument)
