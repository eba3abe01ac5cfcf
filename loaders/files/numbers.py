"""Cells to numbers, telling a missing value from an unreadable one."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from loaders.files.sheet import Cells
from loaders.files.text import NARROW

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+")
_MISSING_WORDS = {"", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nd", "n/d", "missing"}
_MISSING_WORDS |= {"m", "inf", "-inf", "#value!", "#div/0!", "#num!", "#ref!", "\u00d7"}
_MISSING_NUMBERS = [-9.9, -9.99, -9.999, -99, -99.9, -99.99, -999, -999.9, -9999, -9999.9]
_MISSING_NUMBERS += [-99999, -6999, -7999, -32768, -32767]
_ABSURD = 1e100
_TRACE = {"t", "tr", "trace"}
LOGGER_LIMITS = (6999, 7999)  # what a Campbell logger stores for any number out of its range


@lru_cache(maxsize=2**14)
def number(word: str) -> float:
    """The finite number in a cell, with either decimal mark, or NaN."""
    found = _NUMBER.fullmatch(word) or _NUMBER.fullmatch(_plain(word))
    value = float(found[0]) if found else np.nan
    return value if abs(value) < _ABSURD else np.nan


def _plain(word: str) -> str:
    word = word.lower().translate(NARROW).replace("\u2212", "-")
    word = re.sub(r"(?<=\d)[ '\xa0\u202f](?=\d{3}(\D|$))", "", word)
    if "," in word and "." in word:
        word = word.replace("." if word.rfind(",") > word.rfind(".") else ",", "")
    return word.replace(",", ".")


def is_number(word: str) -> bool:
    return not np.isnan(number(word))


def is_marker(word: str) -> bool:
    """Whether a cell is one of the usual words for a missing value."""
    is_word = word.lower().removeprefix("+") in _MISSING_WORDS
    return is_word or not word.strip("-?*./\u2013\u2014")


def among(words: Sequence[str], markers: Iterable[str | float]) -> np.ndarray:
    """Which words are one of the markers, in any case, or are the same number."""
    texts = {str(marker).strip().lower() for marker in markers}
    found = np.array([word.lower() in texts for word in words], dtype=bool)
    if marked := list(filter(np.isfinite, map(number, texts))):
        apart = np.abs(np.array([number(word) for word in words])[:, None] - marked)
        found |= (apart <= 1e-7 * np.abs(marked)).any(axis=1)
    return found


def values(
    cells: Cells,
    missing: Iterable[str] = (),
    usual: Iterable[float] = _MISSING_NUMBERS,
    dry: Iterable[str] = (),
) -> tuple[np.ndarray, np.ndarray]:
    """A column's numbers, NaN where there is none; and which of those cells are unreadable.

    `usual` are the numbers that mean missing without being declared, and `dry` the cells for 0.
    """
    # 1,234 is a thousand only beside numbers that have a decimal point.
    commas = [word for word in cells.words if "," in word and "." not in word]
    has_point = any("." in word and is_number(word) for word in cells.words)
    grouped = has_point and all(map(_GROUPED.fullmatch, commas))

    parsed = np.array([_value(word, grouped) for word in cells.words], float)
    parsed[among(cells.words, [*missing, *usual])] = np.inf
    parsed[among(cells.words, dry)] = 0
    unreadable = np.isnan(parsed)
    parsed[np.isinf(parsed)] = np.nan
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
