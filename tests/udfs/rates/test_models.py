"""Models of rain rate, against the papers, ITU's examples and a peer."""

import duckdb
import numpy as np
import pytest

from tests.udfs.links.test_itu import worst_error

MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
TOTALS = f"[{', '.join(f'mt_{month}_mm' for month in MONTHS)}]"
TEMPERATURES = f"[{', '.join(f't_{month}_c' for month in MONTHS)}]"
PERCENTS = [3, 2, 1, 0.5, 0.3, 0.2, 0.1, 0.05, 0.03, 0.02, 0.01, 0.005, 0.003, 0.002, 0.001]
MODELS = {
    "p837": "51.5, -0.14",
    "p837_local": "p837_monthly_rain(3, 101), p1510_temperatures(3, 101)",
    "p837_zone": "'N'",
    "curve": "[0.001, 0.1, 1], [120, 20, 3]",
    "rice_holmberg": "889, 0.2",
    "dutton_dougherty": "889, 0.2",
    "moupfouma": "0.236, 1.39, 0.02014",
    "moupfouma_zonal": "59.5, 0.05, 0.09",
    "moupfouma_martin": "30, 'temperate'",
    "crane_two_component": "0.1, 25, 4, 1.5, 1.1",
    "salonen_baptista": "4, 1.09, 0.01, 0.26",
}


def curve(ask, model, parameters, percents=(1, 0.1, 0.01)):
    query = f"select list({model}_rain_rate(p, {parameters})) from unnest(?::double[]) t(p)"
    return ask(query, list(percents))


@pytest.mark.parametrize(
    "computed",
    [
        "p837_rain_rate(p_pct, lat_deg, lon_deg)",
        f"p837_local_rain_rate(p_pct, {TOTALS}, {TEMPERATURES})",
    ],
    ids=["maps", "own totals"],
)
def test_p837_matches_itu_examples(ask, shared, computed):
    # ITU stops its search within 0.001 % of the percentage, so its rates are that rough.
    ratio = f"if(rp_mm_h > 0, {computed} / rp_mm_h, 1 + {computed})"
    rows, error = worst_error(ask, shared, "p837_7_rain_rate", ratio, "1")
    assert rows == 40
    assert error < 1e-4


@pytest.mark.parametrize(
    ("table", "computed", "expected"),
    [
        ("p837_7_rain_rate", "p837_rain_probability(lat_deg, lon_deg)", "p0_pct"),
        ("p837_7_rain_rate", "p837_percent_time(rp_mm_h, lat_deg, lon_deg)", "actual_p_pct"),
        ("p837_7_r001_map", "p837_r001(lat_deg, lon_deg)", "r001_map_mm_h"),
    ],
)
def test_p837s_other_figures_match_itu_examples(ask, shared, table, computed, expected):
    assert worst_error(ask, shared, table, computed, expected)[1] < 1e-7


def test_p837_gives_each_place_its_own_answer(ask):
    query = """select list(round(p837_rain_rate(0.1, lat, lon), 2))
        from (values (51.5, -0.14), (3.133, 101.7)) t(lat, lon)"""
    assert ask(query) == [8.99, 34.65]


@pytest.mark.filterwarnings("ignore")
def test_the_maps_equal_iturs_at_places_all_over_the_world(ask):
    from itur.models import itu837, itu839, itu1511

    query = """with climate as (select unnest(p837_6_climate($1, $2))),
        law as (
            select unnest(salonen_baptista_parameters(annual_mm, thunderstorm_ratio, rainy_6h_pct))
            from climate
        )
        select [p839_rain_height($1, $2), p1511_altitude($1, $2),
            salonen_baptista_rain_rate(0.01, rain_probability_pct, a, b, c)] from law"""
    former = itu837._ITU837_6()
    random = np.random.default_rng(837)
    for lat, lon in random.uniform([-70, -179], [70, 179], (25, 2)).tolist():
        height, altitude, rate = ask(query, lat, lon)
        assert height == pytest.approx(itu839.rain_height(lat, lon).value)
        # itur rounds this map's step, which moves a point by metres.
        assert altitude == pytest.approx(itu1511.topographic_altitude(lat, lon).value, abs=1e-3)
        theirs = former.rainfall_rate(np.array([lat]), np.array([lon % 360]), 0.01)
        assert rate == pytest.approx(theirs.item())


