"""Tells the titles and column names above a log from rows that were damaged."""

import re

from loaders.files.text import PADDING

_FIRST_CELLS = 20


def is_heading(line: str) -> bool:
    """Whether a line begins mostly with words. A row that is cut or garbled is still numbers."""
    cells = [cell for cell in re.split(r'[;,/\t" ]+', line.strip(PADDING)[:2000]) if cell]
    worded = [bool(re.search(r"[^\W\d_]", cell)) for cell in cells[:_FIRST_CELLS]]
    return "</SPECTRUM>" not in line.upper() and (
        2 * sum(worded) >= len(worded) or not re.search(r"\d", line)
    )


def split(lines: list[tuple[int, str]], first_row: int) -> tuple[list[str], list[tuple[int, str]]]:
    """A log's heading, and every other line. Joined downloads repeat the heading."""
    heading = dict.fromkeys(line for _, line in lines[:first_row] if is_heading(line))
    return list(heading), [(number, line) for number, line in lines if line not in heading]
