"""A path to a moving satellite against all causes together."""

import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

SITE = "45, -29.87, 30.97, 0.176, 4.96, 0.6, system_noise_k := 150"
PASSES = f"59.5, 20, [10, 30, 80], [5, 4, 1], {SITE}, orbit_km := 550"


@given(percent=st.floats(0.002, 2))
def test_the_margin_for_a_percentage_reaches_that_percentage(ask, percent):
    margin = f"moving_attenuation(?, {PASSES}).margin_db"
    outage = ask(f"select moving_percent_time({margin}, {PASSES}).outage_pct", percent)
    assert outage == pytest.approx(percent, rel=3e-3)


def test_time_that_the_range_alone_puts_out_is_all_outage(ask):
    # At 10 degrees a 550 km orbit is 1,816 km away, which costs 10.4 dB. It has half of the time.
    outage = ask(f"select moving_percent_time(10, {PASSES})")
    assert 50 < outage["rain_pct"] < outage["outage_pct"] < 53


def test_tracks_of_different_lengths_do_not_disturb_each_other(ask):
    call = f"moving_attenuation(0.1, 59.5, 20, e, e, {SITE}).margin_db"
    tracks = ["[20, 50]", "[70]", "[5, 6, 7]"]
    query = f"select list({call}) from unnest([{{}}]) t(e)".format
    assert ask(query(", ".join(tracks))) == [ask(query(track))[0] for track in tracks]


@pytest.mark.parametrize(
    ("track", "message"),
    [("[20, 30], [1]", "differ in length"), ("[20], [0]", "adds up to 0"), ("[3], [1]", "is 3")],
)
def test_an_impossible_track_is_named(ask, track, message):
    with pytest.raises(duckdb.Error, match=message):
        ask(f"select moving_percent_time(10, 59.5, 20, {track}, {SITE})")