@pytest.mark.parametrize(
    ("one", "other"),
    [("38.3, 237.6", "38.3, -122.4"), ("-16.8, 180", "-16.8, -180"), ("90, 0", "90, 120")],
)
def test_one_place_has_one_rain_rate(ask, one, other):
    assert ask(f"select p837_rain_rate(0.01, {one}) = p837_rain_rate(0.01, {other})") is True


@pytest.mark.parametrize(
    ("model", "parameters", "expected"),
    [
        ("moupfouma_martin", "59.5", [3.87, 21.5, 59.5]),
        ("rice_holmberg", "889, 0.2", [2.37, 12.9, 60.2]),
    ],
)
def test_ahunas_table_6(ask, model, parameters, expected):
    assert [float(f"{rate:.3g}") for rate in curve(ask, model, parameters)] == expected


def test_dutton_and_dougherty_give_durban_60_8(ask):
    assert ask("select round(dutton_dougherty_rain_rate(0.01, 889, 0.2), 1)") == 60.8


@pytest.mark.parametrize(
    ("call", "by_hand"),
    [
        # (0.03 + 0.97 exp(-5 exp(-1.6))) (0.25 + 2 exp(-0.35 * 112.125 / 35))
        ("dutton_thunderstorm_ratio(889, 400, 35)", 0.38347 * 0.90174),
        # D = 113.86 and R' = 2.0297, so (5.209 + 474.15) exp(-2 / R') hours.
        ("dutton_dougherty_percent_time(2, 889, 0.2)", 479.36 * 0.37330 / 87.66),
        ("moupfouma_percent_time(10, 0.02, 1, 0.1)", 0.2 / np.e),
        ("moupfouma_zonal_percent_time(32, 64, 0.05, 0.2)", 0.01 * 2**0.72454 * np.exp(0.8)),
        # Twice R0.01: b = ln 3, and u R0.01 = ln 1e4 / (1 + 4.56 * 2^1.03).
        (
            "moupfouma_martin_percent_time(60, 30, 'temperate')",
            0.01 * (31 / 61) ** np.log(3) * 1e-4 ** (1 / 10.3116),
        ),
        ("crane_two_component_percent_time(2, 0.1, 2, 4, 2, 1)", 0.1 / np.e + 2),
        (
            "salonen_baptista_parameters(1000, 0.5, 20, 'P.837-4').rain_probability_pct",
            20 * (1 - 0.74640),
        ),
        ("p837_zone_rain_rate(sqrt(0.01 * 0.03), 'H')", (18 * 32) ** 0.5),
        ("convert_segal(10, 0.01, 1.5, -0.5)", 150),
        ("convert_chebil_rahman(10, 0.01, 1.5, -0.5, 2, -100)", 150 + 20 / np.e),
    ],
)
def test_a_formula_gives_what_was_worked_by_hand(ask, call, by_hand):
    assert ask(f"select {call}") == pytest.approx(by_hand, rel=1e-4)


def test_moupfoumas_published_parameters_return_their_r001(ask):
    query = (
        "select moupfouma_rain_rate(0.01, m.a, m.b, m.u) from (select moupfouma_parameters(80) m)"
    )
    assert ask(query) == pytest.approx(80)


@pytest.mark.parametrize(("model", "parameters"), MODELS.items())
def test_a_model_goes_from_percent_to_rate_and_back(ask, model, parameters):
    rates = curve(ask, model, parameters, PERCENTS[2:])
    query = f"select list({model}_percent_time(r, {parameters})) from unnest(?) t(r)"
    assert ask(query, rates) == pytest.approx(PERCENTS[2:], rel=1e-9)
    assert rates == sorted(rates)


def test_where_it_rains_less_often_than_that_the_rate_is_zero(ask):
    assert ask("select [p837_rain_rate(50, 51.5, 0), rice_holmberg_rain_rate(1, 0, 0)]") == [0, 0]


