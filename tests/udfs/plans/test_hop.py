"""A terrestrial path against all causes together."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

BAHAMAS = "22.443907, -74.220397, 40, 40"


def hop(rate, frequency, length, options=""):
    law = f"p838_coefficients({frequency}, 0, 90)"
    return f"{rate}, {law}.k, {law}.alpha, {frequency}, {length}, {BAHAMAS}{options}"


def test_the_percentages_of_rain_and_multipath_add(ask):
    outage = ask(f"select hop_percent_time(30, {hop(42, 18, 20)})")
    rain = ask("select p530_percent_time(30, 42, 18, 20, 90)")
    expected = [rain + 0.0015853, rain, 0.0015853, 0.005554]
    assert list(outage.values()) == pytest.approx(expected, rel=1e-4)


def test_multipath_rules_a_long_hop_at_6_ghz(ask):
    outage = ask(f"select hop_percent_time(5, {hop(25, 6, 55)})")
    assert outage["multipath_pct"] > 1
    assert outage["rain_pct"] < 0.1


def test_a_hop_at_60_ghz_pays_for_oxygen_once(ask):
    fade = ask(f"select hop_attenuation(0.01, {hop(42, 60, 1)})")
    assert 13 < fade["gas_db"] < 15
    assert fade["multipath_db"] == 0
    rain = ask("select p530_rain_attenuation(0.01, 42, 60, 1, 90)")
    assert [fade["rain_db"], fade["margin_db"]] == pytest.approx([rain, rain])
    assert fade["total_db"] == pytest.approx(rain + fade["gas_db"])


@given(
    percent=st.floats(1e-5, 10),
    rate=st.floats(5, 120),
    frequency=st.floats(6, 80),
    length=st.floats(0.2, 60),
)
def test_the_margin_for_a_percentage_reaches_that_percentage(ask, percent, rate, frequency, length):
    link = hop("$2", "$3", "$4", ", wet_antenna_db := 2")
    query = f"select hop_percent_time(hop_attenuation($1, {link}).margin_db, {link}).outage_pct"
    assert ask(query, percent, rate, frequency, length) == pytest.approx(percent)


def test_rain_is_carried_on_below_its_range_on_the_safe_side(ask):
    ours = (ask(f"select hop_attenuation({p}, {hop(42, 23, 3)}).rain_db") for p in (1e-3, 1e-4))
    itus = [ask(f"select p530_rain_attenuation({p}, 42, 23, 3, 90)") for p in (1e-3, 1e-4)]
    assert next(ours) == pytest.approx(itus[0])
    assert itus[1] < next(ours) < 1.25 * itus[1]


def test_wet_antennas_come_off_the_margin(ask):
    wet = ask(f"select hop_percent_time(33, {hop(42, 18, 20, ', wet_antenna_db := 3')})")
    assert wet == ask(f"select hop_percent_time(30, {hop(42, 18, 20)})")


def test_a_links_own_k_comes_before_its_dn1_and_that_before_the_map(ask):
    link = hop(42, 18, 20, ", dn1 := n, geoclimatic_factor := k")
    query = f"""
        select list(hop_percent_time(40, {link}).multipath_pct)
        from (values (null, null), (-186.7822, null), (-186.7822, 1e-4)) t(n, k)"""
    mapped, by_dn1, by_k = ask(query)
    assert by_dn1 / mapped == pytest.approx(10**0.27)
    assert by_k == pytest.approx(
        ask("select p530_multipath_percent_time(40, 1e-4, 18, 20, 40, 40, 22.443907)")
    )


def test_a_hop_without_margin_is_always_out_and_a_dry_short_one_never(ask):
    query = f"select hop_percent_time(?, {hop(0, 18, 2)}).outage_pct"
    assert [ask(query, -1), ask(query, 1)] == [100, 0]
