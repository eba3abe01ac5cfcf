"""The path models and the planner's functions, where ITU gives no example."""

import math

import duckdb
import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

from udfs.bridge.arguments import Choice
from udfs.links.registry import fades, planning
from udfs.registry import FUNCTIONS

# Sumbiri and Afullo (2021), Tables 2, 3 and 5.
RATES = list(range(10, 50, 5))
DURBAN = "12.6, 36.5, 90, -29.87, 0.176, 4.96"
LAYER_LAWS = "0.02421, 1.1516, 0.0168, 1.26"


def at_sumbiris_rates(ask, expression):
    return np.array(ask(f"select list({expression} order by r) from unnest(?) t(r)", RATES))


def test_the_uniform_storm_gives_sumbiris_sst_column(ask):
    # His layers end at 4.6 and 4.96 km.
    layers = "synthetic_storm_layers(36.5, 0.176, 4.96, melting_layer_km := 0.36)"
    assert ask(f"select {layers}") == pytest.approx(
        {"rain_km": 7.43778, "melting_km": 8.043 - 7.43778}, abs=5e-4
    )
    fades_db = at_sumbiris_rates(
        ask, f"synthetic_storm_attenuation(r, {layers}.rain_km, {layers}.melting_km, {LAYER_LAWS})"
    )
    assert fades_db.round(1).tolist() == [3.3, 5.4, 7.5, 9.8, 12.2, 14.6, 17.1, 19.6]


def test_p618_on_sumbiris_link_is_within_15_percent_of_his_measurement(ask):
    fades_db = at_sumbiris_rates(ask, f"p618_rain_attenuation(0.01, r, {DURBAN})")
    assert fades_db.round(2).tolist() == [3.32, 4.67, 5.75, 6.72, 7.60, 8.41, 9.16, 9.87]
    measured = 1.3387 * np.array(RATES) ** 0.5482
    assert round(100 * np.abs(fades_db / measured - 1).mean()) == 15


def test_p618_with_p838s_own_law_is_p618(ask):
    query = f"""
        select p618_attenuation_by_law(0.1, 60, k, alpha, 12.6, 36.5, -29.87, 0.176, 4.96)
            / p618_rain_attenuation(0.1, 60, {DURBAN})
        from (select unnest(p838_coefficients(12.6, 36.5, 90)))"""
    assert ask(query) == pytest.approx(1)


@pytest.mark.parametrize("elevation", [0, 3, 36.5, 90])
def test_the_slices_of_a_storm_add_up_to_its_layers(ask, elevation):
    query = """
        with slices as (
            select unnest(synthetic_storm_slice(60 * n - 30, 60 * n + 30, 9.41, ?, 7.4, 0.6))
            from range(-20, 21) t(n)
        )
        select [sum(rain_km), sum(melting_km)] from slices"""
    assert ask(query, elevation) == pytest.approx([7.4, 0.6])


def test_a_minute_of_storm_is_as_long_as_its_speed_makes_it(ask):
    # 600 m over the ground is 1.2 km of a path at 60 degrees.
    assert ask("select synthetic_storm_slice(-30, 30, 10, 60, 7, 1)") == pytest.approx(
        {"rain_km": 1.2, "melting_km": 0}
    )


def test_a_station_in_the_melting_layer_has_no_rain_layer(ask):
    assert ask("select synthetic_storm_layers(30, 3.9, 4)") == pytest.approx(
        {"rain_km": 0, "melting_km": 0.2}
    )


def test_sumbiris_satellite_has_his_bearing_and_loss(ask):
    look = ask("select geostationary_look_angles(-29.87, 30.97, 0.176, 68.5)")
    assert look["azimuth_deg"] == pytest.approx(57.5, abs=0.5)
    assert look["range_km"] == pytest.approx(38050, rel=1e-3)
    assert round(ask("select free_space_loss(12.6, 38050)")) == 206
    assert ask("select free_space_loss(1, 1)") == pytest.approx(92.448, abs=1e-3)


@pytest.mark.parametrize(("lat", "satellite", "azimuth"), [(50, 0, 180), (-50, 0, 0), (0, -9, 270)])
def test_azimuth_runs_clockwise_from_north(ask, lat, satellite, azimuth):
    query = "select geostationary_look_angles(?, 0, 0, ?).azimuth_deg"
    assert ask(query, lat, satellite) == pytest.approx(azimuth)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    "hop", [(0.01, 42, 23, 8, 90), (0.001, 95, 38, 2, 0), (1, 30, 7, 45, 45), (0.1, 60, 80, 0.1, 0)]
)
def test_p530_17_agrees_with_itur(ask, hop):
    from itur.models import itu530

    percent, rate, frequency, length, tilt = hop
    peer = itu530.rain_attenuation(0, 0, length, frequency, 0, percent, tilt, rate).value
    assert ask("select p530_rain_attenuation(?, ?, ?, ?, ?, 'P.530-17')", *hop) == pytest.approx(
        peer
    )


def test_p530_is_positive_in_light_rain_on_a_long_hop(ask):
    assert ask("select p530_rain_attenuation(0.01, 1, 2, 40, 0)") > 0
    assert ask("select p530_effective_length(1, 1.07, 2, 40, 'P.530-17')") == 2.5 * 40


