"""Real one-minute records, cut to one or two years and coarsened, as stations of a warehouse."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from tests.workspace import SHARED, Workspace

MINUTES = (5, 10, 15, 30, 60)
# Every gauge of a year or more that resolves a minute. Its site comes before the _.
RECORDS = [
    ("kolkata", "rd80_kolkata"),
    ("maputaland_sileza", "hobo_sileza"),
    ("maputaland_manz", "hobo_manz"),
    ("utah", "hobo_utah/2012*", "--tip-mm", "0.254"),
    ("denmark", "minute_denmark", "--value-column", "rain_accumulation"),
    ("samoa", "wet_minutes_samoa/[mM]*", "--wet-only", "--unit", "in"),
    *(
        (name, f"tips_andes/*{name}*")
        for name in ("HUA_01", "JTU_01", "LLO_01", "PIU_02_PO_01", "PIU_02_PO_04", "PIU_04", "TIQ")
    ),
]
_DAY = 1440
_YEAR = 365 * _DAY


class Record(NamedTuple):
    """Whole days of one-minute rates, NaN where missing."""

    start: np.datetime64
    rates_mm_h: np.ndarray

    def exceeded(self, percents: np.ndarray, minutes: int) -> np.ndarray:
        """NaN where a percentage is less than one sample."""
        rates = self.rates_mm_h.reshape(-1, minutes).mean(axis=1)
        falling = np.sort(rates[np.isfinite(rates)])[::-1]
        samples = len(falling) * percents / 100
        return np.where(samples >= 1, falling[np.ceil(samples).astype(int) - 1], np.nan)


class Cut(NamedTuple):
    name: str
    gauge: str
    years: int
    record: Record
    rest_r001_mm_h: float
    """R0.01 of the gauge's other time, if that is a year and a half or more."""


def measured(folder: Workspace) -> dict[str, Record]:
    folder.write("rainfade.toml", "[statistics]\nintegration_s = [60]")
    for gauge, files, *options in RECORDS:
        folder.run("load", SHARED / "data" / files, "--station", gauge, *options)
    folder.run("build")
    return {gauge: minutes_of(folder, gauge) for gauge, *_ in RECORDS}


def minutes_of(folder: Workspace, gauge: str) -> Record:
    where = "where station_id = ? and integration_s = 60"
    query = f"select epoch(start_utc), epoch(end_utc) from rain_coverage {where}"
    spans = np.array(folder.rows(query, gauge), dtype=int) // 60
    first = spans.min() // _DAY * _DAY
    rates = np.full(((spans.max() - first) // _DAY + 1) * _DAY, np.nan)
    for start, end in spans - first:
        rates[start:end] = 0
    query = f"select epoch(interval_start_utc), rain_rate_mm_h from rain_series {where}"
    seconds, wet = np.array(folder.rows(query, gauge)).T
    rates[seconds.astype(int) // 60 - first] = wet
    return Record(np.datetime64(int(first), "m"), rates)


def cuts_of(gauge: str, record: Record) -> Iterator[Cut]:
    """Pairs of years that begin about a year apart, and each single year that is mostly there."""
    rates = record.rates_mm_h
    pairs = np.linspace(0, len(rates) - 2 * _YEAR, round(len(rates) / _YEAR) - 1)
    singles = range(0, len(rates) - _YEAR + 1, _YEAR)
    for years, starts in (2, pairs.astype(int) // _DAY * _DAY), (1, singles):
        for number, start in enumerate(starts):
            within = slice(start, start + years * _YEAR)
            rest = np.delete(rates, within)
            is_long = np.isfinite(rest).sum() >= 1.5 * _YEAR
            if years == 2 or np.isfinite(rates[within]).mean() >= 0.75:
                yield Cut(
                    f"{gauge}_{years}y{number}".lower(),
                    gauge,
                    years,
                    Record(record.start + start, rates[within]),
                    np.nanquantile(rest, 0.9999) if is_long else np.nan,
                )


def load(folder: Workspace, records: dict[str, Record], minutes: int) -> None:
    """Loads each record as `m<minutes>_<name>`, from a log of its wet and its missing rows."""
    logs = []
    for name, (start, rates) in records.items():
        depths = rates.reshape(-1, minutes).sum(axis=1) / 60
        rows = np.union1d(np.flatnonzero(depths != 0), [0, len(depths) - 1])
        stamps = (start + minutes * rows).astype("M8[s]")
        logs.append(pd.DataFrame({"station": name, "start": stamps, "rain_mm": depths[rows]}))
    path = folder.root / f"{minutes}.parquet"
    pd.concat(logs).to_parquet(path, index=False)
    folder.run(
        "load", path, "--station", f"m{minutes}", "--wet-only", "--interval", f"{minutes}min"
    )


def build(folder: Workspace, records: dict[str, Record]) -> list[Cut]:
    """Builds every cut as it would have been logged each minute, and at each of `MINUTES`."""
    cuts = [cut for gauge, record in records.items() for cut in cuts_of(gauge, record)]
    folder.write("rainfade.toml", "[statistics]\nintegration_s = [60]")
    for minutes in (1, *MINUTES):
        load(folder, {cut.name: cut.record for cut in cuts}, minutes)
    folder.run("build")
    return cuts
