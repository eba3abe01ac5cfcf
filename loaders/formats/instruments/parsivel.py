"""OTT Parsivel and Parsivel2 telegrams of one line each, with or without a header."""

import re
from collections.abc import Iterator

from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import delimited, numbers
from loaders.files.logfile import LogFile
from loaders.files.text import PADDING
from loaders.optical import headings, instruments, outages, parsivel_layout, telegrams
from loaders.optical.parsivel_layout import CELLS, Layout
from loaders.optical.telegrams import Telegram
from loaders.records import Log

_TAGGED = re.compile(r"<SPECTRUM>(.*?)(</SPECTRUM>|$)", re.IGNORECASE)
_SLASHED = re.compile(r"(?:\d+/){64,}\w*")
_NASA_STAMP = re.compile(r"^(\d{14});(?=[^;]*,[^;]*$)")  # before a telegram parted by commas
_PLACEHOLDER = "\0"


def recognises(file: LogFile) -> bool:
    return any(_has_counts(line) for line in file.head)


def read(file: LogFile, context: Context) -> list[Log]:
    lines = [(number, _NASA_STAMP.sub(r"\1,", line)) for number, line in file.lines.numbered()]
    first = next((i for i, (_, line) in enumerate(lines) if _is_telegram(line)), None)
    if first is None:
        raise Refusal("no line holds a Parsivel's 1,024 counts (field 93). Check --format.")
    heading, body = headings.split(lines, first)
    # One of median length is neither cut nor run together with the next.
    examples = sorted(
        (line for _, line in lines[first : first + 200] if _is_telegram(line)), key=len
    )
    example = examples[len(examples) // 2]
    delimiter = delimited.delimiter_of([example])
    headers = (_cells(line, delimiter) for line in heading if re.search("(?i)time|date", line))
    names = max(headers, key=len, default=[])

    described = (
        parsivel_layout.described(context.options.telegram) if context.options.telegram else None
    )
    cells, counts = _split(example, delimiter)
    if counts is not None:
        position = cells.index(_PLACEHOLDER) if _PLACEHOLDER in cells else len(cells)
    else:
        position = described.counts if described else parsivel_layout.find_counts(cells, names)
        cells[position : position + CELLS] = [_PLACEHOLDER]
        names[position : position + CELLS] = [""] if names else []
    layout = described or parsivel_layout.detected(position, cells, names)
    if described and (layout.counts != position or _width(cells) != described.width):
        raise Refusal("--telegram does not have as many fields as the file's lines. Correct it.")

    label = (
        None if layout.is_sensor_time else " ".join(names[i] for i in layout.time if i < len(names))
    )
    if layout.status is None:
        context.note("no sensor status is found, so a dead laser would pass for dry (--telegram)")
    found = _telegrams(body, delimiter, layout, _width(cells))
    return [telegrams.log(found, instruments.parsivel, context, label)]


def _has_counts(line: str) -> bool:
    if "<SPECTRUM>" in line.upper():
        return True
    return len(line) > CELLS and max(map(line.count, ";,\t/ ")) >= CELLS - 1


def _is_telegram(line: str) -> bool:
    """A header of 1,100 names has as many delimiters, but no date or time."""
    return _has_counts(line) and bool(re.search(r"\d:\d\d|\d{12}|\d[.,]\d{3}\b", line))


def _cells(line: str, delimiter: str) -> list[str]:
    return line.strip(PADDING.replace("\t", "")).replace('"', "").split(delimiter)


def _split(line: str, delimiter: str) -> tuple[list[str], list[str] | None]:
    """A line's cells; and its counts, where tags or slashes set them apart as one cell."""
    if match := _TAGGED.search(line):
        counts = (
            [""] * CELLS if match[1] == "ZERO" else match[1].split(delimiter) if match[2] else []
        )
    elif line.count("/") > 64 and (match := _SLASHED.search(line)):
        counts = match[0].split("/")
    else:
        return _cells(line, delimiter), None
    if len(counts) == CELLS + 1 and not counts[-1].isdigit():
        counts.pop()
    return _cells(line[: match.start()] + _PLACEHOLDER + line[match.end() :], delimiter), counts


def _width(cells: list[str]) -> int:
    return len(cells) - (not cells[-1].strip())


def _telegrams(
    lines: list[tuple[int, str]], delimiter: str, layout: Layout, width: int
) -> Iterator[Telegram]:
    for number, line in lines:
        cells, counts = _split(line, delimiter)
        if counts is None:
            counts = cells[layout.counts : _width(cells)][:CELLS]
            cells[layout.counts : layout.counts + CELLS] = [_PLACEHOLDER]
        # With a cell more or less, every count would be read in its neighbour's class.
        if _width(cells) != width:
            yield Telegram(number, "", None)
            continue
        rate, interval, status = (
            cells[i] if i is not None and i < len(cells) else ""
            for i in (layout.rate, layout.interval, layout.status)
        )
        stamp = " ".join(cells[i].strip() for i in layout.time)
        is_blind = numbers.number(status.strip()) in outages.PARSIVEL_UNUSABLE
        yield Telegram(number, stamp, counts, rate, interval, is_blind)
