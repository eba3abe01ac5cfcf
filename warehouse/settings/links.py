"""The settings of a link."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from loaders.options import Identifier
from loaders.signal.radio import TILTS_DEG
from warehouse.settings.section import Altitude, Days, Frequency, Latitude, Longitude, Section
from warehouse.settings.stations import Exclusion

_PAIRS = (
    ("lat_deg", "lon_deg"),
    ("k", "alpha"),
    ("melting_k", "melting_alpha"),
    ("worst_month_q1", "worst_month_beta"),
)
_SLANT_ONLY = (
    *("rain_height_km", "melting_layer_km", "melting_k"),
    *("scale_to_ghz", "diversity_km", "diversity_baseline_deg"),
)


def _tilt_deg(polarization: object) -> object:
    if not isinstance(polarization, str):
        return polarization
    if polarization.lower() not in TILTS_DEG:
        raise ValueError(f"{polarization!r} is not H, V, circular, or a tilt in degrees")
    return TILTS_DEG[polarization.lower()]


Decibels = Annotated[float, Field(gt=0, le=1000)]
Distance = Annotated[float, Field(ge=0.001, le=1000)]
Angle = Annotated[float, Field(ge=0, le=90)]
K = Annotated[float, Field(ge=1e-9, le=10)]
Alpha = Annotated[float, Field(ge=0.1, le=2)]


class Link(Section):
    station: Identifier | None = None
    frequency_ghz: Frequency
    polarization: Annotated[float, BeforeValidator(_tilt_deg), Field(ge=-180, le=180)]
    satellite_lon_deg: Longitude | None = None
    elevation_deg: Angle | None = None
    length_km: Distance | None = None
    fade_margin_db: Decibels | None = None

    lat_deg: Latitude | None = None
    lon_deg: Longitude | None = None
    altitude_km: Altitude | None = None
    rain_height_km: Annotated[float, Field(ge=0, le=10)] | None = None
    rain: Literal["station", "maps"] = "station"
    worst_month_q1: Annotated[float, Field(ge=1, le=12)] | None = None
    worst_month_beta: Annotated[float, Field(ge=0, le=0.9)] | None = None

    k: K | None = None
    alpha: Alpha | None = None
    melting_k: K | None = None
    melting_alpha: Alpha | None = None
    melting_layer_km: Annotated[float, Field(ge=0, le=5)] = 0.4
    storm_speed_m_s: Annotated[float, Field(ge=1, le=100)] = 9.41
    fade_thresholds_db: tuple[Decibels, ...] = (1, 3, 5, 10, 15, 20, 30, 40)

    scale_to_ghz: Annotated[float, Field(ge=7, le=55)] | None = None
    diversity_km: Annotated[float, Field(gt=0, le=20)] | None = None
    diversity_baseline_deg: Angle = 0

    max_drift_db: Decibels = 2
    exclude: tuple[Exclusion, ...] = ()
    stale_after_days: Days | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if [self.satellite_lon_deg, self.elevation_deg, self.length_km].count(None) != 2:
            raise ValueError("give exactly one of satellite_lon_deg, elevation_deg and length_km")
        for one, other in _PAIRS:
            if (getattr(self, one) is None) != (getattr(self, other) is None):
                raise ValueError(f"give both {one} and {other}, or neither")
        if self.station is None and self.lat_deg is None:
            raise ValueError("give a station, or lat_deg and lon_deg")
        if self.length_km and (idle := self.model_fields_set.intersection(_SLANT_ONLY)):
            raise ValueError(f"{min(idle)} is for a path to a satellite; remove it")
        if self.scale_to_ghz and not 7 <= self.frequency_ghz <= 55:
            raise ValueError("only a frequency from 7 to 55 GHz can be scaled; remove scale_to_ghz")
        return self
