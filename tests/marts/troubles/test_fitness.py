"""A record is checked, and a link on an unfit one is planned safely and says why."""

from dataclasses import replace

import numpy as np
import pytest

from tests.marts.troubles.cases import VALLEY

WITHIN = 0.12


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("blocked", "blocked or silent"),
        ("silent", "blocked or silent"),
        ("blocked_twice", "blocked or silent"),
        ("dry_season", "of the twelve months"),
        ("week", "rests on 8 days"),
        ("inches", "Check the unit"),
        ("tenths", "Check the unit"),
        ("weak_year", "Its years disagree"),
    ],
)
def test_a_link_on_an_unfit_record_is_safe_and_names_the_cause(marts, climates, link, cause):
    design, margin = marts.design(link), marts.margin(link)
    assert (design.is_fit, design.is_reliable, cause in design.reason) == (False, False, True)
    assert design.planned_r001_mm_h == max(design.r001_mm_h, design.maps_r001_mm_h)
    assert marts.link(link).r001_mm_h == design.planned_r001_mm_h
    assert margin.margin_db >= (1 - WITHIN) * marts.right_db(climates.heavy)
    assert not margin.is_reliable
    assert cause in marts.notes(link)


@pytest.mark.parametrize("station", ["lost", "trickling", "lost_nowhere"])
def test_a_wet_season_without_rain_is_missing_and_the_other_years_stand_for_it(
    marts, climates, station
):
    design, (start, end) = marts.design(station), climates.wet_season(1)
    assert (design.is_fit, design.period_type) == (True, "average_year")
    # In an average year, two wet seasons weigh as much as three of the other months. The spell
    # also takes the dry days on either side, which this leaves in.
    rain, is_wet = climates.heavy, np.zeros(len(climates.heavy.mm), dtype=bool)
    for year in range(3):
        is_wet[slice(*map(rain.minute, climates.wet_season(year)))] = True
    kept = [rain.cut(*climates.wet_season(year)).mm for year in (0, 2)]
    average = replace(rain, mm=np.concatenate(3 * kept + 2 * [rain.mm[~is_wet]]))
    assert design.r001_mm_h == pytest.approx(average.rate(0.01), rel=0.02)
    assert design.r001_mm_h == pytest.approx(rain.rate(0.01), rel=WITHIN)
    flag = marts.row("rain_flags", "station_id", station, "quality_flag = 'silent_gauge'")
    assert flag.start_utc.date() <= start.item() < end.item() <= flag.end_utc.date()
    assert "blocked or silent" in marts.notes(station)


def test_a_drought_that_the_user_vouches_for_is_dry_time(marts, climates):
    design, dry = marts.design("drought"), climates.heavy.scaled(0, *climates.wet_season(1))
    assert design.is_fit
    assert design.r001_mm_h == pytest.approx(dry.rate(0.01), rel=0.01)
    assert "blocked" not in marts.notes("drought")


def test_a_dry_valley_is_fit_once_the_user_says_so(marts):
    query = "select check_name, verdict from rain_checks where station_id = 'dry_valley'"
    verdicts = dict(marts.rows(query))
    assert (verdicts["maps_total"], verdicts["maps_r001"]) == ("passed", "accepted")
    assert marts.link("dry_valley").rain_choice == "record"


def test_a_station_without_coordinates_says_that_it_was_not_checked(marts):
    assert "not checked against ITU's maps" in marts.notes("lost_nowhere")


def test_a_link_can_insist_on_its_record(marts):
    link = marts.link("insisted")
    assert (link.rain_choice, link.r001_mm_h) == ("insisted", marts.design("dry_season").r001_mm_h)
    assert marts.margin("insisted").is_reliable is False
    assert 'because rain = "station"' in marts.notes("insisted")


def test_the_interval_of_a_dry_season_stays_near_its_rate(marts):
    assert marts.curve("dry_season", 1).high_mm_h < marts.curve("dry_season", 0.1).rain_rate_mm_h


@pytest.mark.parametrize("link", ["desert", "desert_insisted"])
def test_a_desert_is_not_promised_a_link_that_never_fails(marts, link):
    reached = marts.availability(link)
    assert (reached.bound, reached.availability_pct) == ("at_least", 99.99)
    assert not reached.is_reliable
    assert "R0.01 is 0" in marts.notes(link)


def test_each_margin_has_that_of_the_maps_beside_it(marts, climates):
    place = climates.heavy.place
    ((maps_mm_h,),) = marts.rows("select p837_rain_rate(0.01, ?, ?)", *place.values())
    maps_db = marts.margin_db(maps_mm_h, place)
    assert marts.margin("dry_valley").maps_margin_db == pytest.approx(maps_db)
    assert f"maps give a rain margin of {maps_db:.1f} dB" in marts.notes("dry_valley")
    assert "maps give a rain margin" not in marts.notes("sound_light")


def test_a_valley_without_an_altitude_is_not_planned_on_the_peaks_about_it(marts):
    link, right_db = marts.link("valley"), marts.margin("valley_set").margin_db
    assert (link.lat_deg, link.altitude_origin) == (VALLEY["lat_deg"], "valley")
    assert right_db <= marts.margin("valley").margin_db <= (1 + WITHIN) * right_db
    assert "gives 2.28 km" in marts.notes("valley")
    assert "altitude" not in marts.notes("valley_set")


def test_an_altitude_typed_in_metres_is_warned_of(marts):
    assert "in kilometres" in marts.notes("metres")