def test_a_table_is_not_extrapolated_and_a_level_stretch_reads_as_its_longest_time(ask):
    table = "[0.01, 0.1, 1, 10], [50, 12, 12, 0]"
    assert curve(ask, "curve", table, [0.001, 0.5, 10, 20]) == [None, 12, 0, None]
    assert ask(f"select [curve_percent_time(12, {table}), curve_percent_time(51, {table})]") == [
        1,
        None,
    ]


@pytest.mark.parametrize(
    ("model", "parameters"),
    [
        ("moupfouma", [0.236, 1.39, 0.02014]),
        ("moupfouma", [0.0116, 0.771, 0.02464]),
        ("crane_two_component", [0.2, 28, 6, 1.2, 0.9]),
        ("salonen_baptista", [5.5, 1.11, 0.012, 0.378]),
    ],
)
def test_a_fit_recovers_the_law_behind_a_curve(ask, model, parameters):
    rates = curve(ask, model, ", ".join(map(str, parameters)), PERCENTS)
    fit = ask(f"select {model}_fit(?, ?)", PERCENTS, rates)
    assert list(fit.values()) == pytest.approx(parameters, rel=1e-3)


def test_chebil_and_rahmans_form_is_recovered(ask):
    percent = np.array(PERCENTS)
    ratios = 0.8 * percent**-0.05 + 1.1 * np.exp(-2.5 * percent)
    fit = ask("select chebil_rahman_fit(?, ?)", PERCENTS, ratios.tolist())
    assert list(fit.values()) == pytest.approx([0.8, -0.05, 1.1, -2.5], rel=1e-3)


def test_a_thin_curve_has_no_fit_and_does_not_disturb_the_others(ask):
    whole = "[1, 0.1, 0.01, 0.001], [4, 22, 63, 120]"
    query = f"""select list(moupfouma_fit(p, r)) from (values ({whole}), ([], []),
        ([10, 1, 0.1, 0.01, 0.001], [0, 12, 12, 24, 36])) t(p, r)"""
    assert ask(query) == [pytest.approx(ask(f"select moupfouma_fit({whole})")), None, None]


@pytest.mark.parametrize(
    ("percent", "q"),
    [
        (1e-5, 12),
        (0.01, 2.85 * 0.01**-0.13),
        (10, 2.85 * 3**-0.13),
        (100 * 0.3**0.5, (2.85 * 3**-0.13) ** 0.5),
        (100, 1),
    ],
)
def test_p841_has_its_four_branches_both_ways(ask, percent, q):
    assert ask("select p841_worst_month(?)", percent) == pytest.approx(q * percent)
    assert ask("select p841_annual(?)", q * percent) == pytest.approx(percent)


def test_p841s_inverse_is_its_own_rounded_equation_7(ask):
    assert ask("select p841_annual(0.1)") == pytest.approx(0.30 * 0.1**1.15, rel=2e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("p837_local_rain_rate(1, [1, 2], [3, 4])", "monthly_mm has 2 values"),
        ("curve_rain_rate(1, [1, 2], [3])", "one value for each of percents"),
        ("curve_rain_rate(1, [1, 2], [3, 4])", "rates_mm_h must not rise with percents"),
        ("p837_zone_rain_rate(1, 'I')", "zone is 'I'"),
    ],
)
def test_a_wrong_table_is_named(ask, call, message):
    with pytest.raises(duckdb.Error, match=message):
        ask(f"select {call}")


def test_a_fit_does_not_depend_on_the_length_of_its_neighbours(ask):
    curve = "([1, 0.5, 0.3, 0.1, 0.05, 0.03, 0.01], [1.31, 1.2, 1.17, 1.09, 1.11, 1.07, 1.04])"
    longer = "(list_transform(range(1, 18), lambda n: n / 20), [1 + 1 / n for n in range(1, 18)])"
    fits = "select list(chebil_rahman_fit(p, r) order by len(p))[1] from (values {}) as t (p, r)"
    assert ask(fits.format(curve)) == ask(fits.format(f"{curve}, {longer}"))
