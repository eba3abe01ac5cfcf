"""The declared formats, and which of them a file has."""

import re
import tomllib
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from loaders.declarations import FLAGS, Declaration
from loaders.errors import Refusal
from loaders.files import text
from loaders.files.logfile import LogFile

Declarations = Mapping[str, Declaration]
_HEAD_BYTES = 30_000
_HEAD_LINES = 300
_DELIMITER = re.compile(r" *[,;\t|] *")


@cache
def _by_file() -> dict[str, dict[str, Declaration]]:
    """Each table of a file is a format. The keys above the first are shared by all of them."""
    found = {}
    for path in sorted(Path(__file__).with_name("declarations").glob("*.toml")):
        keys = tomllib.loads(path.read_text(encoding="utf-8"))
        tables = {name: keys.pop(name) for name in list(keys) if isinstance(keys[name], dict)}
        found[path.stem] = {name: Declaration(**keys | own) for name, own in tables.items()}
    return found


@cache
def built_in() -> Declarations:
    return {name: each for formats in _by_file().values() for name, each in formats.items()}


def service_of(name: str) -> str | None:
    """The name of the file that declares a built-in format."""
    return next((service for service, formats in _by_file().items() if name in formats), None)


def recognised(file: LogFile, declarations: Declarations) -> str | None:
    heads: dict[str | None, str] = {}
    is_ascii = file.kind != "text" or file.content[:_HEAD_BYTES].isascii()
    for name, declaration in declarations.items():
        encoding = None if is_ascii else file.encoding or declaration.encoding
        if encoding not in heads:
            heads[encoding] = head_of(file, encoding)
        if is_companion(file, declaration) or _compiled(declaration.header).search(heads[encoding]):
            return name
    return None


def is_companion(file: LogFile, declaration: Declaration) -> bool:
    return bool(declaration.companions and re.search(declaration.companions, file.name, FLAGS))


def head_of(file: LogFile, encoding: str | None) -> str:
    """The text that a `header` is looked for in: the first lines, with plain commas between cells.

    That of a netCDF file is one line, of its variables and their units.
    """
    if file.kind == "netcdf":
        return _variables_of(file)
    if file.kind != "text":
        return ""
    head = file.content[:_HEAD_BYTES]
    if len(file.content) > _HEAD_BYTES:
        head = head[: max(head.rfind(b"\n"), head.rfind(b"\r")) + 1]
    with suppress(Refusal):  # the format that takes any file will say what is wrong
        lines = text.lines_of(head, encoding).texts(slice(_HEAD_LINES))
        joined = "\n".join(_without_repeats(lines)).replace('"', "")
        return _DELIMITER.sub(",", re.sub("[ \xa0]+", " ", joined))
    return ""


def _without_repeats(lines: list[str]) -> list[str]:
    """Blanks the lines that are like two before them but for their numbers: they are no header."""
    seen: Counter[bytes] = Counter()
    kept = []
    for line in lines:
        seen[words := line.encode().translate(None, b"0123456789+-. ")] += 1
        kept.append(line.strip(text.PADDING + ',;"') if seen[words] <= 2 else "")
    return kept


def _variables_of(file: LogFile) -> str:
    from loaders.tables import netcdf  # slow to import

    with netcdf.opened(file) as dataset:
        variables = dataset.variables.items()
        return ",".join(f"{name} ({getattr(each, 'units', '')})" for name, each in variables)


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, FLAGS)
