"""The lines of a long log that were counted, and not kept."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

# One line in this many is always kept, so that a sample of a table is the same without the others.
SAMPLED_EVERY = 251


def are_sampled(line: np.ndarray) -> np.ndarray:
    return np.diff(line // SAMPLED_EVERY, prepend=-1) > 0


def spread(line: np.ndarray, count: int) -> np.ndarray:
    """Rows from all along these lines. Of many lines, they are among those that are always kept."""
    if not _are_many(line):
        return np.unique(np.linspace(0, len(line) - 1, min(len(line), count)).astype(int))
    wanted = np.linspace(line[0], line[-1], count) // SAMPLED_EVERY * SAMPLED_EVERY
    return np.unique(line.searchsorted(wanted))


def middle(line: np.ndarray) -> int:
    rows = spread(line, 3)
    return int(rows[len(rows) // 2]) if _are_many(line) else len(line) // 2


def _are_many(line: np.ndarray) -> bool:
    return bool(len(line) > 20 and line[-1] - line[0] > 20 * SAMPLED_EVERY)


@dataclass(frozen=True)
class Omissions:
    """After each `line` come `count` more that say the same as it does, each `step_s` later.

    So does the line after those, which is kept. Lines were compared only in some columns, so
    `asked` lists the columns that a reader has looked at.
    """

    line: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    count: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    step_s: np.ndarray = field(default_factory=lambda: np.zeros(0))
    asked: set[int] = field(default_factory=set)

    @classmethod
    def joined(cls, parts: Sequence["Omissions"]) -> "Omissions":
        columns = zip(*((part.line, part.count, part.step_s) for part in parts), strict=True)
        line, count, step_s = map(np.concatenate, columns)
        return cls(line, count, step_s)

    def after(self, line: np.ndarray) -> np.ndarray:
        """How many lines are omitted after each of these, which are in order."""
        count = np.zeros(len(line) + 1, int)
        row = line.searchsorted(self.line)
        is_there = np.append(line, -1)[row] == self.line
        count[row[is_there]] = self.count[is_there]
        return count[:-1]
