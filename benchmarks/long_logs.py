"""One long log of rain and one of signal, each loaded by a whole process, beside pandas."""

import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa
from pyarrow import csv

from benchmarks.commands import rainfade
from benchmarks.measuring import Row, Timing, agree, command

YEARS = 20
_MINUTES = 525_960  # in a year
_PANDAS = """
import pandas, pathlib, sys
log = pandas.read_csv(sys.argv[1], parse_dates=["time"])
pathlib.Path(sys.argv[2]).write_text(f"{len(log)} {log.iloc[:, 1].sum()}")
"""
# What each log is of, the option that loads it, and where its values are then found.
_CASES = {
    "rain": ("--station", "sum(value_mm) from raw.readings"),
    "signal": ("--link", "sum(received_db) from raw.levels"),
}


def rows(root: Path) -> Iterator[Row]:
    for kind in _CASES:
        log = root / f"{kind}.csv"
        write(log, kind, YEARS)
        ours = min((_ours(log, kind, run) for run in range(3)), key=lambda each: each.seconds)
        peer = _pandas(log)
        agree(ours, peer, rtol=1e-9)
        case = f"load {YEARS} years of minutes of {kind}, {log.stat().st_size / 1e6:.0f} MB"
        yield Row(case, "`pandas.read_csv`, parsing the dates", ours, peer, 1)


def write(log: Path, kind: str, years: int) -> None:
    """A synthetic log of the time, the rain or the level, and the temperature."""
    with log.open("wb") as stream:
        stream.write(f"time,{'rain_mm' if kind == 'rain' else 'rsl_dbm'},temp_c\n".encode())
        for year in range(years):
            options = csv.WriteOptions(include_header=False, quoting_style="none")
            csv.write_csv(_year(kind, year), stream, options)


def _year(kind: str, year: int) -> pa.Table:
    """It rains in 4 % of the minutes, in showers of half an hour on average."""
    chance = np.random.default_rng(year)
    spells = chance.geometric([1 / 720, 1 / 30], (2000, 2)).ravel()
    is_wet = np.repeat(np.arange(len(spells)) % 2, spells)[:_MINUTES]
    rain_mm = 0.1 * is_wet * chance.geometric(0.5, _MINUTES)
    level_dbm = chance.normal(-45, 0.3, _MINUTES) - 10 * rain_mm
    minute = year * _MINUTES + np.arange(_MINUTES)
    columns = {
        "time": np.datetime64("2000-01-01", "s") + 60 * minute,
        "value": np.round(rain_mm if kind == "rain" else level_dbm, 1),
        "temperature": np.round(chance.normal(15, 5, _MINUTES), 1),
    }
    return pa.table(columns)


def _ours(log: Path, kind: str, run: int) -> Timing:
    folder, (owner, total) = log.with_name(f"{kind}-{run}"), _CASES[kind]
    folder.mkdir()
    timing = rainfade(folder, "load", log, owner, "synthetic")
    with duckdb.connect(folder / "warehouse.duckdb", read_only=True) as connection:
        query = f"select (select row_count from raw.files), {total}"
        return replace(timing, answer=connection.sql(query).fetchall()[0])


def _pandas(log: Path) -> Timing:
    answer = log.with_suffix(".answer")
    timing = command(sys.executable, "-c", _PANDAS, log, answer, repeats=3)
    return replace(timing, answer=list(map(float, answer.read_text().split())))
