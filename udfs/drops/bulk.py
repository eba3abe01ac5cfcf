"""What a spectrum adds up to. A quantity that needs drops is NaN for an empty spectrum."""

import numpy as np

from udfs.arrays import Array
from udfs.spectrum import Spectrum


def moment(spectrum: Spectrum, power: Array) -> Array:
    """The sum of D^power over the drops in a cubic metre."""
    return spectrum.integrate(spectrum.diameter_mm ** power[spectrum.row])


def rain_rate(spectrum: Spectrum) -> Array:
    """The flux of water, in mm/h."""
    return 6e-4 * np.pi * spectrum.integrate(spectrum.diameter_cubed * spectrum.fall_speed_m_s)


def water_content(spectrum: Spectrum) -> Array:
    """Liquid water in g/m3."""
    return 1e-3 * np.pi / 6 * spectrum.moment(3)


def reflectivity(spectrum: Spectrum) -> Array:
    """The Rayleigh radar reflectivity factor, in dBZ."""
    return 10 * np.log10(spectrum.moment(6))


def mass_diameter(spectrum: Spectrum) -> Array:
    """Dm, the mean diameter by mass, in mm."""
    return spectrum.moment(4) / spectrum.moment(3)


def normalised_intercept(spectrum: Spectrum) -> Array:
    """Nw, the intercept of the exponential spectrum with the same water and Dm, per m3 and mm."""
    return 4**4 / 6 * spectrum.moment(3) / mass_diameter(spectrum) ** 4


def median_diameter(spectrum: Spectrum) -> Array:
    """D0, below which half the water lies, in mm. Water is spread evenly within a class."""
    share = np.nan_to_num(
        spectrum.diameter_cubed * spectrum.drops_m3 / spectrum.moment(3)[spectrum.row]
    )
    row_shares = spectrum.total(share)
    below = np.cumsum(share) - share - (np.cumsum(row_shares) - row_shares)[spectrum.row]
    # The margin keeps rounding from choosing between two classes that meet at exactly a half.
    holds = np.flatnonzero((below < 0.5 - 1e-9) & (below + share >= 0.5 - 1e-9))
    into = (0.5 - below[holds]) / share[holds] - 0.5
    median_mm = np.full(len(row_shares), np.nan)
    median_mm[spectrum.row[holds]] = spectrum.diameter_mm[holds] + into * spectrum.width_mm[holds]
    return median_mm
