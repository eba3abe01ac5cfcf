"""Converts spectra between integration times, class by class (Ahuna's thesis, 4.6)."""

import numpy as np

from udfs.bridge.arguments import ImpossibleValue, Lists
from udfs.spectrum import Spectrum


def by_class(spectrum: Spectrum, factors: Lists, exponents: Lists) -> Spectrum:
    """N(D) becomes factor N(D)^exponent. An empty class stays empty."""
    for name, given in (("factors", factors), ("exponents", exponents)):
        if not np.array_equal(given.lengths, spectrum.class_count):
            raise ImpossibleValue(f"{name} must have one element for each class of the spectrum")
    before = spectrum.concentration_per_m3_mm
    return spectrum.filled(np.where(before > 0, factors.values * before**exponents.values, 0))
