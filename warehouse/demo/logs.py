"""Writes synthetic rain as an RD-80 and a five-minute gauge would log it."""

import gzip
from pathlib import Path

import numpy as np

from loaders.formats.instruments import rd80

_TIP_MM = 0.2
# Two faults, so that the demo has something to find.
_OUTAGE = (np.datetime64("2022-07-04"), np.datetime64("2022-07-09"))
_SPIKE_AT = np.datetime64("2021-06-15T12:00")
_SPIKE = {6: 150, 20: 240}


def write_rd80(
    folder: Path, minutes: np.ndarray, rate_mm_h: np.ndarray, random: np.random.Generator
) -> None:
    classes = rd80.size_classes()
    mm_per_drop = np.pi / 6 * classes.diameter_mm**3 / classes.area_mm2
    wet = np.flatnonzero((rate_mm_h > 0) | (minutes == _SPIKE_AT))
    # Marshall and Palmer's shape, scaled to hold exactly the minute's rain.
    slope = 4.1 * np.maximum(rate_mm_h[wet, None], 0.1) ** -0.21
    shape = np.exp(-slope * classes.diameter_mm) * classes.width_mm * classes.fall_speed_m_s
    counts = random.poisson(shape * (rate_mm_h[wet] / 60 / (shape @ mm_per_drop))[:, None])
    for size_class, drops in _SPIKE.items():
        counts[minutes[wet] == _SPIKE_AT, size_class - 1] += drops

    def cells(row: list[int], depth_mm: float) -> str:
        return "\t".join([*map(str, row), f"{60 * depth_mm:.4f}", f"{depth_mm:.4f}"])

    measured = np.full(len(minutes), cells([0] * len(mm_per_drop), 0), dtype=object)
    measured[wet] = list(map(cells, counts.tolist(), counts @ mm_per_drop))
    names = [f"n{number + 1}" for number in range(len(mm_per_drop))]
    header = "\t".join(
        ["YYYY-MM-DD", "hh:mm:ss", "Status", "Interval [s]", *names, "RI [mm/h]", "RA [mm]"]
    )
    logged = (minutes < _OUTAGE[0]) | (minutes >= _OUTAGE[1])
    months = minutes.astype("datetime64[M]")
    for month in np.unique(months):
        rows = logged & (months == month)
        stamps = np.datetime_as_string(minutes[rows]).tolist()
        lines = [
            f"{t[:10]}\t{t[11:]}:00\t\t60\t{rest}"
            for t, rest in zip(stamps, measured[rows], strict=True)
        ]
        _save(folder / f"synthetic-RD-{month}.txt.gz", [header, *lines])


def write_gauge(folder: Path, minutes: np.ndarray, rate_mm_h: np.ndarray) -> None:
    tips = np.diff(np.floor(np.cumsum(rate_mm_h / 60)[4::5] / _TIP_MM), prepend=0)
    ends = np.datetime_as_string(minutes[::5] + 5).tolist()
    lines = [f"{end},{count * _TIP_MM:.1f}" for end, count in zip(ends, tips.tolist(), strict=True)]
    _save(folder / "synthetic-gauge.csv.gz", ["time,rain_mm", *lines])


def _save(path: Path, lines: list[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(gzip.compress("\n".join([*lines, ""]).encode(), compresslevel=1, mtime=0))
