"""Liquid water at microwave frequencies. Absorption is the positive imaginary part."""

from typing import NamedTuple

import numpy as np

from udfs.arrays import Array, ComplexArray


class Index(NamedTuple):
    real_part: Array
    imaginary_part: Array


def refractive_index(
    frequency_ghz: Array, temperature_c: Array, debye: str = "double"
) -> ComplexArray:
    """By the double- or the single-Debye model of Liebe, Hufford and Manabe (1991)."""
    theta = 300 / (temperature_c + 273.15) - 1
    static = 77.66 + 103.3 * theta

    def relaxation(above: Array, below: Array | float, at_ghz: Array) -> ComplexArray:
        return np.asarray((above - below) / (1 - 1j * frequency_ghz / at_ghz), dtype=complex)

    if debye == "single":
        high = 0.066 * static
        return np.sqrt(high + relaxation(static, high, 20.27 - 146.5 * theta + 314 * theta**2))
    middle, optical = 0.0671 * static, 3.52
    principal_ghz = 20.20 - 146 * theta + 316 * theta**2
    second = relaxation(middle, optical, 39.8 * principal_ghz)
    return np.sqrt(optical + relaxation(static, middle, principal_ghz) + second)


def index_parts(frequency_ghz: Array, temperature_c: Array, debye: str) -> Index:
    index = refractive_index(frequency_ghz, temperature_c, debye)
    return Index(index.real, index.imag)
