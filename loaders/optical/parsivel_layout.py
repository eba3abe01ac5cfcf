"""Where the fields stand in a one-line Parsivel telegram, whose order each site chooses."""

import re
from dataclasses import dataclass, replace

from loaders.clock import dates, stamps
from loaders.errors import Refusal
from loaders.tables.headings import plain

CELLS = 1024
_CLASSES = 32
_WIDTHS = {"90": _CLASSES, "91": _CLASSES}
STATUS_NAME = (
    r"(sensor|optics?|optik|laser|parsivel) ?(status|state)|^status( (of )?(the )?sensor)?$"
)
# The sensor pads every number but its status, which is so known by its neighbours.
_AROUND_STATUS = (
    r"(?:^|;)\d[.,]\d\d;\d\d[.,]\d;([0-3]);",  # fields 16 and 17, in the order of their numbers
    r";\d{5};\d{5};([0-3]);",  # fields 10 and 11, as the factory sets them
    r";([0-3]);[-\d]\d\d;\d{5};",  # fields 12 and 11, as NASA sets them
)
# Fields 15, 16 and 17. No spreadsheet takes the firmware's version for a number.
_AFTER_FIRMWARE = r";\d\.\d\d\.\d\d?;[\d.,]+;[\d.,]+;([0-3])(?:[.,]0+)?;"
_ASK = "Describe it with --telegram, such as --telegram time,01,02,09,90,91,93."


@dataclass(frozen=True)
class Layout:
    """Positions among a line's cells, in which the table of counts is one cell."""

    counts: int
    time: tuple[int, ...] = ()
    is_sensor_time: bool = False
    rate: int | None = None
    interval: int | None = None
    width: int | None = None  # where the user has described every field
    status: int | None = None


def described(telegram: str) -> Layout:
    """From OTT's field numbers; `time` and `date` are a logger's stamp, `-` anything else."""
    position, found = 0, {}
    for field in re.findall(r"[^\s,;%/]+", telegram.lower()):
        if not re.fullmatch(r"\d{1,2}|time|date|-", field):
            raise Refusal(
                f"{field!r} in --telegram is not a field number, time, date or -. Correct it."
            )
        found[field.zfill(2)] = position
        position += _WIDTHS.get(field, 1)
    logger = tuple(found[field] for field in ("date", "time") if field in found)
    sensor = (found["21"], found["20"]) if {"20", "21"} <= found.keys() else ()
    if "93" not in found or not (logger or sensor):
        raise Refusal("--telegram needs field 93, and either time or fields 20 and 21. Add them.")
    rate, interval, status = (found.get(field) for field in ("01", "09", "18"))
    return Layout(found["93"], logger or sensor, not logger, rate, interval, position, status)


def find_counts(cells: list[str], names: list[str]) -> int:
    """Where 1,024 separate cells of counts begin."""
    for position, name in enumerate(names):
        if re.fullmatch(r"m 0 0|(raw|spectrum|field ?93)\W*0*[01]\)?", plain(name)):
            if not re.search(r"(31|102[34])\)?$", "".join(names[position + CELLS - 1 :][:1])):
                raise Refusal("its columns of counts are not in the sensor's order. Restore it.")
            return position
    for cell in (r"\d{3}", r"\d+"):
        shape = "".join("1" if re.fullmatch(cell, word.strip()) else "0" for word in cells)
        if run := re.search(f"(?<!1)1{{{CELLS}}}(?!1)", shape):
            return run.start()
    # Field 90 ends in classes that are always empty, and field 91 comes between it and the counts.
    empty = [i for i, word in enumerate(cells) if re.fullmatch(r"-9[.,]999", word.strip())]
    if empty and len(cells) - empty[-1] - 1 - _CLASSES in (CELLS, CELLS + 1):
        return empty[-1] + 1 + _CLASSES
    raise Refusal(f"the place of the counts in its telegrams is unclear. {_ASK}")


def detected(counts: int, cells: list[str], names: list[str]) -> Layout:
    """From the header's names, or else from the look of one telegram."""
    cells = [cell.strip() for cell in cells]
    labels = [plain(name) for name in names]

    def first(pattern: str, words: list[str]) -> int | None:
        return next((i for i, word in enumerate(words) if re.search(pattern, word)), None)

    # Fields 07, 08 and 09, as the factory sets them.
    triples = [";".join(cells[max(i - 2, 0) : i + 1]) for i in range(len(cells))]
    layout = Layout(
        counts,
        rate=first(r"^(rain ?(rate|intensity)|intensity)", labels)
        if names
        else first(r"^\d{4}[.,]\d{3}$", cells),
        interval=first("interval", labels)
        if names
        else first(r"^-?\d+[.,]\d{3};\d{4,5};00\d{3}$", triples),
        status=first(STATUS_NAME, labels) if names else _status_by_look(cells),
    )
    kinds = [stamps.kind_of(cell) for cell in cells]
    for i, cell in enumerate(cells):
        # Field 19, the start of the measurement, is a stamp too, but has its time first.
        in_digits = re.fullmatch(r"\d{14}|[345]\d{4}[.,]\d{4,}", cell) and dates.is_date(cell)
        if in_digits or (kinds[i] == "stamp" and ":" not in cell[:3]):
            return replace(layout, time=(i,))
    for i in range(len(cells) - 1):
        if kinds[i : i + 2] == ["date", "clock"]:
            return replace(layout, time=(i, i + 1), is_sensor_time=i > 0)
        if kinds[i : i + 2] == ["clock", "date"]:
            return replace(layout, time=(i + 1, i), is_sensor_time=True)
    raise Refusal(f"its telegrams show no date and time. {_ASK}")


def _status_by_look(cells: list[str]) -> int | None:
    """Field 18, by its neighbours. OTT's software pads nothing, and has other lone digits."""
    line = ";".join([*cells, ""])
    is_padded = re.search(r"(^|;)\d{4}[.,]\d{3};", line)
    for form in (_AFTER_FIRMWARE, *(_AROUND_STATUS if is_padded else ())):
        if found := re.search(form, line):
            return line.count(";", 0, found.start(1))
    return None
