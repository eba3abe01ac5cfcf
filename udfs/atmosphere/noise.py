"""What absorbs also radiates: the noise of the sky, by ITU-R P.618-14, section 3."""

import numpy as np

from udfs.arrays import Array
from udfs.constants import ZERO_C_K

RADIATING_K = 275
_COSMIC_K = 2.7


def radiating_temperature(air_temperature_c: Array) -> Array:
    """The mean radiating temperature in K of a sky without rain."""
    return 37.34 + 0.81 * (air_temperature_c + ZERO_C_K)


def sky_temperature(attenuation_db: Array, radiating_k: Array | float = RADIATING_K) -> Array:
    """In K. The attenuation is that of gas, cloud and rain: scintillation absorbs nothing."""
    let_through = 10 ** (-attenuation_db / 10)
    sky_k: Array = radiating_k * (1 - let_through) + _COSMIC_K * let_through
    return sky_k


def gt_loss(
    attenuation_db: Array,
    clear_sky_db: Array,
    system_noise_k: Array,
    radiating_k: Array | float = RADIATING_K,
) -> Array:
    """The fall in dB of a receiver's G/T, from its value under a clear sky."""
    rise_k = sky_temperature(attenuation_db, radiating_k) - sky_temperature(
        clear_sky_db, radiating_k
    )
    loss_db: Array = 10 * np.log10(1 + np.maximum(rise_k, 0) / system_noise_k)
    return loss_db
