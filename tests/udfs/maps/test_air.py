import subprocess
import sys

import pytest

PLACE = "lat_deg, lon_deg"


@pytest.mark.parametrize(
    ("table", "ratio"),
    [
        ("p836_6_vapour_density", f"p836_vapour_density(p_pct, {PLACE}, hs_m / 1e3) / rho_g_m3"),
        ("p836_6_vapour_content", f"p836_vapour_content(p_pct, {PLACE}, hs_m / 1e3) / v_kg_m2"),
        ("p453_14_nwet", f"p453_nwet({PLACE}) / nwet_median"),
        ("p1510_1_temperature", f"(p1510_mean_temperature({PLACE}) + 273.15) / t_year_k"),
    ],
)
def test_a_map_matches_itu_examples(span, table, ratio):
    assert span(table, f"{ratio} - 1").worst < 1e-14


def test_cloud_liquid_matches_itu_examples(span):
    error = f"p840_reduced_liquid(p_pct, {PLACE}) - l_red_kg_m2"
    assert span("p840_8_reduced_liquid", error).worst < 1e-8


@pytest.mark.parametrize(
    ("call", "printed"),
    [
        ("p453_dn1(51.5, -0.14)", "-121.842"),
        ("p530_roughness(51.5, -0.14)", "39.944"),
        ("p453_dn1(22.443907, -74.220397)", "-86.7822"),
        ("p530_roughness(22.443907, -74.220397)", "1.45018"),
        ("p840_reduced_liquid(5, 51.5, -0.14)", "0.68"),
        ("p840_reduced_liquid(5, 3.133, 101.7)", "2.52"),
        ("p453_nwet(51.5, -0.14)", "50.389262"),
    ],
)
def test_known_places(rounds_to, call, printed):
    rounds_to(call, printed)


@pytest.mark.parametrize("call", ["p836_vapour_content(5, {}, 0)", "p840_reduced_liquid(5, {})"])
def test_the_gap_in_the_arctic_is_filled_from_its_neighbours(ask, call):
    south, gap, pole = (ask(f"select {call.format(f'{lat}, 90')}") for lat in (87.75, 88.875, 90))
    assert gap == pytest.approx((south + pole) / 2, rel=0.01)


def test_only_the_maps_that_a_query_needs_are_unpacked():
    script = """if True:
        import rainfade
        from udfs.maps import grid
        query = "select p840_reduced_liquid(p, 0, 0) from unnest([0.1, 40]) t(p)"
        rainfade.connect().sql(query).fetchall()
        print(grid.values.cache_info().currsize)"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "3"
