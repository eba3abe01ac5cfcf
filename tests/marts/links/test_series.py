"""The fades that are predicted from a series of rain."""

import numpy as np
import pytest

from tests.marts.links.cases import CELL, DAY, fades, series


def test_the_full_storm_meets_its_uniform_limit_in_steady_rain(rows, ask):
    # Sumbiri's Table 5 has 12.2 dB at 30 mm/h.
    assert set(series(rows, "storm", "synthetic_storm_given")[610:710].round(1)) == {12.2}
    uniform = 6 * ask("select p838_specific_attenuation(30, 23, 0, 0)")
    assert series(rows, "hop", "synthetic_storm")[610:710] == pytest.approx(uniform)


def test_the_full_storm_is_the_integral_along_the_path(rows):
    sine, cosine = np.sin(np.radians(36.5)), np.cos(np.radians(36.5))
    whole_km, rain_km = (4.96 - 0.176) / sine, (4.6 - 0.176) / sine
    along_km = (np.arange(100_000) + 0.5) * whole_km / 100_000
    later_min = (along_km - whole_km / 2) * cosine * 1000 / 9.41 / 60
    rain = np.pad(CELL, 30)
    expected = []
    for minute in range(-12, 18):
        rates = rain[np.floor(30.5 + minute + later_min).astype(int)]
        db_km = np.where(
            along_km < rain_km, 0.02421 * rates**1.1516, 0.0168 * (3.134 * rates) ** 1.26
        )
        expected.append(db_km.mean() * whole_km)
    found = series(rows, "storm", "synthetic_storm_given")[DAY - 12 : DAY + 18]
    assert found == pytest.approx(expected, abs=5e-3)


def test_a_storm_is_unknown_while_a_gap_lies_on_its_path(rows):
    # 6 km at 10 m/s reach five minutes to either side.
    around = series(rows, "hop", "synthetic_storm")[3 * DAY + 40 : 3 * DAY + 90]
    assert np.flatnonzero(np.isnan(around)).tolist() == list(range(15, 35))
    assert len(set(around[~np.isnan(around)])) == 1


def test_a_storm_at_the_zenith_has_no_reach_and_one_on_the_horizon_a_long_one(rows):
    zenith = series(rows, "zenith", "synthetic_storm")
    assert (zenith > 0).tolist() == (series(rows, "zenith", "effective_path") > 0).tolist()
    assert np.isnan(zenith).sum() == 10
    ((path_km,),) = rows("select rain_path_km from links where link_id = 'horizon'")
    reach = round(path_km * 1000 / 2 / 9.41 / 60)
    assert np.isnan(series(rows, "horizon", "synthetic_storm")).sum() == 10 + 4 * reach


def test_a_station_above_the_rain_has_no_fade(rows):
    query = """select max(attenuation_db) from link_attenuation
        where link_id = 'summit' and model != 'sam'"""
    assert rows(query) == [(0,)]
    query = """select availability_pct from link_availability
        where link_id = 'summit' and model = 'p618'"""
    assert set(rows(query)) == {(100,)}


def test_the_effective_path_follows_the_rain_minute_by_minute(rows):
    found = series(rows, "storm", "effective_path")
    assert set(found[600:720].round(2)) == {7.60}
    assert found[599] == found[720] == 0
    assert np.isnan(found).sum() == 10


def test_a_storms_exceedance_is_a_rank_among_its_known_minutes(rows):
    found = series(rows, "hop", "synthetic_storm")
    known = np.sort(found[~np.isnan(found)])[::-1]
    curve = fades(rows, "hop", "synthetic_storm")
    assert min(curve) == 0.01
    ranked = {p: known[int(np.ceil(len(known) * p / 100)) - 1] for p in curve}
    assert curve == pytest.approx(ranked, abs=5e-4)


def test_a_storms_worst_month_differs_by_depth(rows):
    # 0.1 dB for each mm/h. July has the 10 hours of heavy rain, and January the 60 of light.
    curve = fades(rows, "coarse", "synthetic_storm_given", "worst_month")
    assert [curve[p] for p in (0.5, 1, 2, 5, 10)] == pytest.approx([2.6, 2.5, 0.4, 0.3, 0])


def test_a_fade_is_an_unbroken_time_below_a_threshold(rows):
    query = """select duration_s, round(peak_db, 1), is_cut from link_fade_events
        where link_id = 'storm' and model = 'effective_path' and threshold_db = 5
        order by start_utc"""
    assert [(length, is_cut) for length, _, is_cut in rows(query)] == [
        (7200, False),
        (180, False),
        (3600, True),
        (3000, True),
    ]
    assert rows(query)[0][1] == 7.6
    assert rows("from link_fade_events where link_id = 'storm' and threshold_db = 12")


def test_fade_durations_stand_beside_p1623(rows, ask):
    query = """select fades, cut_fades, fade_share, time_share, p1623_fades, p1623_time_share
        from link_fade_durations
        where link_id = ? and model = 'effective_path' and threshold_db = 5
            and longer_than_s = 1800"""
    itu = ask("select p1623_fade_duration(1800, 5, 12.6, 36.5)")
    count = itu["fade_share"] * 13980 / itu["mean_duration_s"]
    assert rows(query, "storm")[0] == pytest.approx(
        (3, 2, 0.75, 13800 / 13980, count, itu["time_share"])
    )
    assert rows(query, "hop")[0][4:] == (None, None)
    assert rows("select min(longer_than_s) from link_fade_durations") == [(60,)]
