import pytest


def worst_error(ask, shared, table, computed, expected):
    path = str(shared / "reference" / f"{table}.csv")
    query = f"select [count({computed}), max(abs({computed} - {expected}))] from read_csv(?)"
    return ask(query, path)


def test_p618_matches_itu_examples(ask, shared):
    computed = (
        "p618_rain_attenuation(p_pct, r001_mm_h, f_ghz, el_deg, tau_deg, lat_deg, hs_km, hr_km)"
    )
    rows, error = worst_error(ask, shared, "p618_14_rain_attenuation", computed, "ap_db")
    assert rows == 64
    assert error < 1e-9


@pytest.mark.parametrize(
    ("computed", "expected"),
    [
        ("p838_specific_attenuation(r_mm_h, f_ghz, el_deg, tau_deg)", "gamma_db_km"),
        ("p838_coefficients(f_ghz, el_deg, tau_deg).k", "k"),
        ("p838_coefficients(f_ghz, el_deg, tau_deg).alpha", "alpha"),
    ],
)
def test_p838_matches_itu_examples(ask, shared, computed, expected):
    rows, error = worst_error(ask, shared, "p838_3_specific_attenuation", computed, expected)
    assert rows == 64
    assert error < 1e-9


def test_p839_matches_itu_examples(ask, shared):
    computed = "p839_rain_height(lat_deg, lon_deg)"
    rows, error = worst_error(ask, shared, "p839_4_rain_height", computed, "hr_km")
    assert rows == 8
    assert error < 1e-9


def test_altitudes_match_itu_examples_to_a_centimetre(ask, shared):
    computed = "p1511_altitude(lat_deg, lon_deg)"
    assert worst_error(ask, shared, "p618_14_rain_attenuation", computed, "hs_km")[1] < 1e-5


def test_elevations_match_itu_examples(ask, shared):
    computed = "geostationary_elevation(lat_deg, lon_deg, hs_km, sat_lon_deg)"
    assert worst_error(ask, shared, "p618_14_rain_attenuation", computed, "el_deg")[1] < 1e-5


ITU_PATH = "r001_mm_h, f_ghz, el_deg, tau_deg, lat_deg, hs_km, hr_km"
DURATION = "p1623_fade_duration(d_s, a_db, f_ghz, el_deg)"


@pytest.mark.parametrize(
    ("table", "computed", "expected", "rows"),
    [
        ("p618_14_rain_attenuation", "slant_path_length(el_deg, hs_km, hr_km)", "ls_km", 64),
        (
            "p618_14_rain_attenuation",
            "p618_effective_length(gamma_db_km, f_ghz, el_deg, lat_deg, hs_km, hr_km)",
            "le_km",
            64,
        ),
        (
            "p618_14_rain_probability",
            "p618_fade_probability(p0_pct, el_deg, hs_km, p839_rain_height(lat_deg, lon_deg))",
            "p_attenuation_pct",
            64,
        ),
        ("p618_14_xpd", "p618_xpd(p_pct, ap_db, f_ghz, el_deg, tau_deg)", "xpd_db", 64),
        (
            "p618_14_diversity_gain",
            "p618_diversity_gain(a_db, separation_km, f_ghz, el_deg, baseline_deg)",
            "gain_db",
            21,
        ),
        (
            "p838_3_specific_attenuation",
            "p838_combine(k_h, alpha_h, k_v, alpha_v, el_deg, tau_deg).alpha",
            "alpha",
            64,
        ),
        *(
            (f"p1623_1_fade_duration_{part}", computed, expected, rows)
            for part, rows in (("a", 4), ("b", 7))
            for computed, expected in (
                (f"{DURATION}.fade_share", "prob"),
                (f"{DURATION}.time_share", "frac"),
                (f"t_tot_s / {DURATION}.mean_duration_s", "n_tot"),
            )
        ),
    ],
)
def test_planning_figures_match_itu_examples(ask, shared, table, computed, expected, rows):
    count, error = worst_error(ask, shared, table, f"{computed} / {expected}", "1")
    assert count == rows
    assert error < 1e-7


def test_the_inverse_of_p618_returns_itus_percentages(ask, shared):
    # In the tropics the curve peaks before 0.001 %, so that fade is also had at a larger share.
    path = str(shared / "reference" / "p618_14_rain_attenuation.csv")
    query = f"""
        with inverted as (
            select *, p618_percent_time(ap_db, {ITU_PATH}) as pct from read_csv(?)
        )
        select [
            max(abs(pct / p_pct - 1)) filter (where p_pct > 0.001),
            max(abs(p618_rain_attenuation(pct, {ITU_PATH}) / ap_db - 1)),
            max(1 - pct / p_pct)
        ] from inverted"""
    assert max(ask(query, path)) < 1e-7


def test_p618_matches_itus_london_example(ask):
    # ITU-R Study Group 3, validation examples, revision 8.3.0.
    path = "26.48052, 14.25, 31.076991235657, 0, 51.5, 0.031382984, p839_rain_height(51.5, -0.14)"
    assert ask(f"select p618_rain_attenuation(1, {path})") == pytest.approx(0.495317069, abs=1e-8)
    assert ask(f"select p618_rain_attenuation(0.01, {path})") == pytest.approx(6.7980723, abs=1e-6)


def test_sumbiris_satellite_stands_at_his_elevation(ask):
    # Sumbiri and Afullo (2021), Table 2.
    assert ask("select round(geostationary_elevation(-29.87, 30.97, 0.176, 68.5), 1)") == 36.5


def test_p838_gives_each_frequency_its_own_answer(ask):
    query = "select list(round(p838_specific_attenuation(10, f, 30, 45), 4)) from unnest(?) t(f)"
    assert ask(query, [10, 20]) == [0.2025, 0.9827]


@pytest.mark.parametrize(
    "arguments", ["0.001, 0, 20, 30, 45, 10, 0, 4", "0.01, 50, 20, 30, 45, 10, 4.5, 4"]
)
def test_no_rain_on_the_path_is_exactly_no_fade(ask, arguments):
    assert ask(f"select p618_rain_attenuation({arguments})") == 0


@pytest.mark.parametrize("function", ["p839_rain_height", "p1511_altitude"])
@pytest.mark.parametrize(
    ("one", "other"),
    [("38.3, 237.6", "38.3, -122.4"), ("-16.8, 180", "-16.8, -180"), ("-90, 0", "-90, 120")],
)
def test_one_place_has_one_answer(ask, function, one, other):
    assert ask(f"select {function}({one}) = {function}({other})") is True


def test_a_quarter_of_a_great_circle_is_10_008_km(ask):
    assert ask("select round(great_circle_distance(0, 170, 45, -100))") == 10_008
