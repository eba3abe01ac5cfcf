"""What a user can say about files that do not say it themselves."""

import re
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    field_serializer,
    model_validator,
)

from loaders import limits, zones
from loaders.records import Owner

_SECONDS_PER = {"s": 1, "sec": 1, "second": 1, "m": 60, "min": 60, "minute": 60}
_SECONDS_PER |= {"h": 3600, "hr": 3600, "hour": 3600, "d": 86400, "day": 86400}


def seconds_in(duration: object) -> int:
    """The length of '5min', '30 s', '1h' or a plain number of seconds."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?) *(?!ms)([a-z]*?)s?", str(duration).strip().lower())
    seconds = float(match[1]) * _SECONDS_PER.get(match[2] or "s", 0) if match else 0.0
    if not (seconds.is_integer() and 1 <= seconds <= limits.LONGEST_INTERVAL_S):
        raise ValueError(f"{duration!r} is not a duration from 1s to 1d, such as 30s, 5min or 1h")
    return int(seconds)


def _interval_s(duration: object) -> int:
    if str(duration).isdecimal() and int(str(duration)) < 30:
        raise ValueError(
            f"{duration} could be seconds or minutes; write {duration}s or {duration}min"
        )
    return seconds_in(duration)


def _printable(name: str) -> str:
    if not name.strip() or not name.isprintable():
        raise ValueError("an id must be printable text, and not blank")
    return name


def _known_zone(name: str) -> str:
    zones.parse(name)
    return name


def _as_texts(value: object) -> tuple[str, ...]:
    return tuple(map(str, value)) if isinstance(value, list | tuple) else (str(value),)


Seconds = Annotated[int, BeforeValidator(seconds_in)]
Identifier = Annotated[str, AfterValidator(_printable)]
Texts = Annotated[tuple[str, ...], BeforeValidator(_as_texts)]


class LoadOptions(BaseModel):
    """The options of `rainfade load`. None leaves the matter to the file."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )

    station: Identifier | None = None
    link: Identifier | None = None
    format: str | None = None
    timezone: Annotated[str, AfterValidator(_known_zone)] | None = None
    time_column: str | None = None
    value_column: str | None = None
    station_column: str | None = None
    sheet: str | None = None
    measure: Literal["depth", "rate", "cumulative", "tips"] | None = None
    unit: Literal["mm", "in"] | None = None
    tip_mm: Annotated[float, Field(gt=0, le=10)] | None = None
    interval: Annotated[int, BeforeValidator(_interval_s)] | None = None
    stamp: Literal["start", "end"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    missing: Texts = ()
    wet_only: bool | None = None
    telegram: str | None = None
    area_mm2: Annotated[float, Field(ge=100, le=100_000)] | None = None
    channel: str | None = None
    no_lock: Texts = ()

    @property
    def owner(self) -> Owner:
        return Owner(self.station, self.link)

    @model_validator(mode="after")
    def _has_one_owner(self) -> Self:
        if self.station and self.link:
            raise ValueError("give a station for rain or a link for signal, and not both")
        if self.channel and not self.link:
            raise ValueError("a channel is loaded as a link; name the link too")
        return self

    @field_serializer("interval")
    def _with_its_unit(self, interval_s: int | None) -> str | None:
        return None if interval_s is None else f"{interval_s}s"
