"""What a user can say about files that do not say it themselves."""

import re
from collections.abc import Callable
from datetime import date, datetime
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
MM_PER = {"mm": 1.0, "cm": 10.0, "in": 25.4, "m": 1000.0}
TIME_PARTS = ("date", "year", "month", "day", "doy", "time", "hhmm", "hour", "minute", "second")


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def seconds_in(duration: object) -> int:
    """The length of '5min', '30 s', '1h' or a plain number of seconds."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?) *(?!ms)([a-z]*?)s?", str(duration).strip().lower())
    seconds = float(match[1]) * _SECONDS_PER.get(match[2] or "s", 0) if match else 0.0
    if not (seconds.is_integer() and 1 <= seconds <= limits.LONGEST_INTERVAL_S):
        raise ValueError(f"{duration!r} is not a duration from 1s to 1d, such as 30s, 5min or 1h")
    return int(seconds)


def mm_in(unit: str) -> float:
    """The millimetres in 'in', 'cm' or a scaled unit such as '0.1mm'."""
    match = re.fullmatch(r"(\d*\.?\d+)? *(mm|cm|m|in)(?:ch|ches)?", unit.strip().lower())
    if not match or not 1e-6 <= float(match[1] or 1) <= 1000:
        raise ValueError(f"{unit!r} should be 'mm' or 'in', 'cm' or 'm', or scaled, as '0.1mm'")
    return float(match[1] or 1) * MM_PER[match[2]]


def zone_until(text: str) -> tuple[str, date]:
    """The two halves of '+01:00 until 2000-01-01'."""
    zone, _, day = text.partition(" until ")
    try:
        until = date.fromisoformat(day.strip())
    except ValueError:
        raise ValueError(f"write {text!r} as '+01:00 until 2000-01-01'") from None
    return _known_zone(zone.strip()), until


def first_stamp(text: str) -> datetime:
    """An ISO time, with or without its punctuation."""
    try:
        return datetime.fromisoformat(re.sub(r"^(\d{8})(\d+)$", r"\1T\2", text.strip()))
    except ValueError:
        raise ValueError(f"{text!r} is not a time such as 2021-06-14T00:00") from None


def _passing(check: Callable[[str], object]) -> AfterValidator:
    """Keeps a text as it was written, provided that `check` can read it."""

    def validate(text: str) -> str:
        check(text)
        return text

    return AfterValidator(validate)


def _time_parts(text: str) -> str:
    parts = [part.strip() for part in text.lower().split(",")]
    day = [part for part in parts if part in TIME_PARTS[:5]]
    clock = [part for part in parts if part in TIME_PARTS[5:]]
    if (
        len(day + clock) < len(parts)
        or sorted(day) not in (["date"], ["doy", "year"], ["day", "month", "year"])
        or len(set(clock)) < len(clock)
        or (len(clock) > 1 and {"time", "hhmm"} & set(clock))
    ):
        raise ValueError(
            f"{text!r} does not make a time; give date, or year,month,day, or year,doy, and then"
            " time, or hhmm, or any of hour,minute,second"
        )
    return ",".join(parts)


def _pairs(texts: tuple[str, ...]) -> tuple[str, ...]:
    if wrong := [text for text in texts if len(text.split()) != 2]:
        raise ValueError(f"{wrong[0]!r} is not an opening and a closing mark, such as '[ ]'")
    return texts


def _conditions(texts: tuple[str, ...]) -> tuple[str, ...]:
    if wrong := [text for text in texts if "=" not in text[1:]]:
        raise ValueError(f"{wrong[0]!r} is not of the form NAME=VALUE")
    return texts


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


def _known_encoding(name: str) -> None:
    try:
        b"\xff".decode(name, errors="replace")
    except (LookupError, ValueError):
        raise ValueError(f"{name!r} is not an encoding such as cp1251 or shift_jis") from None


def as_texts(value: object) -> tuple[str, ...]:
    return tuple(map(str, value)) if isinstance(value, list | tuple) else (str(value),)


Seconds = Annotated[int, BeforeValidator(seconds_in)]
Identifier = Annotated[str, AfterValidator(_printable)]
Texts = Annotated[tuple[str, ...], BeforeValidator(as_texts)]


class LoadOptions(BaseModel):
    """The options of `rainfade load`. None leaves the matter to the file."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )

    station: Identifier | None = None
    link: Identifier | None = None
    format: str | None = None
    timezone: Annotated[str, AfterValidator(_known_zone)] | None = None
    standard_time: bool | None = None
    earlier_timezone: Annotated[str, _passing(zone_until)] | None = None
    zone_column: str | None = None
    zone_name: Annotated[Texts, AfterValidator(_conditions)] = ()
    time_column: str | None = None
    time_parts: Annotated[str, AfterValidator(_time_parts)] | None = None
    start: Annotated[str, BeforeValidator(str), _passing(first_stamp)] | None = None
    value_column: str | None = None
    station_column: str | None = None
    only: Annotated[Texts, AfterValidator(_conditions)] = ()
    sheet: str | None = None
    encoding: Annotated[str, _passing(_known_encoding)] | None = None
    measure: Literal["depth", "rate", "cumulative", "tips", "breakpoints"] | None = None
    unit: Annotated[str, _passing(mm_in)] | None = None
    tip_mm: Annotated[float, Field(gt=0, le=10)] | None = None
    interval: Annotated[int, BeforeValidator(_interval_s)] | None = None
    duration_column: str | None = None
    duration_unit: Literal["s", "min", "h"] | None = None
    from_column: str | None = None
    stamp: Literal["start", "middle", "end"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    missing: Texts = ()
    dry: Texts = ()
    wet_only: bool | None = None
    quality_column: str | None = None
    reject: Texts = ()
    mark_column: str | None = None
    missing_marks: Annotated[Texts, AfterValidator(_pairs)] = ()
    accumulated_marks: Annotated[Texts, AfterValidator(_pairs)] = ()
    area_mean: bool | None = None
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
        if self.start and self.time_column:
            raise ValueError("give a start or a time column, and not both")
        return self

    def as_flags(self) -> list[str]:
        """The words that give these options on the command line."""
        words = []
        for name, value in self.model_dump(exclude_none=True).items():
            if isinstance(value, bool):
                words.append(flag(name if value else f"no_{name}"))
            else:
                words += [word for text in as_texts(value) for word in (flag(name), text)]
        return words

    @field_serializer("interval")
    def _with_its_unit(self, interval_s: int | None) -> str | None:
        return None if interval_s is None else f"{interval_s}s"
