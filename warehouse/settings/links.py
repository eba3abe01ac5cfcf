"""The settings of a link. Each is one flat key, so that it can be a column of a sheet too."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ModelWrapValidatorHandler, model_validator

from loaders.options import Identifier
from loaders.signal.radio import TILTS_DEG
from warehouse.settings import link_rules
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
from warehouse.settings.stations import Exclusion

_TILTS_DEG = TILTS_DEG | dict.fromkeys(("rhcp", "lhcp"), TILTS_DEG["circular"])


def _tilt_deg(polarization: object) -> object:
    if not isinstance(polarization, str):
        return polarization
    if polarization.lower() not in _TILTS_DEG:
        raise ValueError(f"{polarization!r} is not H, V, circular, or a tilt in degrees")
    return _TILTS_DEG[polarization.lower()]


Decibels = Annotated[float, Field(gt=0, le=1000)]
Distance = Annotated[float, Field(ge=0.001, le=1000)]
Angle = Annotated[float, Field(ge=0, le=90)]
K = Annotated[float, Field(ge=1e-9, le=10)]
Alpha = Annotated[float, Field(ge=0.1, le=2)]
Height = Annotated[float, Field(ge=-500, le=9000)]
Gain = Annotated[float, Field(ge=-10, le=80)]
CarrierToNoise = Annotated[float, Field(ge=-40, le=60)]
Threshold = Annotated[float, Field(ge=-200, lt=0)]
Share = Annotated[float, Field(ge=0, le=100)]
_SOME = Field(min_length=1)


class Link(Section):
    """Where a plan needs a setting that is None, it assumes a value and says so."""

    station: Identifier | None = None
    frequency_ghz: Frequency
    polarization: Annotated[float, BeforeValidator(_tilt_deg), Field(ge=-180, le=180)]
    satellite_lon_deg: Longitude | None = None
    elevation_deg: Angle | None = None
    length_km: Distance | None = None
    availability_pct: Percent = 99.99
    fade_margin_db: Decibels | None = None

    lat_deg: Latitude | None = None
    lon_deg: Longitude | None = None
    altitude_km: Altitude | None = None
    rain_height_km: Annotated[float, Field(ge=0, le=10)] | None = None
    rain: Literal["station", "maps"] = "station"
    worst_month_q1: Annotated[float, Field(ge=1, le=12)] | None = None
    worst_month_beta: Annotated[float, Field(ge=0, le=0.9)] | None = None
    climatic_ratio: Annotated[float, Field(ge=0.01, le=2)] | None = None

    # A path to a satellite.
    direction: Literal["downlink", "uplink"] | None = None
    system_noise_k: Annotated[float, Field(ge=1, le=1e5)] | None = None
    antenna_diameter_m: Annotated[float, Field(gt=0, le=500)] | None = None
    antenna_efficiency: Annotated[float, Field(ge=0.01, le=1)] | None = None
    liquid_kg_m2: Annotated[float, Field(ge=0, le=20)] | None = None
    vapour_kg_m2: Annotated[float, Field(ge=0, le=200)] | None = None
    nwet: Annotated[float, Field(ge=0, le=500)] | None = None

    # A moving satellite.
    min_elevation_deg: Annotated[float, Field(ge=0, lt=90)] | None = None
    orbit_km: Annotated[float, Field(ge=100, le=1e5)] | None = None
    inclination_deg: Annotated[float, Field(ge=0, le=180)] | None = None
    satellites: Annotated[int, Field(ge=1, le=1_000_000)] = 1
    elevations_deg: Annotated[tuple[Angle, ...], _SOME] | None = None
    elevation_shares_pct: tuple[Share, ...] | None = None
    power_control: bool = False

    # A hop.
    revision: Literal["P.530-19", "P.530-17"] = "P.530-19"
    antenna_altitude_m: Height | None = None
    to_antenna_altitude_m: Height | None = None
    dn1: Annotated[float, Field(ge=-2000, le=0)] | None = None
    geoclimatic_factor: Annotated[float, Field(ge=1e-9, le=1)] | None = None
    vapour_g_m3: Annotated[float, Field(ge=0, le=50)] | None = None
    fog_g_m3: Annotated[float, Field(ge=0, le=10)] = 0.5
    wet_antenna_db: Annotated[float, Field(ge=0, le=30)] | None = None
    wet_antenna_law: Literal["pastorek"] | None = None
    required_ci_db: Annotated[float, Field(ge=0, le=80)] | None = None
    xpif_db: Annotated[float, Field(ge=0, le=60)] = 0

    # The budget, in place of fade_margin_db.
    eirp_dbw: Annotated[float, Field(ge=-50, le=150)] | None = None
    gt_db_k: Annotated[float, Field(ge=-60, le=80)] | None = None
    bandwidth_mhz: Annotated[float, Field(gt=0, le=20_000)] | None = None
    required_cn_db: CarrierToNoise | None = None
    range_km: Annotated[float, Field(ge=1, le=1e10)] | None = None
    tx_power_dbm: Annotated[float, Field(ge=-50, le=80)] | None = None
    antenna_gain_dbi: Gain | None = None
    to_antenna_gain_dbi: Gain | None = None
    threshold_dbm: Threshold | None = None
    losses_db: Annotated[float, Field(ge=0, le=100)] | None = None

    # Adaptive modulation.
    modcods: Literal["dvb_s2"] | None = None
    roll_off: Annotated[float, Field(ge=0, le=1)] | None = None
    modem_margin_db: Annotated[float, Field(ge=0, le=20)] | None = None
    mode_rates_mbit_s: Annotated[tuple[Positive, ...], _SOME] | None = None
    mode_cn_db: tuple[CarrierToNoise, ...] | None = None
    mode_thresholds_dbm: tuple[Threshold, ...] | None = None
    mode_names: tuple[str, ...] | None = None

    k: K | None = None
    alpha: Alpha | None = None
    melting_k: K | None = None
    melting_alpha: Alpha | None = None
    melting_layer_km: Annotated[float, Field(ge=0, le=5)] = 0.4
    storm_speed_m_s: Annotated[float, Field(ge=1, le=100)] = 9.41
    fade_thresholds_db: tuple[Decibels, ...] = (1, 3, 5, 10, 15, 20, 30, 40)

    scale_to_ghz: Annotated[float, Field(ge=7, le=55)] | None = None
    diversity_link: Identifier | None = None
    diversity_km: Annotated[float, Field(gt=0, le=1000)] | None = None
    diversity_baseline_deg: Angle = 0

    max_drift_db: Decibels = 2
    exclude: tuple[Exclusion, ...] = ()
    stale_after_days: Days | None = None

    _is_named: bool = False

    @property
    def linear_polarization(self) -> str | None:
        """H or V, where it was given by name: a geostationary satellite's arrives turned."""
        return {0.0: "H", 90.0: "V"}.get(self.polarization) if self._is_named else None

    @model_validator(mode="wrap")
    @classmethod
    def _checked(cls, given: Any, read: ModelWrapValidatorHandler[Self]) -> Self:
        link = read(given)
        if isinstance(given, dict):
            link._is_named = isinstance(given["polarization"], str)
        link_rules.check(link.model_dump(exclude_unset=True, exclude_none=True))
        return link
