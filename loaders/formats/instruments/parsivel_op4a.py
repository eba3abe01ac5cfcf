"""OTT Parsivel's answer to CS/PA: a block of numbered lines, such as '01:0002.356'."""

import re
from collections.abc import Iterator
from dataclasses import replace

from loaders.context import Context
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.files.text import PADDING
from loaders.optical import instruments, outages, telegrams
from loaders.optical.telegrams import Telegram
from loaders.records import Log

_FIELD = re.compile(r"(\d\d):(.*)")
_LOGGER_STAMP = re.compile(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d")


def recognises(file: LogFile) -> bool:
    keys = {line[:3] for line in file.head}
    return {"01:", "09:"} <= keys and ("93:" in keys or any("OP4A" in line for line in file.head))


def read(file: LogFile, context: Context) -> list[Log]:
    blocks = list(_blocks(file))
    by_logger = any("stamp" in fields for _, fields in blocks)
    found = (
        Telegram(
            line,
            fields.get("stamp", "") if by_logger else f"{fields.get('21')} {fields.get('20')}",
            re.split("[;,/]", fields["93"].rstrip(";,/]")) if "93" in fields else None,
            fields.get("01", ""),
            fields.get("09", ""),
            numbers.number(fields.get("18", "")) in outages.PARSIVEL_UNUSABLE,
        )
        for line, fields in blocks
    )
    label = "" if by_logger else None
    log = telegrams.log(found, instruments.parsivel, context, label)
    # A stray line spoils no telegram that has its time and counts, so it is only recorded.
    return [replace(log, rejected=dict.fromkeys(_strays(file), "no numbered field") | log.rejected)]


def _strays(file: LogFile) -> Iterator[int]:
    for line, text in file.lines.numbered():
        text = text.strip(PADDING + "[]\u2400")
        if text and not (_FIELD.match(text) or _LOGGER_STAMP.search(text) or "OP4A" in text):
            yield line


def _blocks(file: LogFile) -> Iterator[tuple[int, dict[str, str]]]:
    """Each telegram's first line, and its fields by number. A field seen again opens the next."""
    first_line, fields = 0, dict[str, str]()
    for line, text in file.lines.numbered():
        if field := _FIELD.match(text.strip(PADDING)):
            key, value = field.groups()
        elif stamp := _LOGGER_STAMP.search(text):
            key, value = "stamp", stamp[0]
        else:
            continue
        if fields and (key in fields or key == "stamp"):
            yield first_line, fields
            fields = {}
        first_line = first_line if fields else line
        fields[key] = value.strip()
    if fields:
        yield first_line, fields
