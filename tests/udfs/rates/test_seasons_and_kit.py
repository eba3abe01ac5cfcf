import numpy as np
import pytest

DURBAN = "-29.87, 30.97"
DAYS = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


def by_month(ask, rate):
    query = (
        f"select list(p837_month_percent_time(?, {DURBAN}, m) order by m) from range(1, 13) t(m)"
    )
    return np.array(ask(query, rate))


def test_the_months_add_up_to_the_year(ask):
    year = ask(f"select p837_percent_time(30, {DURBAN})")
    assert np.average(by_month(ask, 30), weights=DAYS) == pytest.approx(year)
    assert ask(f"select p837_season_percent_time(30, {DURBAN}, 200, 365)") == pytest.approx(year)


def test_a_season_weighs_each_month_by_its_days_across_the_new_year(ask):
    days = [31, 15 * 28.25 / 28, 0, 0, 0, 0, 0, 0, 0, 16, 30, 31]  # 16 October to 15 February
    expected = np.average(by_month(ask, 30), weights=days)
    assert ask(f"select p837_season_percent_time(30, {DURBAN}, 289, 123)") == pytest.approx(
        expected
    )
    assert ask(f"select p837_season_rain_rate(?, {DURBAN}, 289, 123)", expected) == pytest.approx(
        30
    )


def test_a_month_rains_as_often_as_itus_examples_imply(span):
    wet = "p837_month_percent_time(0, lat_deg, lon_deg, 7)"
    assert (
        span("p837_7_rain_rate", f"{wet} - 100 * mt_jul_mm / (24 * 31 * r_jul_mm_h)").worst < 1e-6
    )


def test_durbans_summer_is_wetter_than_its_winter(ask):
    january, july = (ask(f"select p837_month_rain_rate(0.01, {DURBAN}, {m})") for m in (1, 7))
    assert january > ask(f"select p837_rain_rate(0.01, {DURBAN})") > july


@pytest.mark.parametrize("place", ["51.5, -0.14", DURBAN, "3.133, 101.7", "25.78, -80.22"])
def test_kit_stays_within_35_percent_of_p837(ask, place):
    kit = "kit_rain_rate(p, c.annual_mm, c.thunderstorm_ratio)"
    query = f"""
        select list({kit} / p837_rain_rate(p, {place}))
        from unnest([1, 0.1, 0.01, 0.001]) t(p), (select p837_6_climate({place}) as c)"""
    assert ask(query) == pytest.approx([1] * 4, abs=0.35)


def test_kit_inverts_within_its_range_and_is_null_beyond(ask):
    assert ask("select kit_percent_time(kit_rain_rate(0.03, 889, 0.2), 889, 0.2)") == pytest.approx(
        0.03
    )
    assert ask("select [kit_rain_rate(2, 889, 0.2), kit_percent_time(900, 889, 0.2)]") == [
        None,
        None,
    ]


def test_the_catalogue_cautions_against_kit(ask):
    query = "select description from rainfade_functions() where name = 'kit_rain_rate'"
    assert "not been checked against a printed source" in ask(query)
