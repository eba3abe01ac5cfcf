import numpy as np
import pytest

from benchmarks import climates


@pytest.fixture(scope="module")
def covered(module_folder):
    return climates.coverage(module_folder, stations=60, years=3, year_deviation=0)


def test_the_interval_covers_the_truth_about_as_often_as_it_says(covered):
    # Of 60 intervals that each hold it with 95 %, fewer than 51 do once in a thousand trials.
    assert min(covered.values()) >= 51 / 60
    assert np.mean(list(covered.values())) < 0.99


def test_the_interval_is_about_as_wide_as_the_records_differ(covered, module_folder):
    query = """select median(ln(high_mm_h / low_mm_h)) / (2 * 1.96 * stddev(ln(rain_rate_mm_h)))
        from rain_uncertainty where period_type = 'all' and percent_time = 0.1"""
    assert module_folder.value(query) == pytest.approx(1, abs=0.3)


def test_the_year_to_year_spread_is_that_of_the_whole_years(covered, module_folder):
    years = [module_folder.rate("s_000", 0.01, period=year) for year in ("2001", "2002", "2003")]
    query = """select years, lowest_year_mm_h, highest_year_mm_h, year_deviation_mm_h
        from rain_uncertainty
        where station_id = 's_000' and period_type = 'all' and percent_time = 0.01"""
    assert module_folder.rows(query) == [
        pytest.approx((3, min(years), max(years), np.std(years, ddof=1)))
    ]


def test_one_year_holds_r001_nine_times_in_ten(here):
    assert climates.coverage(here, stations=60, years=1, year_deviation=0)[0.01] >= 0.9
