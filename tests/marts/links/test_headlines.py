"""What a build says of each link."""

import warehouse
from warehouse.results import link_headlines


def test_a_build_says_what_each_link_rests_on(built, capsys):
    with warehouse.connect(built.database) as connection:
        link_headlines.show(connection)
    said = capsys.readouterr().out
    for line in (
        "Link london, 14.25 GHz: rain fade margin for 99.99 % = 6.8 dB (ITU-R P.618)",
        "Available 99.9899 % of a year: out for 53 min",  # a hair under 99.99 is rounded down
        "Available at least 99.999 % of a year: out for at most 5 min",
        "Its table of fades has no curve to use at 14.25 GHz",
        "On the rain of ITU's maps, with R0.01 = 99.2 mm/h",
        "Warning: It rests on 8 days",
        "(ITU-R P.530, extrapolated)",
        "Link nowhere, 12.6 GHz: no attenuation\n  Warning: Its station has no coordinates",
        "if -2 h is added",
        "Its signal was out for 2,880 min, over twice what the model allows in a year",
        "Its log breaks off in a fade",
        "Add [links.stray]",
        "gas, cloud and scintillation",
    ):
        assert line in said
