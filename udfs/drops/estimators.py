"""The parameters of each family, from whole batches of spectra.

The moment estimators match M3, M4 and M6, which carry the water, the attenuation and the
reflectivity (Kozu and Nakamura 1991; Ahuna's thesis, 4.2.1). The likelihood estimators weigh every
drop alike, and leave the concentration to be set by the rain rate (4.2.2).
"""

from functools import cache

import numpy as np
import scipy

from udfs.arrays import Array
from udfs.spectrum import Spectrum


def lognormal_by_moments(spectrum: Spectrum) -> tuple[Array, Array, Array]:
    """nt, mu and sigma."""
    l3, l4, l6 = _log_moments(spectrum)
    return (
        np.exp((24 * l3 - 27 * l4 + 6 * l6) / 3),
        (-10 * l3 + 13.5 * l4 - 3.5 * l6) / 3,
        np.sqrt(_spread(l3, l4, l6) / 3),
    )


def lognormal_by_likelihood(spectrum: Spectrum) -> tuple[Array, Array]:
    """mu and sigma."""
    mu = spectrum.mean(spectrum.log_diameter)
    return mu, np.sqrt(spectrum.mean((spectrum.log_diameter - mu[spectrum.row]) ** 2))


def gamma_mu_by_moments(spectrum: Spectrum) -> Array:
    f = np.exp(-_spread(*_log_moments(spectrum)))
    mu: Array = (11 * f - 8 + np.sqrt(f * (f + 8))) / (2 * (1 - f))
    return mu


def gamma_by_moments(spectrum: Spectrum, mu: Array) -> tuple[Array, Array]:
    """n0 and lambda, for a given mu."""
    l3, l4 = np.log([spectrum.moment(3), spectrum.moment(4)])
    slope = (mu + 4) * np.exp(l3 - l4)
    return np.exp(l3 + (mu + 4) * np.log(slope) - scipy.special.gammaln(mu + 4)), slope


def gamma_mu_by_likelihood(spectrum: Spectrum) -> Array:
    """Solves ln k - digamma(k) = ln(mean D) - mean(ln D), for k = mu + 1."""
    gap = np.log(spectrum.mean(spectrum.diameter_mm)) - spectrum.mean(spectrum.log_diameter)
    # The left side is nearly 1 / (2k), so scaling k by its excess converges within a few rounds.
    k = (3 + np.sqrt(9 + 12 * gap)) / (12 * gap)
    for _ in range(10):
        k = k * (np.log(k) - scipy.special.digamma(k)) / gap
    return k - 1


def gamma_slope_by_likelihood(spectrum: Spectrum, mu: Array) -> Array:
    return (mu + 1) / spectrum.mean(spectrum.diameter_mm)


def weibull_by_moments(spectrum: Spectrum) -> tuple[Array, Array, Array]:
    """nt, shape and scale, from M_n = nt scale^n Gamma(1 + n / shape)."""
    l3, l4, l6 = _log_moments(spectrum)
    log_spreads, log_shapes = _weibull_shapes()
    shape = np.exp(np.interp(np.log(_spread(l3, l4, l6)), log_spreads, log_shapes, np.nan, np.nan))
    log_scale = l4 - l3 - _log_gamma(4, shape) + _log_gamma(3, shape)
    return np.exp(l3 - 3 * log_scale - _log_gamma(3, shape)), shape, np.exp(log_scale)


@cache
def _weibull_shapes() -> tuple[Array, Array]:
    """The spread depends on the shape alone, and falls as it rises: the logarithms of both."""
    shapes = np.geomspace(500, 0.2, 4000)
    return np.log(_spread(*(_log_gamma(order, shapes) for order in (3, 4, 6)))), np.log(shapes)


def _log_gamma(order: int, shape: Array) -> Array:
    value: Array = scipy.special.gammaln(1 + order / shape)
    return value


def _log_moments(spectrum: Spectrum) -> list[Array]:
    return [np.log(spectrum.moment(order)) for order in (3, 4, 6)]


def _spread(l3: Array, l4: Array, l6: Array) -> Array:
    """ln(M3^2 M6 / M4^3), which is 0 for drops of one size."""
    return 2 * l3 - 3 * l4 + l6
