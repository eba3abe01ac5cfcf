"""Cells to numbers, telling a missing value from an unreadable one."""

import re
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from loaders.files.sheet import Cells

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+")
_MISSING_WORDS = {"", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nd", "n/d", "missing"}
_MISSING_WORDS |= {"m", "inf", "-inf", "#value!", "#div/0!", "#num!", "#ref!"}
_MISSING_NUMBERS = [-9.9, -9.99, -9.999, -99, -99.9, -99.99, -999, -999.9, -9999, -9999.9]
_MISSING_NUMBERS += [-99999, -6999, -7999, -32768, -32767]
_ABSURD = 1e100
_TRACE = {"t", "tr", "trace"}
LOGGER_LIMITS = (6999, 7999)  # what a Campbell logger stores for any number out of its range


@lru_cache(maxsize=2**14)
def number(word: str) -> float:
    """The finite number in a cell, with either decimal mark, or NaN."""
    word = re.sub(r"(?<=\d)[ '\xa0\u202f](?=\d{3}(\D|$))", "", word.lower()).replace("\u2212", "-")
    if "," in word and "." in word:
        word = word.replace("." if word.rfind(",") > word.rfind(".") else ",", "")
    word = word.replace(",", ".")
    value = float(word) if _NUMBER.fullmatch(word) else np.nan
    return value if abs(value) < _ABSURD else np.nan


def is_number(word: str) -> bool:
    return not np.isnan(number(word))


def is_marker(word: str) -> bool:
    """Whether a cell is one of the usual words for a missing value."""
    is_word = word.lower().removeprefix("+") in _MISSING_WORDS
    return is_word or not word.strip("-?*./\u2013\u2014")


def values(
    cells: Cells, missing: Iterable[str] = (), usual: Iterable[float] = _MISSING_NUMBERS
) -> tuple[np.ndarray, np.ndarray]:
    """A column's numbers, NaN where there is none; and which of those cells are unreadable.

    `usual` are the numbers that mean missing without being declared.
    """
    words = {word.strip().lower() for word in missing}
    markers = np.array([*usual, *filter(np.isfinite, map(number, words))])
    # 1,234 is a thousand only beside numbers that have a decimal point.
    commas = [word for word in cells.words if "," in word and "." not in word]
    has_point = any("." in word and is_number(word) for word in cells.words)
    grouped = has_point and all(map(_GROUPED.fullmatch, commas))

    parsed = np.array(
        [np.inf if word.lower() in words else _value(word, grouped) for word in cells.words], float
    )
    unreadable = np.isnan(parsed)
    is_missing = (np.abs(parsed[:, None] - markers) <= 1e-7 * np.abs(markers)).any(axis=1)
    parsed[np.isinf(parsed) | is_missing] = np.nan
    return parsed.take(cells.code), unreadable.take(cells.code)


@lru_cache(maxsize=2**14)
def _value(word: str, grouped: bool) -> float:
    """Infinite for a missing value, and NaN for an unreadable one."""
    if is_marker(word):
        return np.inf
    return 0.0 if word.lower() in _TRACE else number(word.replace(",", "") if grouped else word)


@lru_cache(maxsize=2**14)
def count(word: str) -> int:
    """A whole number that is not negative; -1 for anything else."""
    value = number(word)
    return int(value) if 0 <= value < 2**31 and value.is_integer() else -1


def counts(cells: Cells) -> np.ndarray:
    return cells.map(count).astype(np.int32)
