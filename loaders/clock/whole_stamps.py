"""A column of whole stamps, cut into dates and times of day, of which a log has few."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from loaders.clock import dates
from loaders.files.sheet import Cells
from loaders.files.text import PADDING, bytes_of

CLOCK_FIRST = r"^(\d{1,2}:[\d:.]+(?: ?[AaPp][Mm])?),? +(\d+[-/.]\w+[-/.]\d+)$"
STAMP = (
    r"^(?P<date>.*?)"
    r"(?:(?:[ T_,-]+)(?P<clock>\d{1,2}[:h]\d\d.*)"
    r"|[ T]+(?P<plain>\d{1,2}\.\d\d(?:\.\d\d)?|\d{1,2} ?[AaPp][Mm]))?$"
)
_COMPACT = r"^(\d{8})(\d\d)(\d\d)(\d\d)?$"
# A usual stamp as far as its hour; and then its minute, with any second, and whatever follows.
_WITH_COLONS = (r" *\d+[-/.]\w+[-/.]\d+[ T]+\d\d?:", r"(\d\d(?::\d\d)?)((?:[ZAPap +-].*)?)")
_WITHOUT = (r" *\d{10}", r"(\d\d(?:\d\d)?)( *)")
_PLACES = ((600, 5), (60, 9), (10, 5), (1, 9))  # each digit's seconds, and its highest value


def read(stamps: pa.Array, typical: int) -> tuple[Cells, np.ndarray, np.ndarray]:
    """Each row's date as written, its seconds since midnight, and its offset from UTC.

    Rows that differ only in their minute and second are read once, as the whole hour. The
    `typical` row shows where those are.
    """
    stamps = stamps.fill_null("") if stamps.null_count else stamps
    example = stamps[typical].as_py()
    hours, which, past_s = _by_the_hour(stamps, example)
    day, clock = _split(hours, example.strip(PADDING))
    clock_s, offset_s = clock.map(lambda word: dates.read_clock(word or "0")).reshape(-1, 2).T
    clock_s = clock_s.take(which) + past_s
    clock_s[clock_s > dates.DAY_S] = np.nan
    return Cells(day.words, day.code.take(which)), clock_s, offset_s.take(which)


def plain_epochs(stamps: pa.Array) -> np.ndarray | None:
    """Seconds since 1970, if every cell is plainly that. No two rows have the same word."""
    if stamps.null_count or not dates.is_epoch(stamps[0].as_py().strip(PADDING)):
        return None
    stamps = pc.ascii_trim(stamps, " ")
    if not pc.all(pc.match_substring_regex(stamps, r"^1[0-8]\d{8}(\d{3})?(\.\d+)?$")).as_py():
        return None
    return dates.epoch_s(stamps.cast(pa.float64()).to_numpy())


def _split(stamps: pa.Array, example: str) -> tuple[Cells, Cells]:
    stamps = pc.utf8_trim(stamps, PADDING)
    if re.match(CLOCK_FIRST, example):
        stamps = pc.replace_substring_regex(stamps, CLOCK_FIRST, r"\2 \1")
    elif re.match(_COMPACT, example):
        stamps = pc.replace_substring_regex(stamps, _COMPACT, r"\1 \2:\3\4")
    day, clock, plain = pc.extract_regex(stamps, STAMP).flatten()
    return Cells.of(day), Cells.of(pc.if_else(pc.equal(clock, ""), plain, clock))


def _by_the_hour(stamps: pa.Array, example: str) -> tuple[pa.Array, np.ndarray, np.ndarray]:
    """Fewer stamps to read; which of them each row goes by; and its seconds past that one."""
    hour, after = _WITH_COLONS if ":" in example else _WITHOUT
    if not (found := re.fullmatch(hour + after, example, re.ASCII)):
        return stamps, np.arange(len(stamps)), np.zeros(len(stamps))
    hours, past_s = _without_minutes(stamps, found[1], following=len(found[2].encode()))
    is_new = pc.not_equal(hours[1:], hours[:-1]).to_numpy(zero_copy_only=False)
    first = np.flatnonzero(np.append(True, is_new))
    hours, rows = hours.take(first), np.diff(first, append=len(stamps))

    # Only in a stamp of the example's form was it the minute that was taken out.
    zeros, ending = re.sub(r"\d", "0", found[1]), re.sub(r"\d", r"\\d", re.escape(found[2]))
    is_usual = pc.match_substring_regex(hours, f"^{hour}{zeros}{ending}$")
    hours, is_usual = hours.filter(is_usual), is_usual.to_numpy(zero_copy_only=False)
    which = np.repeat(np.cumsum(is_usual) - 1, rows)
    others = np.flatnonzero(np.repeat(~is_usual, rows))
    which[others], past_s[others] = len(hours) + np.arange(len(others)), 0
    return pa.concat_arrays([hours, stamps.take(others).cast(hours.type)]), which, past_s


def _without_minutes(stamps: pa.Array, like: str, following: int) -> tuple[pa.Array, np.ndarray]:
    """Zeros for the digits that end `following` bytes before each stamp does; and their seconds."""
    bounds, data = bytes_of(stamps)
    data, past_s = data.copy(), np.zeros(len(stamps), np.int16)
    is_long = np.diff(bounds) >= len(like) + following
    rows = slice(None) if is_long.all() else is_long
    begins = bounds[1:][rows] - len(like) - following
    places = [place for place, letter in enumerate(like) if letter.isdigit()]
    for place, (seconds, highest) in zip(places, _PLACES, strict=False):
        written = data[place:].take(begins)
        digit = written - np.uint8(ord("0"))
        digit *= digit <= highest  # anything else stays as it is
        data[place:][begins] = written - digit
        past_s[rows] += digit * np.int16(seconds)
    buffers = pa.py_buffer(bounds), pa.py_buffer(data)
    return pa.LargeStringArray.from_buffers(len(stamps), *buffers), past_s