@given(
    percent=st.floats(0.001, 1),
    rate=st.floats(20, 150),
    frequency=st.floats(10, 100),
    length=st.floats(0.1, 20),
)
def test_p530_inverts_to_its_percentage_and_its_length(ask, percent, rate, frequency, length):
    query = """
        select [p530_percent_time(a, $2, $3, $4, 90), p530_longest_hop($1, a, $2, $3, 90)]
        from (select p530_rain_attenuation($1, $2, $3, $4, 90) as a)"""
    assert ask(query, percent, rate, frequency, length) == pytest.approx([percent, length])


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        (f"p618_percent_time(500, 60, {DURBAN})", 0.001),
        (f"p618_percent_time(0, 60, {DURBAN})", 100),
        (f"p618_percent_time(3, 0, {DURBAN})", 0),
        ("p530_percent_time(500, 42, 23, 8, 90)", 0.001),
        ("p530_longest_hop(0.01, 40, 20, 4, 90)", 60),
        ("p618_fade_probability(0, 30, 0, 4)", 0),
        ("p618_fade_probability(5, 90, 0, 4)", 5),
        ("p618_fade_probability(5, 30, 4.5, 4)", 0),
        ("p618_xpd(0.01, 0, 20, 30, 0)", None),
        ("sam_rain_attenuation(0, 20, 30, 0, 0, 4)", 0),
        ("crane_rain_attenuation(0, 20, 10, 0)", 0),
        ("crane_slant_attenuation(50, 20, 30, 0, 4.5, 4)", 0),
    ],
)
def test_the_ends_of_a_range_have_their_stated_answers(ask, call, expected):
    assert ask(f"select {call}") == pytest.approx(expected)


@pytest.mark.parametrize(("rate", "fade"), [(10, 12.5988), (100, 73.1912)])
def test_crane_gives_its_worked_figures(ask, rate, fade):
    assert ask("select crane_rain_attenuation(?, 20, 10, 0)", rate) == pytest.approx(fade, abs=5e-5)


def test_crane_is_smooth_where_its_outer_decay_is_zero(ask):
    rate = math.exp(0.026 / 0.03)
    query = "select list(crane_rain_attenuation(r, 20, 10, 0)) from unnest(?) t(r)"
    below, at, above = ask(query, [rate - 1e-4, rate, rate + 1e-4])
    assert at == pytest.approx((below + above) / 2, rel=1e-8)


def test_crane_on_a_slant_is_its_ground_path_over_the_cosine(ask):
    # Circular polarisation has one law at every elevation.
    slant = ask("select crane_slant_attenuation(40, 20, 45, 45, 0, 4)")
    assert slant == pytest.approx(ask("select crane_rain_attenuation(40, 20, 4, 45) * sqrt(2)"))


@pytest.mark.parametrize(("rate", "top_km"), [(5, 4), (10, 4), (100, 5)])
def test_sam_is_the_integral_of_its_rain_profile(ask, rate, top_km):
    along_km = np.linspace(0, 2 * top_km, 20_001)
    profile = rate * np.exp(-max(math.log(rate / 10), 0) / 22 * along_km * math.sqrt(3) / 2)
    law = ask("select p838_coefficients(20, 30, 0)")
    expected = np.trapezoid(law["k"] * profile ** law["alpha"], along_km)
    assert ask("select sam_rain_attenuation(?, 20, 30, 0, 0, 4)", rate) == pytest.approx(expected)


def test_frequency_scaling_follows_its_formula(ask):
    # phi is 373.6 and 1343.9, so H is 0.2234.
    expected = 12.7 * (1343.9 / 373.6) ** (1 - 0.2234)
    assert ask("select p618_scale_frequency(12.7, 19.701, 39.402)") == pytest.approx(expected, 1e-3)
    assert ask("select p618_scale_frequency(12.7, 20, 20)") == 12.7


def test_a_method_refuses_a_frequency_that_it_has_no_formula_for(ask):
    with pytest.raises(duckdb.Error, match="p1623_fade_duration: frequency_ghz is 90"):
        ask("select p1623_fade_duration(30, 10, 90, 30)")


OF_PATHS = [
    f for f in FUNCTIONS if f.name in {g.name for g in fades.FUNCTIONS + planning.FUNCTIONS}
]


# Below these, a function's description says that it may have no answer.
ANSWERED_FROM = {
    "p618_xpd": {"attenuation_db": 1e-12},
    "p530_attenuation_by_law": {"alpha": 0.75},
    "p530_effective_length": {"alpha": 0.75},
    "silva_mello_rain_attenuation": {"length_km": 0.2},
}


@pytest.mark.filterwarnings("ignore::udfs.bridge.arguments.AvailabilityWarning")
@pytest.mark.parametrize("function", OF_PATHS, ids=lambda f: f.name)
def test_no_valid_row_has_a_missing_or_negative_answer(function):
    """Each argument is at an end of its range, just inside its start, or anywhere in it."""
    random, rows = np.random.default_rng(1), 4000
    columns = {}
    for name, argument in function.arguments.items():
        if isinstance(argument, Choice):
            columns[name] = random.choice(argument.words, rows)
            continue
        kinds = [0, 1, 10 ** random.uniform(-12, 0, rows), random.random(rows)]
        share = np.choose(random.integers(4, size=rows), kinds)
        columns[name] = argument.low * (1 - share) + argument.high * share
    for name, least in ANSWERED_FROM.get(function.name, {}).items():
        columns[name] = np.maximum(columns[name], least)
    answers = function.evaluate(*(pa.chunked_array([values]) for values in columns.values()))
    assert answers.null_count == 0
    assert np.min(answers.flatten() if function.fields else answers) >= 0
