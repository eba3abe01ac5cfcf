import pytest


def test_the_demo_prints_its_headlines_and_calls_them_synthetic(demo):
    for words in ("synthetic", "R0.01 = ", "Worst month", "6 GHz: fails its target"):
        assert words in demo.shown


@pytest.mark.parametrize(
    ("percent", "published"), [(1, 5.8), (0.3, 12.5), (0.1, 23.2), (0.03, 38.3), (0.01, 59.5)]
)
def test_the_demos_rain_follows_durbans_curve(demo, percent, published):
    # Ahuna, Afullo and Alonge (2016), Table 2.
    assert demo.rate("synthetic_durban", percent) == pytest.approx(published, rel=0.05)


def test_the_demos_spike_and_outage_are_found(demo):
    assert demo.flags("synthetic_durban") == {"electrical_spike": 1}
    assert demo.observed_s("synthetic_durban") == (3 * 365 - 5) * 86400 - 60


def test_the_demo_leaves_a_users_own_folder_alone(here):
    here.write("rainfade.toml", "# mine")
    assert here.attempt("demo").code == 1
    assert (here.root / "rainfade.toml").read_text() == "# mine"
