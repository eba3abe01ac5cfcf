"""Each family fitted to spectra, with its goodness of fit.

A row with fewer filled classes than the family has parameters is NaN here, and NULL in SQL.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from udfs.arrays import Array
from udfs.drops import bulk, estimators, families
from udfs.spectrum import Spectrum

# ln(1 + alpha) is first tried at these values, then narrowed by halving steps about the best.
_BOOSTS = np.array([0.0, -2, -1, 1, 2, 3, 4])
_HALVINGS = 5


class Exponential(NamedTuple):
    n0: Array
    lambda_per_mm: Array
    rmse_per_m3_mm: Array
    water_error_pct: Array


class Gamma(NamedTuple):
    n0: Array
    mu: Array
    lambda_per_mm: Array
    rmse_per_m3_mm: Array
    water_error_pct: Array


class Lognormal(NamedTuple):
    nt_per_m3: Array
    mu: Array
    sigma: Array
    rmse_per_m3_mm: Array
    water_error_pct: Array


class Weibull(NamedTuple):
    nt_per_m3: Array
    shape: Array
    scale_mm: Array
    rmse_per_m3_mm: Array
    water_error_pct: Array


class OptimisedLognormal(NamedTuple):
    nt_per_m3: Array
    mu: Array
    sigma: Array
    alpha: Array
    rmse_per_m3_mm: Array
    water_error_pct: Array


def exponential(spectrum: Spectrum, method: str) -> Exponential:
    n0, _, *others = gamma_with_fixed_mu(spectrum, np.zeros(len(spectrum.class_count)), method)
    return Exponential(n0, *others)


def gamma(spectrum: Spectrum, method: str) -> Gamma:
    by_moments = method == "moments"
    estimate = estimators.gamma_mu_by_moments if by_moments else estimators.gamma_mu_by_likelihood
    mu = np.where(spectrum.filled_classes() >= 3, estimate(spectrum), np.nan)
    return gamma_with_fixed_mu(spectrum, mu, method)


def gamma_with_fixed_mu(spectrum: Spectrum, fixed_mu: Array, method: str) -> Gamma:
    one = np.ones_like(fixed_mu)
    if method == "moments":
        n0, slope = estimators.gamma_by_moments(spectrum, fixed_mu)
    else:
        slope = estimators.gamma_slope_by_likelihood(spectrum, fixed_mu)
        n0 = _closing(spectrum, families.gamma(one, fixed_mu, slope, one, spectrum))
    # A spectrum that is almost one size has mu in the thousands, and n0 beyond a double.
    n0 = np.where(n0 > 0, n0, np.nan)
    model = families.gamma(n0, fixed_mu, slope, one, spectrum)
    return Gamma(n0, fixed_mu, slope, *_goodness(spectrum, model, parameters=2))


def lognormal(spectrum: Spectrum, method: str) -> Lognormal:
    if method == "moments":
        nt, mu, sigma = estimators.lognormal_by_moments(spectrum)
    else:
        mu, sigma = estimators.lognormal_by_likelihood(spectrum)
        nt = _closing(spectrum, families.lognormal(np.ones_like(mu), mu, sigma, spectrum))
    model = families.lognormal(nt, mu, sigma, spectrum)
    return Lognormal(nt, mu, sigma, *_goodness(spectrum, model, parameters=3))


def weibull(spectrum: Spectrum) -> Weibull:
    parameters = estimators.weibull_by_moments(spectrum)
    model = families.weibull(*parameters, spectrum)
    return Weibull(*parameters, *_goodness(spectrum, model, parameters=3))


def optimised_lognormal(spectrum: Spectrum) -> OptimisedLognormal:
    """With its boost divided out, the spectrum is a plain lognormal: only alpha needs a search."""

    def unboosted(alpha: Array) -> tuple[Array, Array, Array]:
        plain = spectrum.filled(spectrum.concentration_per_m3_mm / families.boost(alpha, spectrum))
        return estimators.lognormal_by_moments(plain)

    def error(log_boost: Array) -> Array:
        alpha = np.expm1(log_boost)
        plain = families.lognormal(*unboosted(alpha), spectrum).concentration_per_m3_mm
        return _water_error_pct(spectrum, plain * families.boost(alpha, spectrum))

    alpha = np.expm1(_least(error, len(spectrum.class_count)))
    nt, mu, sigma = unboosted(alpha)
    parameters = nt * families.mean_boost(mu, sigma, alpha), mu, sigma, alpha
    model = families.optimised_lognormal(*parameters, spectrum)
    return OptimisedLognormal(*parameters, *_goodness(spectrum, model, parameters=4))


def _least(error: Callable[[Array], Array], rows: int) -> Array:
    """Each row's best ln(1 + alpha), found for all rows at once."""
    best, lowest = np.zeros(rows), np.full(rows, np.inf)

    def consider(trial: Array) -> None:
        found = error(trial)
        better = found < lowest
        best[better], lowest[better] = trial[better], found[better]

    for value in _BOOSTS:
        consider(np.full(rows, value))
    for halving in range(1, _HALVINGS + 1):
        for trial in (best - 0.5**halving, best + 0.5**halving):
            consider(trial)
    return best


def _closing(spectrum: Spectrum, unit_model: Spectrum) -> Array:
    """The concentration at which a model has the spectrum's rain rate (Ahuna's thesis, 4.38)."""
    return bulk.rain_rate(spectrum) / bulk.rain_rate(unit_model)


def _water_error_pct(spectrum: Spectrum, concentration: Array) -> Array:
    misplaced = np.abs(concentration - spectrum.concentration_per_m3_mm) * spectrum.width_mm
    return 100 * spectrum.total(misplaced * spectrum.diameter_cubed) / spectrum.moment(3)


def _goodness(spectrum: Spectrum, model: Spectrum, parameters: int) -> tuple[Array, Array]:
    difference = model.concentration_per_m3_mm - spectrum.concentration_per_m3_mm
    rmse = np.sqrt(spectrum.total(difference**2) / spectrum.class_count)
    return (
        np.where(spectrum.filled_classes() >= parameters, rmse, np.nan),
        _water_error_pct(spectrum, model.concentration_per_m3_mm),
    )
