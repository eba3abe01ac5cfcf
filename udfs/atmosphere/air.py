"""The state of the air, at a station and above it."""

from typing import NamedTuple, Self

import numpy as np

from udfs.arrays import Array
from udfs.constants import ZERO_C_K

VAPOUR_SCALE_KM = 2
_LAPSE_K_KM = 6.5
_TROPOPAUSE_K = 216.65
_HYDROSTATIC_K_KM = 34.1632
_GEOPOTENTIAL_RADIUS_KM = 6356.766


class Air(NamedTuple):
    pressure_hpa: Array  # the total, of dry air and vapour
    temperature_k: Array
    vapour_g_m3: Array

    @classmethod
    def of(cls, pressure_hpa: Array, air_temperature_c: Array, vapour_g_m3: Array) -> Self:
        return cls(pressure_hpa, air_temperature_c + ZERO_C_K, vapour_g_m3)

    @property
    def vapour_hpa(self) -> Array:
        return self.vapour_g_m3 * self.temperature_k / 216.7

    def above(self, height_km: Array) -> "Air":
        """The profile of ITU-R P.835: the air cools up to the tropopause, and no further."""
        cooling_km = np.clip((self.temperature_k - _TROPOPAUSE_K) / _LAPSE_K_KM, 0, height_km)
        temperature_k = self.temperature_k - _LAPSE_K_KM * cooling_km
        thinning = (
            np.log(self.temperature_k / temperature_k) / _LAPSE_K_KM
            + (height_km - cooling_km) / temperature_k
        )
        return Air(
            self.pressure_hpa * np.exp(-_HYDROSTATIC_K_KM * thinning),
            temperature_k,
            self.vapour_g_m3 * np.exp(-height_km / VAPOUR_SCALE_KM),
        )


def standard_pressure(altitude_km: Array) -> Array:
    """Total pressure in hPa in the reference atmosphere (ITU-R P.835)."""
    geopotential_km = altitude_km / (1 + altitude_km / _GEOPOTENTIAL_RADIUS_KM)
    return Air(*np.array([1013.25, 288.15, 7.5])).above(geopotential_km).pressure_hpa


def wet_refractivity(vapour_hpa: Array, air_temperature_c: Array) -> Array:
    """Nwet, in N-units (ITU-R P.453-14)."""
    temperature_k = air_temperature_c + ZERO_C_K
    return vapour_hpa * (72 / temperature_k + 3.75e5 / temperature_k**2)
