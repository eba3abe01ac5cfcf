"""P.530's editions, the skew of polarisation, seasons from the maps, and the newer models."""

import pytest

from tests.marts.links.cases import fades


@pytest.mark.parametrize(("link", "fade_db"), [("edition_19", 50.74), ("edition_17", 29.90)])
def test_a_link_chooses_its_edition_of_p530_for_every_mart(rows, plan, link, fade_db):
    assert fades(rows, link, "p530")[0.01] == pytest.approx(fade_db, abs=0.005)
    assert fades(rows, link, "effective_path")[0.01] == pytest.approx(fade_db, rel=3e-3)
    assert plan(link).rain_db == pytest.approx(fade_db, abs=0.005)
    query = """select outage_pct from link_availability
        where link_id = ? and is_design_model and is_design_period"""
    assert rows(query, link) == [(pytest.approx(0.01, rel=1e-3),)]


def test_only_edition_19_reaches_150_ghz(rows):
    query = """select link_id, is_in_range from link_margins where link_id ^@ 'd_band'
        and is_design_model and is_design_period and percent_time = 0.01"""
    assert dict(rows(query)) == {"d_band_19": True, "d_band_17": False}


def test_v_from_a_satellite_arrives_turned_and_a_number_is_taken_as_it_is(rows):
    query = """select round(tilt_deg), xpd_db from links inner join link_margins using (link_id)
        where link_id = ? and is_design_model and is_design_period and percent_time = 0.01"""
    tilts, xpds = zip(*rows(query, "upright"), *rows(query, "skewed"), strict=True)
    assert tilts == (90, 43)
    # Worked out apart, XPD falls from 29.8 to 15.3 dB. The fall hardly depends on the rain.
    assert xpds[0] - xpds[1] == pytest.approx(29.8 - 15.3, abs=0.1)


def test_the_seasons_of_the_maps_add_up_to_their_year(rows, ask):
    query = """select period, r001_mm_h from link_attenuation
        where link_id = ? and model = 'p618' and period_type = 'season' and percent_time = 0.01"""
    rates = dict(rows(query, "itu_maps"))
    assert rates["winter"] < 26.48 < rates["summer"]
    months = "avg(p837_month_percent_time(?, 51.5, -0.14, m)) from range(6, 9) t(m)"
    assert ask(f"select {months}", rates["summer"]) == pytest.approx(0.01, rel=0.01)
    durban = dict(rows(query, "twins"))
    december_to_february = "select p837_season_rain_rate(0.01, -29.87, 30.97, 335, 90)"
    assert durban["summer"] == pytest.approx(ask(december_to_february))


def test_silva_mello_is_among_the_models_of_a_hop_from_2_km(rows):
    assert fades(rows, "brazil", "silva_mello")[0.02] == pytest.approx(33.4136, abs=1e-4)
    query = """select distinct link_id, is_in_range from link_attenuation
        where model = 'silva_mello' and link_id in ('brazil', 'oxygen', 'itu_maps')"""
    assert dict(rows(query)) == {"brazil": True, "oxygen": False}


def test_kit_is_listed_and_never_ranked(rows):
    query = """select rain_rate_mm_h from rain_models
        where station_id = 'paper' and model = 'kit' and percent_time = 0.01"""
    assert rows(query) == [(pytest.approx(26.48, rel=0.35),)]  # P.837-7's rate for London
    assert rows("from rain_model_ranking where model = 'kit'") == []
