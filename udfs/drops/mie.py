"""Cross-sections of spherical raindrops, from the exact Mie series."""

import numpy as np
import scipy

from udfs import water
from udfs.arrays import Array, ComplexArray
from udfs.constants import LIGHT_MM_GHZ

# A sphere this small beside the wavelength extinguishes under 1e-50 mm2, and overflows the series.
_VANISHING_SIZE = 1e-20


def extinction(diameter_mm: Array, frequency_ghz: Array, temperature_c: Array) -> Array:
    return _cross_sections(diameter_mm, frequency_ghz, temperature_c)[0]


def scattering(diameter_mm: Array, frequency_ghz: Array, temperature_c: Array) -> Array:
    return _cross_sections(diameter_mm, frequency_ghz, temperature_c)[1]


def absorption(diameter_mm: Array, frequency_ghz: Array, temperature_c: Array) -> Array:
    extinguished, scattered = _cross_sections(diameter_mm, frequency_ghz, temperature_c)
    return extinguished - scattered


def _cross_sections(diameter_mm: Array, frequency_ghz: Array, temperature_c: Array) -> list[Array]:
    """Those of extinction and of scattering, in mm2."""
    wavelength_mm = LIGHT_MM_GHZ / frequency_ghz
    size = np.pi * diameter_mm / wavelength_mm
    index = water.refractive_index(frequency_ghz, temperature_c)
    order = np.argsort(size)
    order = order[size[order] > _VANISHING_SIZE]
    sums = np.zeros((2, len(size)))
    if order.size:
        sums[:, order] = _series(size[order], index[order])
    return list(wavelength_mm**2 / np.pi * sums)


def _series(size: Array, index: ComplexArray) -> Array:
    """The sums of (n + 1/2) Re(a_n + b_n) and (n + 1/2)(|a_n|^2 + |b_n|^2), for rising sizes.

    Each sphere stops at its own last term, so that its result does not depend on its
    neighbours; as sizes rise, the spheres that need term n are a tail of the array.
    """
    terms = (size + 4.05 * np.cbrt(size) + 3).astype(int)
    log_derivative = _log_derivatives(index * size, terms)
    # xi_n = x h_n(x), a Riccati-Bessel function; its real part is psi_n. The closed form
    # of psi_1 cancels badly for small spheres.
    before = np.sin(size) - 1j * np.cos(size)
    xi = size * scipy.special.spherical_jn(1, size) - 1j * (np.cos(size) / size + np.sin(size))
    sums = np.zeros((2, len(size)))
    for n in range(1, terms[-1] + 1):
        tail = slice(np.searchsorted(terms, n), None)
        x, m, d = size[tail], index[tail], log_derivative[n, tail]
        now, last = xi[tail].copy(), before[tail]
        for ratio in (d / m + n / x, d * m + n / x):  # a_n, then b_n
            term = (ratio * now.real - last.real) / (ratio * now - last)
            sums[0, tail] += (n + 0.5) * term.real
            sums[1, tail] += (n + 0.5) * (term.real**2 + term.imag**2)
        xi[tail] = (2 * n + 1) / x * now - last
        before[tail] = now
    return sums


def _log_derivatives(z: ComplexArray, terms: np.ndarray) -> ComplexArray:
    """D_n(z) = psi_n'(z) / psi_n(z) by rows of n, recurred downward, the stable direction."""
    start = np.maximum(terms, np.abs(z).astype(int)) + 16
    # In this order, the spheres whose recurrence has begun are a tail of the array.
    order = np.argsort(start)
    start, inverse = start[order], 1 / z[order]
    table = np.zeros((terms.max() + 1, len(z)), dtype=complex)
    d = np.zeros_like(z)
    for n in range(start[-1], 1, -1):
        tail = slice(start.searchsorted(n), None)
        n_over_z = n * inverse[tail]
        d[tail] = n_over_z - np.reciprocal(d[tail] + n_over_z)
        if n <= len(table):
            table[n - 1, order] = d
    return table
