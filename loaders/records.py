"""What a format hands to the landing layer. Times are epoch seconds, in UTC."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np


@dataclass(frozen=True)
class SizeClasses:
    """A disdrometer's diameter classes. Where it measures fall speeds, it assumes none."""

    instrument: str
    diameter_mm: np.ndarray
    width_mm: np.ndarray
    area_mm2: np.ndarray
    fall_speed_m_s: np.ndarray | None = None


@dataclass(frozen=True)
class Drops:
    """The cells of a disdrometer's count tables that are not zero."""

    classes: SizeClasses
    line: np.ndarray
    size_class: np.ndarray
    count: np.ndarray
    speed_m_s: np.ndarray | None = None


# Why a value is kept but not used. A row's `set_aside` is an index into these.
SET_ASIDE = (None, "quality_code", "accumulated")
BY_QUALITY_CODE, ACCUMULATED = 1, 2


@dataclass(frozen=True)
class Readings:
    """Rows that each cover an interval. `value_mm` is NaN where the file marks it missing."""

    line: np.ndarray
    start_s: np.ndarray
    interval_s: np.ndarray
    value_mm: np.ndarray
    is_counter: bool = False
    drops: Drops | None = None
    dry_within_s: float | None = None  # rows absent between two rows this close are dry
    repeats: np.ndarray | int = 1  # how many intervals a row covers; only unused rain covers more
    set_aside: np.ndarray | int = 0
    omitted: np.ndarray | int = 0  # how many more rows like it follow, on the next lines

    @property
    def end_s(self) -> np.ndarray:
        end_s: np.ndarray = self.start_s + self.interval_s * (self.repeats + self.omitted)
        return end_s


@dataclass(frozen=True)
class Tips:
    """Rows that each mark a moment: a bucket's tips, a visit, or (NaN) the start of a gap."""

    line: np.ndarray
    stamp_s: np.ndarray
    value_mm: np.ndarray
    remark: np.ndarray  # 'visit', 'removed', 'repeated' or ''
    interval_s: int  # the finest integration time that the stamps support
    is_counter: bool = False
    dry_within_s: float = np.inf
    is_sampled: bool = False  # a row holds the rain since the last row, not a bucket's tip


@dataclass(frozen=True)
class Curve:
    """A published distribution of rain rate."""

    line: np.ndarray
    percent_time: np.ndarray
    rain_rate_mm_h: np.ndarray
    interval_s: int


@dataclass(frozen=True)
class Radio:
    """What a file says of the link that it measured."""

    frequency_ghz: float | None = None
    tilt_deg: float | None = None
    length_km: float | None = None


@dataclass(frozen=True)
class Levels:
    """A receiver's samples. `received_db` is NaN where it is missing, or the lock was lost."""

    line: np.ndarray
    start_s: np.ndarray
    interval_s: np.ndarray
    received_db: np.ndarray
    transmitted_db: np.ndarray | None
    is_unlocked: np.ndarray
    radio: Radio = field(default_factory=Radio)


@dataclass(frozen=True)
class LongLevels:
    """More samples than memory should hold, in order of time. A piece is made when asked for."""

    piece: Callable[[int], Levels]
    pieces: int
    count: int


@dataclass(frozen=True)
class Fades:
    """A measured distribution of attenuation. `frequency_ghz` is NaN where it names none."""

    line: np.ndarray
    frequency_ghz: np.ndarray
    percent_time: np.ndarray
    attenuation_db: np.ndarray


Rows = Readings | Tips | Curve | Levels | LongLevels | Fades


def row_count(rows: Rows) -> int:
    if isinstance(rows, LongLevels):
        return rows.count
    return len(rows.line) + int(np.sum(rows.omitted if isinstance(rows, Readings) else 0))


class Owner(NamedTuple):
    """The station or else the link that a log belongs to."""

    station_id: str | None = None
    link_id: str | None = None

    def __str__(self) -> str:
        return self.station_id or f"link {self.link_id}"


@dataclass(frozen=True)
class Place:
    lat_deg: float | None = None
    lon_deg: float | None = None
    altitude_km: float | None = None

    @classmethod
    def checked(cls, lat_deg: float, lon_deg: float, altitude_m: float) -> "Place":
        """As much of a place as is possible on Earth; files mark an unknown one in many ways."""
        if not (abs(lat_deg) <= 90 and abs(lon_deg) <= 360) or lat_deg == lon_deg == 0:
            return cls()
        return cls(lat_deg, lon_deg, altitude_m / 1000 if -500 <= altitude_m <= 9000 else None)


@dataclass(frozen=True)
class Log:
    """All that one file says of one station or link."""

    owner: Owner
    format: str
    rows: Rows
    place: Place = field(default_factory=Place)
    notes: tuple[str, ...] = ()
    rejected: dict[int, str] = field(default_factory=dict)  # the reason, by line
    facts: frozenset[str] = frozenset()  # what it settled for itself, for its siblings
    station_timezone: str | None = None  # the station's zone, if the stamps relied on it
    is_area_mean: bool = False
