"""Thies LPM telegrams 4 and 5, bare or with a logger's stamp before or after them."""

import re
import statistics

from loaders.clock import stamps
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.files.text import PADDING
from loaders.optical import instruments, telegrams
from loaders.optical.telegrams import Telegram
from loaders.records import Log

# Address, serial number, software version, date and time.
_OPENING = re.compile(
    r'(?<![\d:.])\d\d?("?(?P<delimiter>[;,\t]) ?"?)\d{1,4}\1\d[.,]\d\d?\1'
    r"\d\d\.\d\d\.\d{2,4}\1\d?\d:\d\d:\d\d\1"
)
_DATE, _TIME, _RATE, _COUNTS = 3, 4, 12, slice(79, 519)


def recognises(file: LogFile) -> bool:
    return any(_OPENING.search(line[:200]) for line in file.head)


def read(file: LogFile, context: Context) -> list[Log]:
    lines = file.lines.numbered()
    first = next(
        (i for i, (_, line) in enumerate(lines) if _OPENING.search(line[:200])), len(lines)
    )
    heading = {line for _, line in lines[:first]}
    examples = (_split(line) for _, line in lines[first : first + 200])
    whole = [(logged, len(fields)) for logged, fields in examples if len(fields) > _COUNTS.stop]
    if not whole:
        raise Refusal(
            "no telegram has the 440 counts. To load only the sensor's own rain rate, pass"
            " --format gauge --time-column 4,5 --value-column 13 --measure rate --unit mm."
        )
    by_logger = any(logged for logged, _ in whole)
    width = statistics.mode(width for _, width in whole)

    def telegram(number: int, line: str) -> Telegram:
        logged, fields = _split(line)
        # With a field more or less, every count would be read in its neighbour's class.
        if len(fields) != width:
            return Telegram(number, "", None)
        stamp = logged if by_logger else f"{fields[_DATE]} {fields[_TIME]}".strip()
        return Telegram(number, stamp, fields[_COUNTS], fields[_RATE], interval_s="60")

    if not context.options.area_mm2:
        context.note(f"the beam has its nominal {instruments.THIES_AREA_MM2:g} mm2 (--area-mm2)")
    found = (telegram(number, line) for number, line in lines[first:] if line not in heading)
    label = " ".join(line[:30] for line in sorted(heading)) if by_logger else None
    return [context.log(telegrams.readings(found, instruments.thies, context, label))]


def _split(line: str) -> tuple[str, list[str]]:
    """The logger's stamp, if there is one, and the telegram's fields."""
    opening = _OPENING.search(line[:200])
    if not opening:
        return "", []
    fields = (
        line[opening.start() :].replace('"', "").rstrip(PADDING + ";,").split(opening["delimiter"])
    )
    before = [cell.strip(PADDING + '"') for cell in re.split("[;,\t]", line[: opening.start()])]
    around = [*before, " ".join(before[:2]), *(cell.strip() for cell in fields[_COUNTS.stop :])]
    logged = (cell for cell in around if len(cell) > 10 and stamps.kind_of(cell) == "stamp")
    return next(logged, ""), fields
