"""How often each number occurs, which is all that the rules need of a long record."""

from dataclasses import dataclass, field

import numpy as np


@dataclass
class Tally:
    values: np.ndarray = field(default_factory=lambda: np.zeros(0))  # distinct, and in order
    counts: np.ndarray = field(default_factory=lambda: np.zeros(0, int))

    def add(self, values: np.ndarray) -> None:
        """NaN is not counted."""
        values, counts = np.unique(values[~np.isnan(values)], return_counts=True)
        self.values, which = np.unique(np.append(self.values, values), return_inverse=True)
        self.counts = np.bincount(which, np.append(self.counts, counts)).astype(int)

    def __getitem__(self, chosen: np.ndarray) -> "Tally":
        return Tally(self.values[chosen], self.counts[chosen])

    def __sub__(self, part: "Tally") -> "Tally":
        counts = self.counts.copy()
        counts[self.values.searchsorted(part.values)] -= part.counts
        return Tally(self.values, counts)[counts > 0]

    def __len__(self) -> int:
        return int(self.counts.sum())

    @property
    def median(self) -> float:
        middle = [(len(self) - 1) // 2, len(self) // 2]
        return float(self.values[self.counts.cumsum().searchsorted(middle, "right")].mean())
