"""Parts of real records, as a user with less data would have them."""

import numpy as np
import pandas as pd
import pytest

from tests.synthetic import table


def blue_hill_hours(shared):
    breakpoints = pd.read_csv(shared / "data/services/ASOS_BPT_KMQE_Standalone.csv.gz")
    minutes = breakpoints.DT_1.str.rstrip("Z").to_numpy("M8[m]")
    hours = np.arange("2000-01-03", "2019-01-03", 60, dtype="M8[m]")
    totals = np.interp(hours.astype(int), minutes.astype(int), breakpoints.PRECIP.cumsum())
    return table(hours[:-1].astype("M8[s]"), np.diff(totals).round(3))


@pytest.fixture(scope="module")
def built(module_folder, shared):
    logs = sorted((shared / "data/rd80_kolkata").rglob("RD-*"))
    dry_season = [log for log in logs if "RD-111101" <= log.name < "RD-120601"]
    module_folder.run("load", *dry_season, "--station", "november_to_may")
    module_folder.load("blue_hill", blue_hill_hours(shared))
    module_folder.run("build")
    return module_folder


def test_light_rain_in_a_dry_season_does_not_get_the_records_maximum_as_its_upper_end(built):
    query = """select rain_rate_mm_h, high_mm_h from rain_curves
        where station_id = 'november_to_may' and integration_s = 60 and period = 'all'
            and percent_time = 1"""
    ((rate, high),) = built.rows(query)
    assert rate == pytest.approx(0.03, abs=0.01)
    assert 0.14 < high < 1  # the next November to May had 0.14 mm/h


def test_every_interval_of_a_dry_season_holds_its_rate_and_stays_near_it(built):
    assert not built.rows(
        """from rain_uncertainty where station_id = 'november_to_may' and integration_s = 60
            and (rain_rate_mm_h not between low_mm_h and high_mm_h
                or high_mm_h > 3 * rain_rate_mm_h + 3)"""
    )


def test_hours_from_a_site_that_the_law_never_saw_give_its_one_minute_r001(built):
    query = """select r001_mm_h, 48.6 between r001_low_mm_h and r001_high_mm_h
        from stations where station_id = 'blue_hill'"""
    assert built.rows(query) == [(pytest.approx(48.6, rel=0.2), True)]
