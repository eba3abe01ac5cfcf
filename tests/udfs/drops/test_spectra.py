import math

import numpy as np
import pytest

from loaders.formats.instruments.rd80 import CLASS_TABLE

FINE = "dsd_classes(0, 30, 0.005)"
RD80 = (
    "{{diameter_mm: {}, width_mm: {}, fall_speed_m_s: {}, concentration_per_m3_mm: {}}}"
).format(*CLASS_TABLE.T.tolist(), [0] * 20)
FITS = [
    "dsd_fit_exponential",
    "dsd_fit_gamma",
    "dsd_fit_gamma_fixed_mu",
    "dsd_fit_lognormal",
    "dsd_fit_weibull",
    "dsd_fit_optimised_lognormal",
]


def parameters(fit):
    return list(fit.values())[:-2]


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        ("dsd_moment(s, 1)", 8000 / 2**2),
        ("dsd_water_content(s)", math.pi * 8 / 2**4),
        ("dsd_reflectivity(s)", 10 * math.log10(8000 * 720 / 2**7)),
        ("dsd_dm(s)", 4 / 2),
        ("dsd_d0(s)", 3.67206 / 2),  # the median of a gamma distribution of shape 4
        ("dsd_nw(s)", 8000),
    ],
)
def test_an_exponentials_bulk_quantities_have_their_closed_forms(ask, function, expected):
    query = f"select {function} from (select dsd_exponential(8000, 2, {FINE}) as s)"
    assert ask(query) == pytest.approx(expected, rel=1e-5)


def test_an_empty_spectrum_has_no_rain_and_no_size(ask):
    query = "select [dsd_rain_rate(s), dsd_dm(s), dsd_d0(s), dsd_nw(s), dsd_reflectivity(s)]"
    assert ask(f"{query} from (select dsd_classes() as s)") == [0, None, None, None, None]


@pytest.mark.parametrize(
    "model",
    [
        "dsd_lognormal(300, 0.1, 0.35",
        "dsd_weibull(300, 2, 1",
        "dsd_optimised_lognormal(300, 0, 0.4, 5",
    ],
)
def test_nt_is_the_number_of_drops(ask, model):
    assert ask(f"select dsd_moment({model}, {FINE}), 0)") == pytest.approx(300, rel=1e-5)


@pytest.mark.parametrize(
    ("family", "known", "fit", "tolerance"),
    [
        ("exponential", [8000, 2.5], "exponential(s)", 1e-6),
        ("exponential", [8000, 2.5], "exponential(s, 'likelihood')", 1e-4),
        ("gamma", [20000, 3, 4.5], "gamma(s)", 1e-6),
        ("gamma", [20000, 3, 4.5], "gamma(s, 'likelihood')", 1e-6),
        ("gamma", [20000, 3, 4.5], "gamma_fixed_mu(s)", 1e-6),
        ("gamma", [900, 1.5, 2], "gamma_fixed_mu(s, 1.5, 'likelihood')", 1e-5),
        ("lognormal", [300, 0.1, 0.35], "lognormal(s)", 1e-6),
        ("lognormal", [300, 0.1, 0.35], "lognormal(s, 'likelihood')", 1e-6),
        ("weibull", [1000, 1.6, 1.3], "weibull(s)", 1e-5),
        # alpha is searched in steps of 3 %.
        ("optimised_lognormal", [300, 0.1, 0.35, 4], "optimised_lognormal(s)", 0.03),
    ],
)
def test_a_fit_recovers_known_parameters(ask, family, known, fit, tolerance):
    model = f"dsd_{family}({', '.join(map(str, known))}, classes := {FINE})"
    found = ask(f"select dsd_fit_{fit} from (select {model} as s)")
    assert parameters(found) == pytest.approx(known, rel=tolerance)
    assert found["water_error_pct"] < 0.2


def test_goodness_of_fit_is_the_difference_from_the_fitted_spectrum(ask):
    measured = ask(f"select dsd_lognormal(300, 0.1, 0.35, {RD80})")
    fit = ask("select dsd_fit_exponential(?)", measured)
    diameter, width, _, concentration = map(np.array, measured.values())
    difference = fit["n0"] * np.exp(-fit["lambda_per_mm"] * diameter) - concentration
    water = diameter**3 * width
    assert fit["rmse_per_m3_mm"] == pytest.approx(np.sqrt(np.mean(difference**2)))
    assert fit["water_error_pct"] == pytest.approx(
        100 * (abs(difference) @ water) / (concentration @ water)
    )


@pytest.mark.parametrize("function", FITS)
def test_a_spectrum_too_thin_to_fit_gives_null_among_good_rows(ask, function):
    thin = "dsd_gamma(5, 0, 1, classes := dsd_classes(1, 2, 1))"
    rows = f"unnest([dsd_classes(), dsd_gamma(20000, 3, 4.5), {thin}, null]) t(s)"
    alone = ask(f"select {function}(dsd_gamma(20000, 3, 4.5))")
    assert ask(f"select list({function}(s)) from {rows}") == [None, alone, None, None]


def test_methods_may_differ_by_row(ask):
    call = "dsd_fit_lognormal(dsd_gamma(20000, 3, 4.5), {})"
    methods = ["likelihood", "moments", None, "likelihood"]
    alone = [ask(f"select {call.format('?')}", method) for method in methods]
    assert ask(f"select list({call.format('m')}) from unnest(?) t(m)", methods) == alone


def test_a_conversion_is_a_power_law_in_each_class(ask):
    flat = "dsd_exponential(9, 0, dsd_classes(0, 2, 1))"
    converted = ask(f"select dsd_convert({flat}, [2, 3], [1, 0.5])")
    assert converted["concentration_per_m3_mm"] == pytest.approx([18, 9])


def test_laws_and_parsons_median_diameter(ask):
    assert ask("select laws_parsons_diameter(10)") == pytest.approx(1.238 * 10**0.182)


@pytest.mark.parametrize("rate", [1, 10, 100])
def test_the_rd80s_range_biases_moments_little_and_the_exponential_likelihood_much(ask, rate):
    slope = 4.1 * rate**-0.21
    seen = f"dsd_exponential(8000, {slope}, {RD80})"
    by_moments = ask(f"select dsd_fit_exponential({seen}).lambda_per_mm")
    assert by_moments == pytest.approx(slope, rel=0.05)
    # An exponential that is cut off below 0.313 mm has a mean that is 0.313 mm too large.
    by_likelihood = ask(f"select dsd_fit_exponential({seen}, 'likelihood').lambda_per_mm")
    assert by_likelihood == pytest.approx(1 / (1 / slope + 0.313), rel=0.01)
