"""Each link against all causes: its parts, its budget, its outage and its verdict."""

from math import exp, hypot, log10, sqrt

import pytest


def test_the_total_has_itus_parts(plan):
    # ITU-R Study Group 3's example at 1 %. Our gas runs up to 7 % low, and L is given to 2 digits.
    own, mapped = plan("itu_total"), plan("itu_maps")
    assert (own.rain_db, own.scintillation_db) == pytest.approx((0.453810, 0.256729), rel=3e-4)
    assert (own.cloud_db, own.total_db) == pytest.approx((0.122773, 0.822003), rel=0.023)
    assert own.gas_db == pytest.approx(0.190847, rel=0.07)
    assert (mapped.cloud_db, round(mapped.total_db, 1)) == (pytest.approx(0.229603, rel=1e-5), 0.9)
    assert own.margin_db == own.maps_margin_db == pytest.approx(own.total_db - own.clear_sky_db)
    assert (own.multipath_db, own.verdict, own.reached_pct, own.note) == (None,) * 4
    assert ("P.840-9" in own.methods, "P.840-8" in mapped.methods) == (True, True)


def test_a_link_may_bring_its_own_air(plan):
    dry = plan("own_air")
    assert dry.cloud_db == 0
    assert dry.gas_db == pytest.approx(0.093182, rel=0.1)  # ITU's oxygen alone
    assert dry.scintillation_db < 0.5 * plan("itu_maps").scintillation_db


def test_gas_and_cloud_are_level_below_5_percent_and_the_parts_make_the_total(rows, plan):
    query = """select percent_time, total_db, rain_db, gas_db, cloud_db, scintillation_db
        from link_causes where link_id = 'itu_maps' and percent_time <= 5"""
    points = rows(query)
    assert len(points) == 16
    for _, total, rain, gas, cloud, scintillation in points:
        assert (gas, cloud) == pytest.approx((plan("itu_maps").gas_db, 0.229603), rel=1e-5)
        assert total == pytest.approx(gas + hypot(rain + cloud, scintillation))


def test_a_satellites_budget_gives_its_margin(plan):
    down = plan("down")
    spreading = 92.448 + 20 * log10(20 * 38_000)
    cn = 58 - spreading - down.clear_sky_db - 1.5 + 19 + 228.6 - 10 * log10(54e6)
    assert (down.cn_db, down.fade_margin_db) == pytest.approx((cn, cn - 4), abs=2e-3)
    assert plan("up").fade_margin_db == pytest.approx(down.fade_margin_db + 1.5)


def test_a_downlink_also_pays_for_the_noise_of_the_sky(plan):
    def sky_k(db):
        return 275 * (1 - 10 ** (-db / 10)) + 2.7 * 10 ** (-db / 10)

    down, up = plan("down"), plan("up")
    rise_k = sky_k(down.rain_db + down.cloud_db + down.gas_db) - sky_k(down.clear_sky_db)
    assert down.gt_loss_db == pytest.approx(10 * log10(1 + rise_k / 150))
    assert (down.margin_db - up.margin_db, up.gt_loss_db) == (pytest.approx(down.gt_loss_db), None)
    assert "a system noise of 150 K (system_noise_k)" in down.assumed


def test_a_hops_budget_gives_its_margin_over_its_hardiest_mode(plan):
    radio = plan("radio")
    received = 20 + 40 + 34 - 2 - (92.448 + 20 * log10(23 * 4)) - radio.gas_db
    assert (radio.received_dbm, radio.fade_margin_db) == pytest.approx(
        (received, received + 70), abs=1e-3
    )


def test_a_budget_that_does_not_close_is_always_out(plan):
    unclosed = plan("unclosed")
    assert (unclosed.verdict, unclosed.reached_pct, unclosed.risk_pct) == ("fails", 0, 100)


def test_a_long_hop_at_6_ghz_fails_by_multipath(plan, rows):
    trunk = plan("trunk")
    assert trunk.verdict == "fails"
    assert trunk.multipath_outage_pct > max(0.1, 100 * trunk.rain_outage_pct)
    assert trunk.outage_pct == pytest.approx(trunk.multipath_outage_pct + trunk.rain_outage_pct)
    assert trunk.outage_min == pytest.approx(trunk.outage_pct * 5259.6)
    assert (trunk.cloud_db, trunk.scintillation_db) == (None, None)
    assert "above sea level (antenna_altitude_m)" in trunk.assumed
    rain_alone = """select bound, availability_pct from link_availability
        where link_id = 'trunk' and is_design_model and is_design_period"""
    assert rows(rain_alone) == [("at_least", 99.999)]


def test_multipath_has_its_worked_figure_and_follows_the_links_own_dn1(plan):
    assert plan("bahamas").multipath_outage_pct == pytest.approx(0.0015853, rel=1e-4)
    assert plan("own_dn1").multipath_outage_pct == pytest.approx(0.0015853 * 10**0.27, rel=1e-4)
    by_rain = 2.85 * plan("bahamas").rain_outage_pct ** 0.87
    assert plan("bahamas").worst_month_outage_pct == pytest.approx(0.005554 + by_rain, rel=1e-5)


