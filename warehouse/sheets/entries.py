"""Each row of a sheet as the settings of a link or a station, or as the reason why it is not."""

import difflib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, TypeAdapter, ValidationError

from loaders.options import Identifier
from warehouse.errors import RainfadeError
from warehouse.settings.faults import explain
from warehouse.sheets import cells, values

Model = TypeVar("Model", bound=BaseModel)
_ID = TypeAdapter[str](Identifier)


@dataclass(frozen=True)
class Entry(Generic[Model]):
    id: str
    where: str
    cells: list[Any]
    settings: Model | None = None
    fault: str | None = None

    @property
    def is_unnamed(self) -> bool:
        return self.where.endswith(f", {self.id}")


@dataclass(frozen=True)
class Sheet(Generic[Model]):
    headers: list[str]
    keys: list[str]  # for each column, its setting or the id's name; empty for the user's own
    entries: list[Entry[Model]]
    doubts: list[str]


def read(
    path: Path, model: type[Model], id_key: str, defaults: Mapping[str, Any] | None = None
) -> Sheet[Model]:
    """`defaults` stand for empty cells. A row without an id is named after its line."""
    fields = values.flat_fields(model)
    names = {"station_id": "station"} | {key: key for key in (*fields, id_key)}
    grid = cells.read(path, names)
    keys = [names.get(cells.key_of(header), "") for header in grid.headers]
    if twice := [key for key, count in Counter(keys).items() if key and count > 1]:
        raise RainfadeError(f"{path}: two columns are both {twice[0]}. Remove or rename one.")
    if not grid.rows:
        raise RainfadeError(f"{path}: it has headers but no rows. Fill it in.")
    filled = [
        {key: cell for key, cell in zip(keys, row, strict=False) if key and cell is not None}
        for _, row in grid.rows
    ]
    singles = {key for key, kinds in fields.items() if tuple not in kinds}  # 30,60 may be a list
    mark = values.decimal_mark(row[key] for row in filled for key in row.keys() & singles)
    entries: list[Entry[Model]] = []
    lines: dict[str, int] = {}
    for (line, row), given in zip(grid.rows, filled, strict=True):
        id_, where = values.as_text(given.pop(id_key, f"line {line}")), f"{path}, line {line}"
        try:
            _check_row(row, keys, id_, lines.setdefault(id_, line), line)
            read = {
                key: values.convert(key, fields[key], cell, mark) for key, cell in given.items()
            }
            entries.append(
                Entry(id_, where, row, model.model_validate({**(defaults or {}), **read}))
            )
        except ValidationError as error:
            lines_ = (each.removeprefix(": ") for each in explain(error, str).splitlines())
            entries.append(Entry(id_, where, row, fault=" ".join(lines_)))
        except ValueError as error:
            entries.append(Entry(id_, where, row, fault=str(error)))
    unused = [key for key in (*model.model_fields, id_key) if key not in keys]
    return Sheet(grid.headers, keys, entries, list(_doubts(grid, keys, unused)))


def _check_row(row: list[Any], keys: list[str], id_: str, first_line: int, line: int) -> None:
    if len(row) > len(keys):
        raise ValueError(
            f"it has {len(row)} cells under {len(keys)} headers. Give each column a header, and put"
            " a cell that holds a comma in quotes."
        )
    if first_line != line:
        raise ValueError(f"line {first_line} is named {id_!r} too. Rename one of them.")
    _ID.validate_python(id_)


def _doubts(grid: cells.Grid, keys: list[str], unused: list[str]) -> Iterator[str]:
    """A misspelt header would pass for a column of the user's own, and change the plan."""
    for header, key in zip(grid.headers, keys, strict=True):
        if not key and len(name := cells.key_of(header)) > 2:
            stem = name.rpartition("_")[0] or name
            near = difflib.get_close_matches(name, unused, 1, 0.8) or [
                each
                for each in unused
                if {stem, name} & {each.rpartition("_")[0], *each.split("_")}
            ]
            if near:
                yield (
                    f"{grid.path}: the column {header!r} is not read as a setting. If it is meant"
                    f" as one, such as {near[0]}, give it that name."
                )
