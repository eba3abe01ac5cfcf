"""What a build says of each link."""

import warehouse
from warehouse.results import link_headlines, network


def test_a_build_says_what_each_link_rests_on(built, capsys, monkeypatch):
    monkeypatch.setattr(network, "MANY", 1000)  # or these many links are only summed up
    with warehouse.connect(built.database) as connection:
        link_headlines.show(connection)
    said = capsys.readouterr().out
    for line in (
        "Link london, 14.25 GHz: fails its target of 99.99 %. It needs a margin of 7.",
        "rain fade margin for 99.99 % = 6.8 dB (ITU-R P.618)",
        "Link doubtful, 23 GHz: may or may not meet its target",
        "Link low, 20 GHz: has no verdict",
        "and has 35.0 dB, but loses its XPD for too long",
        "it does not work even under a clear sky",
        "Against rain alone, ",
        "Assumed: a dish of 1 m (antenna_diameter_m)",
        "In 2 days of both sites' gauges, it was out for 120 min, and both at once for 60 min",
        "Available at least 99.999 % of a year: out for at most 5 min",
        "Its table of fades has no curve to use at 14.25 GHz",
        "On the rain of ITU's maps, with R0.01 = 99.2 mm/h",
        "On the rain of ITU's maps, with R0.01 = 26.5 mm/h, it would be",
        "Its altitude is 0.03 km above sea level (its station's)",
        "Warning: It rests on 8 days",
        "(ITU-R P.530, extrapolated)",
        "Link nowhere, 12.6 GHz: has no verdict\n  Warning: Its station has no coordinates",
        "if -2 h is added",
        "Its signal was out for 2,880 min, over twice what the model allows in a year",
        "Its log breaks off in a fade",
        "Add [links.stray]",
    ):
        assert line in said
    trunk = said.partition("Link trunk, 6 GHz: fails")[2].partition("\nLink ")[0]
    assert ("multipath" in trunk, "99.999" in trunk) == (True, False)