def test_a_hop_at_60_ghz_shows_oxygen(plan):
    oxygen = plan("oxygen")
    assert oxygen.gas_db == pytest.approx(14.6557, rel=0.05)  # for 15 C; London is colder
    assert oxygen.total_db == pytest.approx(oxygen.gas_db + oxygen.rain_db)
    assert oxygen.margin_db == pytest.approx(oxygen.rain_db)


def test_fog_is_a_case_beside_the_verdict(plan, notes):
    foggy = plan("foggy")
    assert (foggy.fog_db, foggy.verdict) == (pytest.approx(2 * 2 * 1.669, abs=2e-3), "meets")
    assert "Fog would take all of its margin" in notes["foggy", "fog"]


def test_wet_antennas_are_off_unless_asked_for(plan):
    wet = plan("wet")
    assert wet.wet_antenna_db == pytest.approx(14 * (1 - exp(-0.1 * 50**0.55)))
    assert wet.margin_db == pytest.approx(wet.rain_db + wet.wet_antenna_db)
    assert plan("dry").wet_antenna_db == 0
    assert plan("dry").reached_pct > wet.reached_pct


def test_two_polarisations_can_fail_with_margin_to_spare(plan):
    both = plan("two_polarisations")
    u = 15 + 30 * log10(23)
    m = 23.26 * log10(10 ** ((u - 30) / 22.6) / (0.12 * both.rain_db))
    assert both.xpd_db == pytest.approx(u - 22.6 * log10(both.rain_db))
    assert (
        both.outage_pct
        == both.xpd_outage_pct
        == pytest.approx(10 ** ((sqrt(161.23 - 4 * m) - 12.7) / 2))
    )
    assert both.spare_db > 0
    assert (both.verdict, plan("dry").verdict) == ("fails", "meets")


def test_the_risk_of_a_bad_year_is_p678s(plan):
    # An outage of 0.01 % deviates by 51 % of itself, so 0.015 % lies 0.98 deviations above it.
    risky = plan("risky")
    assert risky.outage_pct == pytest.approx(0.01, rel=2e-3)
    assert risky.risk_pct == pytest.approx(16.35, abs=0.2)


def test_a_margin_inside_the_interval_is_uncertain(plan, ask):
    doubtful = plan("doubtful")
    assert doubtful.low_db < doubtful.fade_margin_db < doubtful.high_db
    assert doubtful.low_pct < 99.99 < doubtful.high_pct
    assert doubtful.verdict == "uncertain"
    on_maps = ask("select p530_rain_attenuation(0.01, 26.48, 23, 4, 90)")
    assert doubtful.maps_margin_db == pytest.approx(on_maps, rel=1e-3)


def test_every_verdict_agrees_with_the_availability_reached(rows):
    query = """select verdict, min(spare), max(spare)
        from (select verdict, reached_pct - availability_pct as spare from link_plans)
        group by all"""
    spare = {verdict: (least, most) for verdict, least, most in rows(query)}
    assert spare["fails"][1] < 0 <= spare["meets"][0]
    assert rows("select count(*) from link_plans") == rows("select count(*) from links")


@pytest.mark.parametrize(
    ("link", "reason"),
    [
        ("low", "begin at an elevation of 5 degrees"),
        ("terahertz", "end at 200 GHz"),
        ("six_nines", "from 50 to 99.999 % on such a path, and its availability_pct is 99.9999"),
        ("mistyped", "its availability_pct is 0.01. Give the percentage of time for which it must"),
        ("unseen", "never rises above the mask"),
        ("hop", "set lat_deg and lon_deg"),
    ],
)
def test_a_link_that_the_methods_do_not_cover_has_a_note_and_no_verdict(plan, notes, link, reason):
    row = plan(link)
    assert (row.verdict, row.margin_db, row.total_db, row.risk_pct) == (None,) * 4
    assert reason in row.note
    assert reason in notes[link, "no_verdict"]


def test_much_cloud_from_the_old_map_is_warned_of(notes):
    assert "Set liquid_kg_m2" in notes["cloudy", "cloud"]
    assert ("itu_maps", "cloud") not in notes


def test_only_what_a_link_lacks_is_called_assumed(plan):
    assert "a dish of 1 m (antenna_diameter_m)" in plan("up").assumed
    assert "direction" not in plan("up").assumed
    assert plan("itu_total").assumed == "no noise from the sky, as on an uplink (direction)"


def test_a_masts_height_given_for_an_altitude_is_warned_of(notes):
    assert "Count antenna_altitude_m from sea level" in notes["mast", "antenna_altitude"]
    assert [link for link, subject in notes if subject == "antenna_altitude"] == ["mast"]
