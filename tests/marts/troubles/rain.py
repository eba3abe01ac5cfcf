"""Sound one-minute rain, real or synthetic, and the logs that gauges would make of it."""

from dataclasses import dataclass, replace
from itertools import product

import duckdb
import numpy as np

from tests.synthetic import table
from warehouse.demo import weather


@dataclass(frozen=True)
class Rain:
    place: dict
    start: np.datetime64
    mm: np.ndarray

    def minute(self, moment):
        return int((np.datetime64(moment, "m") - self.start).astype(int))

    def cut(self, start, end):
        mm = self.mm[self.minute(start) : self.minute(end)]
        return replace(self, start=np.datetime64(start, "m"), mm=mm)

    def scaled(self, factor, start, end):
        mm = self.mm.copy()
        mm[self.minute(start) : self.minute(end)] *= factor
        return replace(self, mm=mm)

    def tipped(self, tip_mm):
        tips = np.diff(np.floor(np.cumsum(self.mm) / tip_mm + 1e-9), prepend=0)
        return replace(self, mm=tips * tip_mm)

    def polled(self, every, first=0, late=0):
        """Each total arrives in the last minute of its period, or `late` minutes after it."""
        ends = np.arange(first + every - 1, len(self.mm) - every, every)
        mm = np.zeros_like(self.mm)
        mm[ends + late * (ends % 7 < 3)] = np.diff(np.cumsum(self.mm)[ends], prepend=0)
        return replace(self, mm=mm)

    def held(self, every):
        return replace(self, mm=np.repeat(self.sums(every) / every, every))

    def sums(self, minutes):
        return self.mm.reshape(-1, minutes).sum(axis=1)

    def rate(self, percent):
        """The ceil(N p / 100)-th highest of the N minutes."""
        rank = int(np.ceil(len(self.mm) * percent / 100))
        return 60 * np.partition(self.mm, -rank)[-rank]

    def log(self, minutes=1):
        """The wet rows, and the first and the last, with the options that load them."""
        depths = self.sums(minutes).round(5)
        rows = np.union1d(np.flatnonzero(depths), [0, len(depths) - 1])
        moments = (self.start + minutes * rows).astype("datetime64[s]")
        return table(moments, depths[rows]), {"wet_only": True, "interval": f"{minutes}min"}

    def tip_log(self, tip_mm):
        total = np.r_[0, np.cumsum(self.mm)]
        levels = tip_mm * np.arange(1, total[-1] // tip_mm)
        row = np.searchsorted(total, levels) - 1
        tips_s = 60 * (row + (levels - total[row]) / self.mm[row])
        moments = self.start + np.r_[0, tips_s, 60 * len(self.mm)].astype("timedelta64[s]")
        return table(moments, [0, *[tip_mm] * len(levels), 0], "time,tip_mm"), {}


@dataclass(frozen=True)
class Climates:
    """Three years with a wet season, each from 1 January or 1 July; and one year of light rain."""

    heavy: Rain
    light: Rain
    wet_month: int
    buckets: list
    """The climate, the tip in mm and the minutes in a row, of each bucket to be tried."""

    def month(self, year, month=0):
        return self.heavy.start.astype("datetime64[M]") + 12 * year + month

    def wet_season(self, year):
        return self.month(year, self.wet_month), self.month(year, self.wet_month + 5)

    def years(self, first, end):
        return self.heavy.cut(self.month(first), self.month(end))


def synthetic():
    """The demo's rain, which has Durban's curve; and that at half the rate, in Copenhagen."""
    minutes = np.arange("2020-07", "2023-07", dtype="datetime64[m]")
    mm = weather.rain_rates(minutes, np.random.default_rng(15)) / 60
    heavy = Rain({"lat_deg": -29.87, "lon_deg": 30.97}, minutes[0], mm)
    light = Rain({"lat_deg": 55.79, "lon_deg": 12.53}, minutes[0], mm / 2)
    buckets = [*product(["light"], (0.2, 0.5, 1), (1, 15)), ("heavy", 0.1, 5), ("heavy", 1, 2)]
    return Climates(heavy, light.cut("2021-01", "2022-01"), wet_month=4, buckets=buckets)


def real(data):
    """Kolkata's RD-80 from 2011 to 2013, and Denmark's 2016, read apart from rainfade.

    Their gaps are taken as dry. Twenty drops in the last class, or 500 in any, are a spike.
    """
    counts = [f"n{number}" for number in range(1, 21)]
    columns = {"day": "date", "clock": "time", "status": "varchar", "step_s": "integer"}
    columns |= dict.fromkeys([*counts, "rate", "depth", "total"], "double")
    kolkata = f"""
        select distinct day + clock as moment, rate * step_s / 3600 as mm
        from read_csv('{data}/rd80_kolkata/*/RD-1[123]*', delim = '\t', columns = {columns},
            header = true, auto_detect = false, ignore_errors = true, strict_mode = false)
        where rate > 0 and n20 < 20 and greatest({", ".join(counts)}) < 500"""
    denmark = f"""
        select "Time(utc)" as moment, rain_accumulation::double as mm
        from read_csv('{data}/minute_denmark/*.gz') where mm > 0"""
    return Climates(
        _gridded(kolkata, {"lat_deg": 22.57, "lon_deg": 88.37}, "2011", "2014"),
        _gridded(denmark, {"lat_deg": 55.79, "lon_deg": 12.53}, "2016", "2017"),
        wet_month=5,
        buckets=list(product(("heavy", "light"), (0.1, 0.2, 0.5, 1), (1, 2, 5, 10, 15))),
    )


def _gridded(query, place, start, end):
    rows, start = duckdb.sql(query).fetchnumpy(), np.datetime64(start, "m")
    minutes = (rows["moment"].astype("datetime64[m]") - start).astype(int)
    length = (np.datetime64(end, "m") - start).astype(int)
    return Rain(place, start, np.bincount(minutes, rows["mm"], length))
