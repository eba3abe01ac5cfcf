"""Adaptive modulation, moving satellites and two sites."""

import csv
from math import log10

import numpy as np
import pytest

SITE = "-29.87, 30.97, 0.176, p839_rain_height(-29.87, 30.97), 1"


def outage_at(margin, elevation):
    law = f"p838_coefficients(20, {elevation}, 45)"
    rain = f"p837_rain_rate(0.01, -29.87, 30.97), {law}.k, {law}.alpha"
    return f"slant_percent_time({margin}, {rain}, 20, {elevation}, {SITE})"


def test_the_table_of_dvb_s2_is_the_standards(rows, shared):
    with (shared / "reference/dvb_s2_modcods.csv").open() as file:
        _, *modes = csv.reader(file)
    query = "select (modulation, code_rate), [efficiency_bit_symbol, es_n0_db]"
    assert dict(rows(f"{query} from reference.dvb_s2_modcods")) == {
        (modulation, rate): pytest.approx(list(map(float, numbers)), abs=1e-6)
        for modulation, rate, *numbers in modes
    }


def test_dvb_s2_uses_the_fastest_mode_that_works(rows, plan, ask):
    query = """select mode, rate_mbit_s, required_cn_db, time_pct from link_modes
        where link_id = 'dvb' order by rate_mbit_s"""
    names, rates, thresholds, times = zip(*rows(query), strict=True)
    assert (len(names), "8PSK 5/6" in names) == (28 - 6, False)
    assert (names[0], rates[0]) == ("QPSK 1/4", pytest.approx(0.490243 * 54 / 1.2))
    assert thresholds[0] == pytest.approx(-2.35 + 1 - 10 * log10(1.2))
    link = plan("dvb")
    out = [ask(f"select {outage_at(link.cn_db - cn, 36.5)}") for cn in thresholds]
    assert times == pytest.approx(np.diff([*out, 100]))
    assert sum(times) == pytest.approx(link.reached_pct)
    assert link.throughput_mbit_s == pytest.approx(np.dot(rates, times) / 100)


def test_a_radio_brings_its_own_modes(rows, plan, ask):
    query = "select mode, time_pct from link_modes where link_id = 'radio'"
    radio, outage = plan("radio"), "select p530_percent_time(?, ?, 23, 4, 90)"
    out = [ask(outage, radio.received_dbm - dbm, radio.r001_mm_h) for dbm in (-58, -50)]
    times = dict(rows(query))
    assert list(times) == ["80 Mbit/s", "260 Mbit/s", "450 Mbit/s", "900 Mbit/s"]
    assert list(times.values())[1:] == pytest.approx([out[1] - out[0], 100 - out[1], 0])


def test_a_moving_links_outage_by_rain_is_the_mean_of_itus_bins(plan):
    # ITU-R Study Group 3's example, at 5.5, 6.5 and 89.5 degrees.
    expected = 0.2 * 1.622146 + 0.3 * 1.254250 + 0.5 * 0.016996
    assert plan("itu_orbit").rain_outage_pct == pytest.approx(expected, rel=1e-3)
    assert plan("itu_orbit").outage_pct > expected


def test_a_shells_plan_is_that_of_one_degree_bins(plan, ask):
    shell = plan("shell")
    more_gas = f"{shell.clear_sky_db} * (1 / sin(radians(el)) - 1)"
    query = f"""select sum(
            orbit_elevation_share(el - 0.5, el + 0.5, 25, -29.87, 550, 53) / 100
            * {outage_at(f"? - orbit_range_loss(el, 550) - {more_gas}", "el")})
        from (select range + 0.5 as el from range(25, 90))"""
    assert ask(query, 18) == pytest.approx(shell.outage_pct, rel=5e-3)
    assert ask(query, shell.margin_db) == pytest.approx(0.3, rel=5e-3)


def test_a_satellite_that_stays_at_one_elevation_is_a_fixed_one(plan):
    columns = ("margin_db", "total_db", "rain_db", "gas_db", "cloud_db", "scintillation_db")
    for column in (*columns, "outage_pct", "rain_outage_pct"):
        assert getattr(plan("standing"), column) == pytest.approx(
            getattr(plan("twins"), column), rel=1e-3
        )


def test_a_moving_link_has_no_rows_for_one_elevation_but_keeps_its_warnings(rows, notes):
    assert rows("from link_attenuation where link_id = 'shell'") == []
    assert rows("select sum(share_pct) from link_elevations where link_id = 'shell'") == [
        (pytest.approx(100),)
    ]
    assert ("shell", "maps") in notes
    assert notes["wet_shell", "maps_margin"].startswith("For 99.7 %, ITU's maps give")


def test_two_sites_have_itus_joint_outage(rows):
    # ITU's example is 44.03 km apart on the ellipsoid, and a sphere's distance is a little longer.
    query = """select diversity_link, diversity_km, joint_pct from link_diversity
        where link_id = 'miami' and not is_margin"""
    assert rows(query) == [
        ("homestead", pytest.approx(44.03, rel=4e-3), pytest.approx(0.00099008, rel=0.01))
    ]


def test_rain_has_only_its_share_of_a_margin_and_a_twin_may_be_far(rows, plan, ask):
    query = """select threshold_db, outage_pct, to_outage_pct, joint_pct from link_diversity
        where link_id = 'twins' and is_margin"""
    ((rain_db, own, other, joint),), twins = rows(query), plan("twins")
    path = "20, 36.5, 45, -29.87, 0.176, p839_rain_height(-29.87, 30.97)"
    fade = f"select p618_rain_attenuation(?, ?, {path})"
    assert rain_db == pytest.approx(ask(fade, twins.outage_pct, twins.r001_mm_h))
    assert own * other / 100 < joint < own == other
    assert rows("select max(diversity_gain_db) from link_margins where link_id = 'twins'") == [
        (None,)
    ]


def test_two_gauges_measure_the_joint_outage_in_the_time_that_they_share(rows):
    query = """select concurrent_days, outage_pct, to_outage_pct, joint_min, improvement
        from link_diversity where link_id = 'east' and model = 'effective_path' and {}"""
    expected = [pytest.approx((2, 100 * 2 / 48, 100 * 3 / 48, 60, 2))]
    assert rows(query.format("is_margin")) == rows(query.format("threshold_db = 3")) == expected
    assert rows(query.format("threshold_db = 40")) == [(2, 0, 0, 0, None)]


def test_two_signals_measure_the_joint_outage_in_the_time_that_they_share(rows):
    query = """select concurrent_days, outage_pct, to_outage_pct, joint_min, improvement
        from link_diversity where link_id = 'north' and model = 'measured' and threshold_db = ?"""
    assert rows(query, 10) == [pytest.approx((7, 100 * 50 / 10_080, 100 * 40 / 10_080, 10, 5))]
    assert rows(query, 15) == [(7, 0, 0, 0, None)]


def test_no_mode_works_while_rain_has_taken_the_xpd(rows, plan):
    # P.530's outage for a C/I of 30 dB at 23 GHz, which is longer than that of either mode's fade.
    link = plan("crossed_modes")
    m = 23.26 * log10(10 ** ((15 + 30 * log10(23) - 30) / 22.6) / (0.12 * link.rain_db))
    outage_pct = 10 ** (((161.23 - 4 * m) ** 0.5 - 12.7) / 2)
    times = rows("select time_pct from link_modes where link_id = 'crossed_modes'")
    assert 100 - np.sum(times) == pytest.approx(outage_pct) == link.outage_pct
    assert link.throughput_mbit_s == pytest.approx(260 * (1 - outage_pct / 100))
