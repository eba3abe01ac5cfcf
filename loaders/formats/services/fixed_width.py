"""Lines whose cells stand at fixed places."""

import re
from collections.abc import Sequence

import pyarrow.compute as pc

from loaders.files import delimited
from loaders.files.sheet import Sheet
from loaders.files.text import Lines

Spans = Sequence[tuple[int, int]]  # each cell's first and last character, counted from 1


def split(lines: Lines, spans: Spans) -> Sheet:
    """By `spans`, or by a rule of dashes under the first line; or else by a delimiter."""
    spans = spans or _marked_by("".join(lines.texts(slice(1, 2))))
    if not spans:
        return delimited.split(lines)
    texts = pc.utf8_rtrim(lines.ended, "\n")
    cells = [pc.utf8_slice_codeunits(texts, first - 1, last) for first, last in spans]
    return Sheet.of_columns(cells, lines.number)


def _marked_by(rule: str) -> Spans:
    if not re.fullmatch("-+( +-+)+ *", rule):
        return ()
    return [(dashes.start() + 1, dashes.end()) for dashes in re.finditer("-+", rule)]
