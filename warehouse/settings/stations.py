"""The settings of a station: its place, its clock, and how its record is cleaned and counted."""

import re
from datetime import date, datetime, time
from typing import Annotated, Literal, Self
from zoneinfo import available_timezones

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from loaders.limits import CLOCK_JUMP_DAYS, HIGHEST_RATE_MM_H
from loaders.options import Identifier, Seconds
from warehouse.settings import seeds
from warehouse.settings.section import (
    Altitude,
    Days,
    Frequency,
    Latitude,
    Longitude,
    Percent,
    Positive,
    Section,
)

_FREQUENCIES_GHZ = (2, 4, 6, 8, 10, 12, 15, 20, 30, 40, 60, 80, 100, 150, 200, 300)


def _named_zone(name: str) -> str:
    if name != "UTC" and name not in available_timezones():
        raise ValueError(
            f"{name!r} is not a time zone; give a name such as Africa/Johannesburg, or"
            " Etc/GMT-2 for two hours east of UTC all year"
        )
    return name


def _month_and_day(text: object) -> date:
    try:
        return date.fromisoformat(f"2001-{text}" if re.fullmatch(r"\d\d-\d\d", str(text)) else "")
    except ValueError:
        raise ValueError(f"{text!r} is not a first day as month-day, such as '10-16'") from None


def _distinct_starts(seasons: dict[str, date]) -> dict[str, date]:
    if len(set(seasons.values())) < len(seasons):
        raise ValueError("two seasons begin on one day")
    return seasons


def _moment(value: object) -> object:
    return datetime.combine(value, time()) if type(value) is date else value


Check = Literal[
    "seasons",
    "step",
    "bucket",
    "no_rain",
    "maps_r001",
    "maps_total",
    "other_years",
    "dry_spells",
    "lone_peaks",
]
Factor = Annotated[float, Field(gt=1, le=1e6)]
Moment = Annotated[datetime, BeforeValidator(_moment)]
Seasons = Annotated[
    dict[Identifier, Annotated[date, BeforeValidator(_month_and_day)]],
    AfterValidator(_distinct_starts),
]


class Statistics(Section):
    integration_s: tuple[Seconds, ...] = (30, 60, 300, 600, 1800, 3600)
    min_interval_observed_pct: Percent = 90
    min_month_observed_pct: Percent = 80
    reliable_samples: Positive = 20
    tip_method: Literal["spread", "count"] = "spread"
    longest_tip_s: Seconds = 1800
    coarsest_tip_mm_h: Positive = 3.5
    frequencies_ghz: tuple[Frequency, ...] = _FREQUENCIES_GHZ
    water_temperature_c: Annotated[float, Field(ge=-10, le=50)] = 20
    min_fit_rate_mm_h: Positive = 1
    event_gap_s: Seconds = 3600
    min_event_mm: Annotated[float, Field(ge=0, le=1e3)] = 0.2


class Quality(Section):
    max_rain_rate_mm_h: Annotated[float, Field(gt=0, le=HIGHEST_RATE_MM_H)] = 400
    stuck_hours: Positive = 6
    bounce_s: Annotated[float, Field(ge=0, le=60)] = 1
    service_window_s: Annotated[int, Field(ge=0, le=86400)] = 900
    clock_jump_days: Annotated[int, Field(ge=1, le=100_000)] = CLOCK_JUMP_DAYS
    longest_dry_days: Positive = 365
    spike_drops: Positive = 50
    spike_ratio: Positive = 20
    spike_last_class_drops: Positive = 10
    spike_last_class_ratio: Positive = 3
    min_drop_mm: Annotated[float, Field(ge=0.05, le=30)] = 0.125
    max_drop_mm: Positive = 8
    fall_speed_tolerance_pct: Positive = 60
    fall_speed_excess_m_s: Annotated[float, Field(ge=0, le=100)] = 3
    min_record_months: Annotated[float, Field(ge=0, le=12)] = 10
    min_wet_season_pct: Annotated[float, Field(ge=0, le=100)] = 80
    longest_filling_s: Positive = 90
    max_r001_factor: Factor = 2.5
    max_total_factor: Factor = 4
    max_year_factor: Factor = 2.5
    min_compared_mm: Positive = 200
    dry_spell_mm: Positive = 75
    dry_spell_catch_pct: Annotated[float, Field(ge=0, le=50)] = 3


class Exclusion(Section):
    start: Moment
    end: Moment
    reason: str = ""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if (self.start.tzinfo is None) != (self.end.tzinfo is None):
            raise ValueError("give an offset with both start and end, or with neither")
        if self.end <= self.start:
            raise ValueError("end must be after start; a date alone means that day's first moment")
        return self


class Station(Section):
    lat_deg: Latitude | None = None
    lon_deg: Longitude | None = None
    altitude_km: Altitude | None = None
    timezone: Annotated[str, AfterValidator(_named_zone)] | None = None
    published: Annotated[str, seeds.one_of("published_stations", "published")] | None = None
    conversion_law: Annotated[str, seeds.one_of("conversion_laws", "law", "rainfade")] | None = None
    donor: Identifier | None = None
    annual_mm: Annotated[float, Field(ge=0, le=30_000)] | None = None
    thunderstorm_ratio: Annotated[float, Field(ge=0, le=1)] | None = None
    thunderstorm_days: Annotated[float, Field(ge=0, le=366)] | None = None
    stale_after_days: Days | None = None
    seasons: Seasons = Field(default_factory=dict)
    exclude: tuple[Exclusion, ...] = ()
    droughts: tuple[Exclusion, ...] = ()
    update_s: Seconds | None = None
    accept: tuple[Check, ...] = ()
    statistics: Statistics = Statistics()
    quality: Quality = Quality()

    @model_validator(mode="after")
    def _has_both_coordinates(self) -> Self:
        if (self.lat_deg is None) != (self.lon_deg is None):
            raise ValueError("give both lat_deg and lon_deg, or neither")
        return self

    @model_validator(mode="after")
    def _has_no_rival_settings(self) -> Self:
        for one, other in ("conversion_law", "donor"), ("thunderstorm_ratio", "thunderstorm_days"):
            if None not in (getattr(self, one), getattr(self, other)):
                raise ValueError(f"give {one} or {other}, not both")
        return self
