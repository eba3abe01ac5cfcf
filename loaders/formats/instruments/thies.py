"""Thies LPM telegrams 4 and 5, bare or with a logger's stamp before or after them."""

import re
import statistics

from loaders.clock import stamps
from loaders.context import Context
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.files.text import PADDING
from loaders.optical import headings, instruments, outages, telegrams
from loaders.optical.telegrams import Telegram
from loaders.records import Log

# Address, serial number, software version, date and time.
_OPENING = re.compile(
    r'(?<![\d:.])\d\d?("?(?P<delimiter>[;,\t]) ?"?)\d{1,4}\1\d[.,]\d\d?\1'
    r"\d\d\.\d\d\.\d{2,4}\1\d?\d:\d\d:\d\d\1"
)
# The same, once a spreadsheet has dropped zeros and written the date and time in its own way.
_RESAVED_OPENING = re.compile(
    r'(?<![\d:./-])\d\d?("?(?P<delimiter>[;,\t]) ?"?)\d{1,4}\1[\w ./+-]{1,12}(?:,\d\d?)?\1'
    r"\d{1,4}[-./]\w{1,3}[-./]\d{1,4}\1\d?\d:\d\d(?::\d\d)?(?: [AP]M)?\1"
)
_QUOTED_DECIMAL = re.compile(r'"(-?\d+),(\d+)"')
# Thies counts the telegram's first byte as field 1, so its field 22 is at 20 here.
_DATE, _TIME, _RATE, _LASER_STATUS, _COUNTS = 3, 4, 12, 20, slice(79, 519)


def recognises(file: LogFile) -> bool:
    return _opening_of(file) is not None


def read(file: LogFile, context: Context) -> list[Log]:
    opening, lines = _opening_of(file) or _OPENING, file.lines.numbered()
    first = next((i for i, (_, line) in enumerate(lines) if _split(line, opening)[1]), len(lines))
    heading, body = headings.split(lines, first)
    examples = [_split(line, opening) for _, line in lines[first : first + 200]]
    whole = [(logged, len(fields)) for logged, fields in examples if len(fields) > _COUNTS.stop]
    if not whole:
        has_status = any(len(fields) > _LASER_STATUS for _, fields in examples)
        raise Refusal(
            "no telegram has the 440 counts. To load only the sensor's own rain rate, pass"
            " --format gauge --time-column 4,5 --value-column 13 --measure rate --unit mm"
            + (f" --quality-column {_LASER_STATUS + 1} --reject 1." if has_status else ".")
        )
    by_logger = any(logged for logged, _ in whole)
    width = statistics.mode(width for _, width in whole)

    def telegram(number: int, line: str) -> Telegram:
        logged, fields = _split(line, opening)
        # With a field more or less, every count would be read in its neighbour's class.
        if len(fields) != width:
            return Telegram(number, "", None)
        stamp = logged if by_logger else f"{fields[_DATE]} {fields[_TIME]}".strip()
        is_off = numbers.number(fields[_LASER_STATUS].strip()) in outages.THIES_LASER_OFF
        return Telegram(number, stamp, fields[_COUNTS], fields[_RATE], "60", is_off)

    if not context.options.area_mm2:
        context.note(f"the beam has its nominal {instruments.THIES_AREA_MM2:g} mm2 (--area-mm2)")
    found = (telegram(number, line) for number, line in body)
    label = " ".join(line[:30] for line in sorted(heading)) if by_logger else None
    return [telegrams.log(found, instruments.thies, context, label)]


def _opening_of(file: LogFile) -> re.Pattern[str] | None:
    """How this file's telegrams begin. The looser form is trusted only in lines of full length."""
    as_sent = sum(bool(_OPENING.search(line[:200])) for line in file.head)
    full = (line for line in file.head if max(map(line.count, ";,\t")) >= _COUNTS.stop)
    resaved = sum(bool(_split(line, _RESAVED_OPENING)[1]) for line in full)
    return _RESAVED_OPENING if resaved > 2 * as_sent else _OPENING if as_sent else None


def _split(line: str, form: re.Pattern[str]) -> tuple[str, list[str]]:
    """The logger's stamp, if there is one, and the telegram's fields."""
    line = _QUOTED_DECIMAL.sub(r"\1.\2", line)
    opening = form.search(line[:200])
    if not opening:
        return "", []
    fields = (
        line[opening.start() :].replace('"', "").rstrip(PADDING + ";,").split(opening["delimiter"])
    )
    before = [cell.strip(PADDING + '"') for cell in re.split("[;,\t]", line[: opening.start()])]
    around = [*before, " ".join(before[:2]), *(cell.strip() for cell in fields[_COUNTS.stop :])]
    logged = (cell for cell in around if len(cell) > 10 and stamps.kind_of(cell) == "stamp")
    return next(logged, ""), fields
