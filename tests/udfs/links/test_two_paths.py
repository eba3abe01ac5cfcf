"""The lognormal of fades, two sites, two frequencies, and fades in time."""

import numpy as np
import pytest
import scipy
from hypothesis import given
from hypothesis import strategies as st

SITES = "separation_km, p01_pct, m1, sigma1, p02_pct, m2, sigma2"
MIAMI = "2.895, 0.165, 0.956"


def fit(site):
    place = f"lat{site}_deg, lon{site}_deg"
    path = f"f_ghz, el{site}_deg, tau_deg, lat{site}_deg, hs{site}_km, p839_rain_height({place})"
    a001 = f"p618_rain_attenuation(0.01, p837_r001({place}), {path})"
    return f"p618_lognormal_fit(p0{site}_pct, {a001}, el{site}_deg, lat{site}_deg)"


def test_joint_outage_matches_itu_examples(span):
    error = f"p618_joint_percent_time(a1_db, a2_db, {SITES}) - p_joint_pct"
    assert span("p618_14_site_diversity", error).worst < 1e-14


def test_joint_outage_matches_itu_examples_from_their_coordinates(span):
    laws = (f"p0{n}_pct, {fit(n)}.fade_mu, {fit(n)}.fade_sigma" for n in (1, 2))
    joint = f"p618_joint_percent_time(a1_db, a2_db, separation_km, {', '.join(laws)})"
    assert span("p618_14_site_diversity", f"{joint} - p_joint_pct").worst < 1e-14


def test_the_fit_of_itus_curves_gives_itus_parameters(ask, shared):
    query = """
        with curves as (
            select lat_deg as lat1_deg, f_ghz, list(p_pct) as percents, list(a_rain_db) as fades
            from read_csv($1 || '_curves.csv') group by all
        )
        select list(greatest(abs(law.fade_mu - m1), abs(law.fade_sigma - sigma1)))
        from (
            select *, fade_lognormal_fit(percents, fades, p01_pct) as law
            from read_csv($1 || '.csv') join curves using (lat1_deg, f_ghz)
        )"""
    errors = ask(query, str(shared / "reference" / "p618_14_site_diversity"))
    assert len(errors) == 12
    assert max(errors) < 1e-13


def test_a_desert_has_no_lognormal(ask):
    assert ask("select p618_lognormal_fit(0.015, 3, 30, 25)") is None
    assert ask("select p618_lognormal_fit(5, 0, 30, 25)") is None


def test_two_sites_in_one_place_are_one_site(ask):
    query = f"select p618_joint_percent_time(?, ?, 0, {MIAMI}, {MIAMI})"
    alone = 2.895 * scipy.stats.lognorm.sf(9, 0.956, scale=np.exp(0.165))
    assert [ask(query, 9, 9), ask(query, 3, 9), ask(query, 0, 0)] == pytest.approx(
        [alone, alone, 2.895]
    )


@given(one=st.floats(0.1, 30), other=st.floats(0.1, 30), km=st.floats(1, 5000))
def test_joint_outage_is_the_product_of_two_bivariate_normals(ask, one, other, km):
    def both(h, k, r):
        def density(t):
            return np.exp(-(h**2 + k**2 - 2 * h * k * np.sin(t)) / (2 * np.cos(t) ** 2))

        area = scipy.integrate.quad(density, 0, np.arcsin(r), epsabs=0)[0]
        return scipy.stats.norm.sf(h) * scipy.stats.norm.sf(k) + area / (2 * np.pi)

    wet = both(
        0, scipy.stats.norm.isf(0.03), 0.7 * np.exp(-km / 60) + 0.3 * np.exp(-((km / 700) ** 2))
    )
    deep = both(
        np.log(one), np.log(other), 0.94 * np.exp(-km / 30) + 0.06 * np.exp(-((km / 500) ** 2))
    )
    query = "select p618_joint_percent_time(?, ?, ?, 50, 0, 1, 3, 0, 1)"
    assert ask(query, one, other, km) == pytest.approx(100 * wet * deep)


def test_differential_attenuation_matches_itus_example(span):
    band = "p_a_pct - p_b_pct"
    joint = f"p618_joint_percent_time({{}}, d_db, {SITES})"
    under = f"{band} - {joint.format('a_db')} + {joint.format('b_db')}"
    assert span("p1815_1_differential", f"{under} - p_band_under_d_pct").worst < 1e-14
    apart = f"p1815_differential_percent_time(a_db, b_db, c_db, {band}, {SITES})"
    assert span("p1815_1_differential", f"{apart} - p_band_differential_pct").worst < 1e-14


def test_conditional_scaling_matches_itu_examples(span):
    share = "p618_conditional_scaling(a1_db, a2_db, f1_ghz, f2_ghz, m1, sigma1, m2, sigma2)"
    assert span("p618_14_conditional_scaling", f"{share} - prob_exceeded").worst < 1e-12


@pytest.mark.parametrize(
    ("field", "column"),
    [
        ("sigma_db_s", "sigma_db_s"),
        ("time_share", "prob_exceeded"),
        ("either_way_share", "prob_abs_exceeded"),
    ],
)
def test_fade_slope_matches_itu_examples(span, field, column):
    ratio = f"p1623_fade_slope(slope_db_s, a_db, cutoff_hz, dt_s).{field} / {column}"
    assert span("p1623_1_fade_slope", f"{ratio} - 1").worst < 1e-11


def test_the_density_of_slopes_is_the_derivative_of_their_distribution(ask):
    below, at, above = (
        ask("select p1623_fade_slope(?, 10, 0.02, 1)", 0.1 + d) for d in (-1e-6, 0, 1e-6)
    )
    assert at["density_s_db"] == pytest.approx((below["time_share"] - above["time_share"]) / 2e-6)


def series(ask, years, options):
    query = f"select p1853_rain_series({years} * 105192, 300, 5, 0.2, 0.95, {options})"
    return np.array(ask(query))


def test_a_synthetic_series_returns_its_lognormal(ask):
    fades = series(ask, 20, "seed := 1")
    percents = np.array([1, 0.1, 0.01])
    expected = scipy.stats.lognorm.isf(percents / 5, 0.95, scale=np.exp(0.2))
    assert np.percentile(fades, 100 - percents) == pytest.approx(expected, rel=0.1)
    assert 100 * (fades > 0).mean() == pytest.approx(5, rel=0.05)


def test_a_seed_gives_one_series_however_long(ask):
    assert series(ask, 2, "seed := 7")[:105192].tolist() == series(ask, 1, "seed := 7").tolist()
    assert series(ask, 1, "seed := 7").tolist() != series(ask, 1, "seed := 8").tolist()


def test_two_synthetic_sites_are_wet_together_as_their_distance_implies(ask):
    here, there = (series(ask, 10, f"diversity_km := {km}") > 0 for km in (0, 31))
    r = 0.59 / np.e + 0.41 * np.exp(-31 / 800)
    both = scipy.stats.multivariate_normal(cov=[[1, r], [r, 1]]).cdf(
        [scipy.stats.norm.ppf(0.05)] * 2
    )
    assert (here & there).mean() == pytest.approx(both, rel=0.1)
