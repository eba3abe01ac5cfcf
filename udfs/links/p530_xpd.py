"""The loss of cross-polar discrimination in rain on a terrestrial path, by ITU-R P.530."""

import numpy as np

from udfs.arrays import Array


def xpd(attenuation_db: Array, frequency_ghz: Array) -> Array:
    """The discrimination in dB that is not exceeded as often as this rain attenuation is."""
    u, w = _law(frequency_ghz)
    xpd_db: Array = np.maximum(u - w * np.log10(attenuation_db), 0)
    return xpd_db


def outage(a001_db: Array, frequency_ghz: Array, required_ci_db: Array, xpif_db: Array) -> Array:
    """Percentage of the year for which the other polarisation interferes too much."""
    u, w = _law(frequency_ghz)
    bearable_db = 10 ** ((u - required_ci_db + xpif_db) / w)
    m = np.minimum(23.26 * np.log10(bearable_db / (0.12 * a001_db)), 40)
    percent = 10 ** ((np.sqrt(161.23 - 4 * m) - 12.7) / 2)
    return np.where(a001_db > 0, np.minimum(percent, 100), 0)


def _law(frequency_ghz: Array) -> tuple[Array, Array]:
    """U and W of XPD = U - W lg A."""
    w = np.where(frequency_ghz <= 20, 12.8 * frequency_ghz**0.19, 22.6)
    return 15 + 30 * np.log10(frequency_ghz), w
