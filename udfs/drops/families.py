"""The families of drop size distributions. Each fills the classes of a given spectrum."""

import numpy as np

from udfs.arrays import Array
from udfs.bridge.arguments import ImpossibleValue
from udfs.drops import raindrops
from udfs.spectrum import Spectrum

_MOST_CLASSES = 10_000
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(24)


def even_classes(from_mm: Array, to_mm: Array, step_mm: Array) -> Spectrum:
    """An empty spectrum, whose drops fall at terminal speed."""
    count = np.round((to_mm - from_mm) / step_mm).astype(np.int64)
    if (wrong := (count < 1) | (count > _MOST_CLASSES)).any():
        raise ImpossibleValue(
            f"from_mm, to_mm and step_mm make {count[wrong][0]} classes,"
            f" but must make from 1 to {_MOST_CLASSES}"
        )
    width_mm = np.repeat((to_mm - from_mm) / count, count)
    position = np.arange(count.sum()) - np.repeat(np.cumsum(count) - count, count)
    diameter_mm = np.repeat(from_mm, count) + (position + 0.5) * width_mm
    return Spectrum(count, diameter_mm, width_mm, raindrops.fall_speed(diameter_mm), 0 * width_mm)


def exponential(n0: Array, lambda_per_mm: Array, classes: Spectrum) -> Spectrum:
    return gamma(n0, 0 * n0, lambda_per_mm, np.ones_like(n0), classes)


def gamma(
    n0: Array, mu: Array, lambda_per_mm: Array, exponent: Array, classes: Spectrum
) -> Spectrum:
    """N(D) = n0 D^mu exp(-lambda D^exponent)."""
    row, log_d = classes.row, classes.log_diameter
    stretched = classes.diameter_mm if (exponent == 1).all() else np.exp(exponent[row] * log_d)
    return classes.filled(
        np.exp(np.log(n0)[row] + mu[row] * log_d - lambda_per_mm[row] * stretched)
    )


def lognormal(nt_per_m3: Array, mu: Array, sigma: Array, classes: Spectrum) -> Spectrum:
    """N(D) = nt / (sigma D sqrt(2 pi)) exp(-(ln D - mu)^2 / (2 sigma^2))."""
    z = (classes.log_diameter - mu[classes.row]) / sigma[classes.row]
    peak = nt_per_m3 / (sigma * np.sqrt(2 * np.pi))
    return classes.filled(peak[classes.row] / classes.diameter_mm * np.exp(-z * z / 2))


def weibull(nt_per_m3: Array, shape: Array, scale_mm: Array, classes: Spectrum) -> Spectrum:
    """N(D) = nt (shape / scale) (D / scale)^(shape - 1) exp(-(D / scale)^shape)."""
    row = classes.row
    log_u = shape[row] * (classes.log_diameter - np.log(scale_mm)[row])
    density = (nt_per_m3 * shape)[row] / classes.diameter_mm * np.exp(log_u - np.exp(log_u))
    return classes.filled(density)


def optimised_lognormal(
    nt_per_m3: Array, mu: Array, sigma: Array, alpha: Array, classes: Spectrum
) -> Spectrum:
    """A lognormal times (1 + alpha exp(-D)) / C (Sumbiri and Afullo 2021, equation 35)."""
    plain = lognormal(nt_per_m3 / mean_boost(mu, sigma, alpha), mu, sigma, classes)
    return classes.filled(plain.concentration_per_m3_mm * boost(alpha, classes))


def boost(alpha: Array, classes: Spectrum) -> Array:
    """The factor by which the optimised lognormal raises the small drops."""
    return 1 + alpha[classes.row] * np.exp(-classes.diameter_mm)


def mean_boost(mu: Array, sigma: Array, alpha: Array) -> Array:
    """C, which keeps nt the number of drops, by Gauss-Hermite quadrature."""
    diameter_mm = np.exp(mu[:, None] + sigma[:, None] * _NODES)
    mean: Array = np.average(np.exp(-diameter_mm), axis=1, weights=_WEIGHTS)
    return 1 + alpha * mean
