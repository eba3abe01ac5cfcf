"""A log is read at its true resolution, and all of a record is used when its step changed."""

import numpy as np
import pytest

from tests.marts.troubles.cases import bucket_id, under_bucket

WITHIN = 0.12


@pytest.mark.parametrize(("station", "climate"), [("sound", "heavy"), ("sound_light", "light")])
def test_a_sound_record_is_left_as_it_is(marts, climates, station, climate):
    rain = getattr(climates, climate)
    query = """select rain_mm from rain_series where station_id = ? and integration_s = 60
        order by interval_start_utc"""
    logged = rain.mm.round(5)
    assert np.ravel(marts.rows(query, station)) == pytest.approx(logged[logged > 0])
    assert marts.curve(station, 0.01).rain_rate_mm_h == pytest.approx(rain.rate(0.01), rel=1e-4)
    assert marts.margin(station).margin_db == pytest.approx(marts.right_db(rain), rel=0.005)
    assert marts.margin(station).is_reliable
    verdicts = "select distinct verdict from rain_checks where station_id = ?"
    assert marts.rows(verdicts, station) == [("passed",)]


def test_every_bucket_gives_the_margin_of_the_rain_that_fell(marts, climates):
    for climate, tip_mm, minutes in climates.buckets:
        rain, station = under_bucket(climates, climate), bucket_id(climate, tip_mm, minutes)
        design = marts.design(station)
        error = marts.margin_db(design.planned_r001_mm_h, rain.place) / marts.right_db(rain) - 1
        if design.is_fit:
            assert abs(error) <= WITHIN, station
        else:
            assert (climate, tip_mm, error >= -WITHIN) == ("light", 1, True), station
            assert "bucket of 1 mm" in design.reason
        assert design.low_mm_h < rain.rate(0.01) < design.high_mm_h, station


def test_every_bucket_is_found_and_loses_no_rain(marts, climates):
    query = "select sum(rain_mm) from monthly_rain where station_id = ?"
    for climate, tip_mm, minutes in climates.buckets:
        station = bucket_id(climate, tip_mm, minutes)
        depth_mm = under_bucket(climates, climate).tipped(tip_mm).mm.sum()
        assert marts.design(station).tip_mm == pytest.approx(tip_mm), station
        assert marts.rows(query, station) == [(pytest.approx(depth_mm),)], station


@pytest.mark.parametrize(("tip_mm", "percent"), [(1, 0.01), (0.2, 0.01), (0.5, 0.01), (0.5, 0.1)])
def test_whole_tips_in_minutes_give_the_rates_that_fell(marts, climates, tip_mm, percent):
    found = marts.curve(bucket_id("light", tip_mm, 1), percent).rain_rate_mm_h
    assert found == pytest.approx(climates.light.rate(percent), rel=WITHIN)


def test_tips_that_the_user_has_counted_stay_whole_and_are_warned_of(marts):
    assert marts.design("counted").r001_mm_h == 60
    assert "bucket of 1 mm" in marts.notes("counted")


@pytest.mark.parametrize(
    ("station", "step_s"),
    [("polled", 300), ("polled_loosely", 300), ("polled_at_first", 300), ("held", 600)],
)
def test_a_gauge_that_is_logged_too_often_is_read_at_its_own_step(marts, climates, station, step_s):
    rain, design = climates.years(1, 3), marts.design(station)
    assert design.from_integration_s == step_s
    assert marts.margin(station).margin_db == pytest.approx(marts.right_db(rain), rel=WITHIN)
    assert f"updates only every {step_s} s" in marts.notes(station)


def test_a_polled_total_is_no_impossible_rate_and_keeps_its_time(marts, climates):
    rain = climates.years(1, 3)
    assert rain.polled(5).mm.max() * 60 > 400
    query = """select date_diff('minute', ?, interval_start_utc) // 5, rain_mm from rain_series
        where station_id = 'polled' and integration_s = 300"""
    found, sums = dict(marts.rows(query, rain.start.item())), rain.sums(5).round(5)[:-1]
    assert found == pytest.approx({row: sums[row] for row in np.flatnonzero(sums)}, abs=2e-5)
    assert not marts.rows("from rain_flags where station_id = 'polled'")


def test_a_polled_bucket_has_both_its_step_and_its_tip_found(marts):
    design = marts.design("polled_tips")
    assert (design.from_integration_s, design.tip_mm) == (600, 0.5)


def test_an_hourly_total_in_rows_of_five_minutes_is_read_as_hours(marts):
    assert marts.design("polled_hourly").from_integration_s == 3600


def test_the_user_can_say_how_often_a_gauge_is_read(marts):
    assert marts.design("polled_denied").from_integration_s == 60
    assert "single rows between dry ones" in marts.notes("polled_denied")


def test_a_wet_season_of_hours_counts_beside_a_dry_season_of_minutes(marts, climates):
    year = climates.heavy.cut(climates.wet_season(1)[0], climates.wet_season(2)[0])
    design = marts.design("hours_then_dry")
    assert (design.from_integration_s, design.observed_days) == (3600, 365)
    assert design.low_mm_h < year.rate(0.01) < design.high_mm_h
    assert marts.margin("hours_then_dry").margin_db >= (1 - WITHIN) * marts.right_db(year)
    assert "Its step changed" in marts.notes("hours_then_dry")


def test_a_year_of_minutes_outranks_years_of_hours(marts, climates):
    design = marts.design("hours_then_year")
    assert (design.origin, design.observed_days) == ("measured", 365)
    assert design.r001_mm_h == pytest.approx(climates.years(2, 3).rate(0.01), rel=0.01)
    assert "rests on the 365 days" in marts.notes("hours_then_year")


def test_a_year_of_minutes_does_not_outrank_years_of_five_minutes(marts, climates):
    design = marts.design("fives_then_year")
    assert (design.from_integration_s, design.observed_days) == (300, len(climates.heavy.mm) / 1440)
