"""P.530's editions, multipath, XPD, wet antennas and Silva Mello, against worked figures."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

PLACE = "22.443907, -74.220397"
FACTOR = f"p530_geoclimatic_factor(p453_dn1({PLACE}), p530_roughness({PLACE}))"
HOP = f"{FACTOR}, 18, 20, 40, 40, 22.443907"


@pytest.mark.parametrize(
    ("hop", "by_17", "by_19"),
    [
        ("60, 11, 60", "29.90", "50.74"),
        ("100, 8, 50", "23.22", "32.93"),
        ("42, 80, 0.1", "4.02", "7.83"),
        ("42, 23, 8", "24.12", "24.12"),
    ],
)
def test_the_editions_differ_on_long_and_on_very_short_hops(rounds_to, hop, by_17, by_19):
    rounds_to(f"p530_rain_attenuation(0.01, {hop}, 90, revision := 'P.530-17')", by_17)
    rounds_to(f"p530_rain_attenuation(0.01, {hop}, 90, revision := 'P.530-19')", by_19)
    rounds_to(f"p530_rain_attenuation(0.01, {hop}, 90)", by_19)


@pytest.mark.parametrize("revision", ["P.530-17", "P.530-19"])
def test_every_function_follows_the_edition(ask, revision):
    query = """
        select [
            p530_percent_time(a, 60, 11, 45, 90, $1) / 0.1,
            p530_longest_hop(0.1, a, 60, 11, 90, $1) / 45,
            p530_attenuation_by_law(0.1, 60, law.k, law.alpha, 11, 45, $1) / a
        ]
        from (select p530_rain_attenuation(0.1, 60, 11, 45, 90, $1) as a),
            (select p838_coefficients(11, 0, 90) as law)
    """
    assert ask(query, revision) == pytest.approx([1, 1, 1])


def test_edition_19_bounds_the_inputs_of_the_reduction_only(ask):
    length = "select p530_effective_length(?, 1.2, ?, ?, 'P.530-19')"
    assert ask(length, 1, 2, 45) == pytest.approx(1.5 * ask(length, 3, 6, 30))


@pytest.mark.parametrize(
    ("depth", "period", "printed"),
    [
        (0, "worst_month", "63.2121"),
        (2, "worst_month", "13.5085"),
        (10, "worst_month", "0.457039"),
        (20, "worst_month", "0.048836"),
        (25, "worst_month", "0.017209"),
        (30, "worst_month", "0.005554"),
        (10, "average_year", "0.17918"),
        (30, "average_year", "0.0015853"),
    ],
)
def test_multipath_on_a_hop_in_the_bahamas(rounds_to, depth, period, printed):
    rounds_to(f"p530_multipath_percent_time({depth}, {HOP}, '{period}')", printed)


def test_shallow_fades_join_deep_ones_without_a_jump(ask):
    query = f"""select list(p530_multipath_percent_time(25 + 1.2 * log10(5.553647) + d, {HOP}))
        from unnest([-1e-4, 1e-4]) t(d)"""
    shallow, deep = ask(query)
    assert 1 < shallow / deep < 1.0001


@given(percent=st.floats(1e-5, 50))
def test_multipath_inverts(ask, percent):
    query = f"select p530_multipath_percent_time(p530_multipath_attenuation(?, {HOP}), {HOP})"
    assert ask(query, percent) == pytest.approx(percent)


def test_the_step_from_worst_month_to_year_is_at_most_10_8_db(ask):
    steep = "select p530_multipath_percent_time(40, 1e-3, 18, 6, 0, 900, 50, ?)"
    assert ask(steep, "worst_month") / ask(steep, "average_year") == pytest.approx(10**1.08)


@pytest.mark.parametrize(
    ("call", "printed"),
    [
        ("p530_multipath_percent_time(1, 1e-3, 18, 4.9, 40, 40, 22)", "0.000000000"),
        ("p530_multipath_attenuation(0.001, 1e-3, 18, 4.9, 40, 40, 22)", "0.000000000"),
        ("p530_xpd(23.1806, 23)", "25.000"),
        ("p530_xpd_percent_time(30, 23, 25)", "0.019328"),
        ("p530_xpd_percent_time(30, 23, 45, xpif_db := 20)", "0.019328"),
        ("pastorek_wet_antenna(1)", "1.33"),
        ("pastorek_wet_antenna(10)", "4.18"),
        ("pastorek_wet_antenna(50)", "8.07"),
        ("silva_mello_rain_attenuation(50, 20, 10, 0)", "33.4136"),
        ("silva_mello_rain_attenuation(50, 20, 0.2, 0)", "44"),
    ],
)
def test_worked_figures(rounds_to, call, printed):
    rounds_to(call, printed)


def test_antennas_get_wet_by_a_fifth_of_what_is_left_each_minute(ask):
    query = """select list(schleiss_wet_antenna(fades, wet, 60))
        from (values ([0, 5, 5, 0.5, 5, 0.3], [0, 1, 1, 1, 1, 0]), ([9], [1])) t(fades, wet)"""
    first, second = ask(query)
    assert first == pytest.approx([0, 0.44, 0.792, 0.5, 0.84, 0.3])
    assert second == pytest.approx([0.44])


@pytest.mark.parametrize(
    ("place", "polarization", "printed"),
    [
        ("-29.87, 30.97, 68.5", "V", "43"),
        ("-29.87, 30.97, 68.5", "H", "47"),
        ("50, 10, 10", "V", "90.000"),
        ("-50, 350, -10", "H", "0.000"),
        ("0, 10, 40", "V", "0.000"),
    ],
)
def test_polarisation_is_skewed_off_the_satellites_meridian(
    rounds_to, place, polarization, printed
):
    rounds_to(f"geostationary_tilt({place}, '{polarization}')", printed)


def test_skew_halves_the_xpd_of_a_link_from_durban(ask):
    query = """
        select list(p618_xpd(0.01, fade, 12.6, 36.5, tilt))
        from (
            select *,
                p618_rain_attenuation(0.01, 59.5, 12.6, 36.5, tilt, -29.87, 0.176, 4.96) as fade
            from unnest([90, geostationary_tilt(-29.87, 30.97, 68.5, 'V')]) t(tilt)
        )"""
    upright, skewed = ask(query)
    assert upright - skewed == pytest.approx(29.8 - 15.3, abs=0.2)


def test_skew_changes_sign_across_the_meridian_and_the_equator(ask):
    query = """select list(geostationary_skew(lat, lon, 0))
        from (values (45, 30), (45, -30), (-45, 30)) t(lat, lon)"""
    assert ask(query) == pytest.approx([26.565, -26.565, -26.565], abs=1e-3)  # atan(1/2)
