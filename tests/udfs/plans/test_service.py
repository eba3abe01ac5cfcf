"""Moving satellites, the risk of a bad year, and throughput."""

import numpy as np
import pytest

SHELL = "-29.87, 550, 53"
MIDDLE = "(el_from_deg + el_to_deg) / 2"
MARGIN = f"zenith_margin_db - orbit_range_loss({MIDDLE}, orbit_km)"
EXCEEDED = f"""p618_percent_time({MARGIN}, p837_r001(lat_deg, lon_deg), f_ghz, {MIDDLE},
    tau_deg, lat_deg, hs_km, p839_rain_height(lat_deg, lon_deg))"""


@pytest.mark.parametrize(
    ("ratio", "within"),
    [
        (f"orbit_range({MIDDLE}, orbit_km) / range_km", 1e-12),
        (f"({MARGIN}) / margin_db", 1e-12),
        (f"{EXCEEDED} / p_exceeded_pct", 1e-4),
    ],
    ids=["range", "margin", "percentage"],
)
def test_each_bin_of_elevation_matches_itus_example(span, ratio, within):
    assert span("p618_14_non_gso", f"{ratio} - 1", "el_from_deg >= 5").worst < within


def test_the_bins_add_up_to_itus_outage(ask, shared):
    query = f"""select [sum(share_pct * p) / 100, sum(share_pct * p) / sum(share_pct)]
        from (select *, {EXCEEDED} as p from read_csv(?) where el_from_deg >= 5)"""
    outage = ask(query, str(shared / "reference/p618_14_non_gso.csv"))
    assert outage == pytest.approx([0.37942, 0.5675], rel=1e-4)


def test_how_often_one_satellite_is_seen(ask):
    query = f"select list(orbit_visible_percent(el, {SHELL})) from unnest([0, 25]) t(el)"
    assert ask(query) == pytest.approx([4.7238, 0.56041], rel=1e-3)


@pytest.mark.parametrize(
    ("lat", "inclination", "turn"), [(0, 0, 180), (90, 90, 180), (-90, 90, 180)]
)
def test_an_orbit_through_the_zenith_is_seen_along_its_arc(ask, lat, inclination, turn):
    arc_deg = np.degrees(np.arccos(6378.137 / 7378.137))
    query = "select orbit_visible_percent(0, ?, 1000, ?)"
    assert ask(query, lat, inclination) == pytest.approx(100 * arc_deg / turn)


@pytest.mark.parametrize("satellites", [1, 1584])
def test_the_shares_above_the_mask_add_up_to_all_the_time_in_use(ask, satellites):
    query = f"""select list(orbit_elevation_share(el, el + 1, 24.5, {SHELL}, ?) order by el)
        from range(90) t(el)"""
    shares = ask(query, satellites)
    assert sum(shares) == pytest.approx(100)
    assert max(shares[:24]) == 0 < min(shares[24:])


def test_the_highest_of_many_satellites_is_higher(rounds_to):
    rounds_to(f"orbit_visible_percent(60, {SHELL}, satellites := 1584) / 100", "0.56")


def test_a_shell_that_is_never_seen_has_no_shares(ask):
    assert ask("select orbit_visible_percent(25, 80, 550, 53)") == 0
    assert ask("select orbit_elevation_share(25, 26, 25, 80, 550, 53)") is None


@pytest.mark.parametrize(
    ("percent", "variance"), [(0.01, 2.312445e-9), (0.1, 6.922311e-8), (1, 3.318670e-6)]
)
def test_years_vary_by_chance_and_by_climate(ask, percent, variance):
    expected = variance + (0.17 * percent / 100) ** 2
    assert (ask("select p678_deviation(?)", percent) / 100) ** 2 == pytest.approx(
        expected, rel=1e-6, abs=0
    )


def test_half_of_the_years_miss_the_average_and_one_in_six_a_deviation_more(rounds_to):
    rounds_to("p678_risk(0.01, 0.01)", "50.000")
    rounds_to("p678_risk(0.01, 0.01 + p678_deviation(0.01, 0.26), 0.26)", "15.866")


def test_throughput_matches_itus_example(ask, span, shared):
    error = "round(s2131_efficiency(cn_db) - efficiency_bit_s_hz, 4)"
    assert span("s2131_0_throughput", error).worst <= 0.0015
    query = "select s2131_lost_throughput(list(p_pct), list(cn_db)) from read_csv(?)"
    assert round(ask(query, str(shared / "reference/s2131_0_throughput.csv")), 3) == 4.677


def test_throughput_is_lost_only_while_the_link_is_up(ask):
    lost = ask("select s2131_lost_throughput([50, 0.1, 1], [10, -9, 0])")
    assert lost == pytest.approx(49 * (1 - 0.5933 / 2.2813))
