"""Statistics of synthetic logs whose answers follow from arithmetic."""

import numpy as np
import pytest

from tests.synthetic import gauge, stamps, table

SETTINGS = """
[stations.south]
lat_deg = -29.87
lon_deg = 30.97
altitude_km = 0.176
timezone = "Africa/Johannesburg"
seasons = { wet = "10-16", dry = "05-01" }

[stations.india]
timezone = "Asia/Kolkata"

[stations.year]
lat_deg = 51.5
lon_deg = -0.14

[stations.empty]

[stations.paper]
lat_deg = 51.5
lon_deg = -0.14
altitude_km = 0.031382984
"""


def hourly(start, end, wet_hours, without=()):
    """`wet_hours` is {first hour: [mm in each hour from then]}."""
    wet = {
        np.datetime64(first, "h") + hour: depth
        for first, depths in wet_hours.items()
        for hour, depth in enumerate(depths)
    }
    return gauge(start, end, wet, step_s=3600, without=without)


def alternating(depth, hours):
    return [depth, depth + 0.2] * (hours // 2)


# January has the most hours of light rain, and July the most of heavy.
STORMS = {"2021-01-10": alternating(3, 60), "2021-07-10": alternating(25, 10)}


@pytest.fixture(scope="module")
def built(module_folder):
    folder = module_folder
    folder.write("rainfade.toml", SETTINGS)
    # 100,000 minutes, of which 200 have 1.2, 2.4 ... 240 mm/h.
    minutes = np.datetime64("2021-01-01T00:00:00") + 60 * np.arange(100_000)
    ladder = np.zeros(len(minutes))
    ladder[300 * np.arange(1, 201)] = 0.02 * np.arange(1, 201)
    folder.load("ladder", table(minutes, ladder))
    folder.load("year", hourly("2021", "2022", STORMS))
    folder.load("no_april", hourly("2021", "2022", STORMS, [("2021-04", "2021-05")]))
    folder.load("two_years", hourly("2021", "2023", STORMS | {"2022-03-05": alternating(3, 30)}))
    folder.load("july_to_june", hourly("2020-07", "2021-07", {"2021-01-10": alternating(3, 60)}))
    lost = [("2022-06", "2022-09")]
    folder.load("lost_season", hourly("2021", "2023", {"2021-07-10": alternating(3, 90)}, lost))
    folder.load("india", gauge("2021-01-31T22", "2021-02-01T02", {"2021-02-01T00:10": 1.5}))
    wet = {"2021-10-15T23:59": 0.5, "2021-10-16T00:00": 1.0}
    folder.load("south", gauge("2021-10-12", "2021-10-20", wet))
    holed = gauge(
        "2021-01-01T00", "2021-01-01T02", without=[("2021-01-01T00:30", "2021-01-01T00:33")]
    )
    folder.load("holed", holed.replace(",0.0", ",0.1"))
    folder.load("off_clock", table(stamps("2021-01-01T00:00:23", "2021-01-01T01"), [0, 1, 0] * 20))
    folder.load("mixed", gauge("2021-01-01", "2021-01-02", {"2021-01-01T05:00": 1}))
    coarse = gauge("2021-01-02", "2021-01-03", {"2021-01-02T05:00": 5}, step_s=300)
    folder.load("mixed", coarse, name="coarse.csv")
    folder.load("paper", "percent,rain_rate_mm_h\n0.01,26.48052\n1,2\n", "--interval", "1min")
    folder.built = folder.run("build")
    return folder


@pytest.mark.parametrize(("percent", "rank"), [(0.001, 1), (0.01, 10), (0.03, 30), (0.2, 200)])
def test_a_percentage_is_a_rank_among_all_observed_minutes(built, percent, rank):
    assert built.rate("ladder", percent) == pytest.approx(1.2 * (201 - rank))


def test_beyond_the_wet_time_the_rate_is_zero(built):
    assert built.rate("ladder", 0.3) == 0


def test_under_one_sample_has_no_row_and_under_twenty_is_unreliable(built):
    query = """select min(percent_time), min(percent_time) filter (where is_reliable)
        from rain_exceedance where station_id = 'ladder' and period = 'all' and integration_s = ?"""
    assert built.rows(query, 60) == [(0.001, 0.02)]
    assert built.rows(query, 300) == [(0.005, 0.1)]


def test_a_missing_month_is_not_counted_as_dry(built):
    query = """select annual_pct from rain_worst_month
        where station_id = ? and integration_s = 3600 and rain_rate_mm_h = 2"""
    assert built.value(query, "year") == pytest.approx(100 * 70 / 8760)
    assert built.value(query, "no_april") == pytest.approx(100 * 70 / (8760 - 720))
    samples = (
        "select exceeding_samples from rain_exceedance where station_id = ? and period = 'all'"
    )
    assert built.value(samples + " and percent_time = 0.5", "no_april") == pytest.approx(40.2)
    query = "select rain_mm, observed_pct from monthly_rain where station_id = ? and month = 4"
    assert built.rows(query, "no_april") == [(None, 0)]
    assert built.rows(query, "year") == [(0, 100)]


def test_all_five_period_types_are_there(built):
    query = """select period_type, list(distinct period order by period) from rain_exceedance
        where station_id = 'year' group by all"""
    assert dict(built.rows(query)) == {
        "all": ["all"],
        "average_year": ["average_year"],
        "year": ["2021"],
        "season": ["autumn", "spring", "summer", "winter"],
        "month": [f"{month:02}" for month in range(1, 13)],
    }
    assert built.rate("year", 0.2, 3600, "summer") == 25.2


def test_the_average_year_makes_up_for_a_lost_season(built):
    # 90 wet hours are 1.03 % of a year, but 0.59 % of the 21 months that were observed.
    assert built.rate("lost_season", 1, 3600, "average_year") == 3
    assert built.rate("lost_season", 1, 3600, "all") == 0


def test_there_is_no_average_year_without_every_month(built):
    assert not built.rows(
        "from rain_exceedance where station_id = 'no_april' and period_type = 'average_year'"
    )


def worst(built, station, threshold):
    query = """select worst_month_pct, years from rain_worst_month
        where station_id = ? and integration_s = 3600 and rain_rate_mm_h = ?"""
    return built.rows(query, station, threshold)[0]


def test_the_worst_month_differs_by_threshold(built):
    assert worst(built, "year", 2) == pytest.approx((100 * 60 / 744, 1))
    assert worst(built, "year", 20) == pytest.approx((100 * 10 / 744, 1))


def test_each_year_has_its_own_worst_month(built):
    assert worst(built, "two_years", 2) == pytest.approx((100 * (60 + 30) / 2 / 744, 2))


def test_a_worst_month_year_need_not_begin_in_january(built):
    assert worst(built, "july_to_june", 2) == pytest.approx((100 * 60 / 744, 1))


def test_a_year_without_its_wet_season_has_no_worst_month(built):
    assert worst(built, "lost_season", 2) == pytest.approx((100 * 90 / 744, 1))


def test_hours_and_months_follow_the_station_clock(built):
    assert built.series("india", 3600) == {"2021-01-31 18:30:00": 1.5}
    months = built.rows("select month, rain_mm from monthly_rain where station_id = 'india'")
    assert months == [(1, 0), (2, 1.5)]


def test_seasons_change_on_the_day_that_the_settings_give(built):
    query = """select season, max(rain_rate_mm_h), sum(samples) from intermediate.int_rate_counts
        where station_id = 'south' and integration_s = 60 group by all order by all"""
    assert built.rows(query) == [("dry", 30, 4 * 1440), ("wet", 60, 4 * 1440)]


def test_without_coordinates_seasons_go_by_their_months(built):
    query = """select distinct period from rain_exceedance
        where station_id = ? and period_type = 'season'"""
    assert sorted(built.rows(query, "ladder")) == [("DJF",), ("MAM",)]


def test_a_short_gap_spoils_a_short_interval_and_does_not_dilute_a_long_one(built):
    assert "2021-01-01 00:30:00" not in built.series("holed", 300)
    assert set(built.series("holed", 3600).values()) == {6}


def test_the_filled_series_has_zero_for_dry_and_null_for_missing(built):
    query = "select rain_rate_mm_h from rain_series_filled(?, ?, ?, ?)"
    assert built.rows(query, "holed", 300, "2021-01-01 00:25", "2021-01-01 00:40") == [
        (6,),
        (None,),
        (6,),
    ]
    rows = built.rows(query, "india", 3600, "2021-01-31 15:00", "2021-01-31 20:00")
    assert rows == [(None,), (0,), (0,), (1.5,), (0,)]


def test_the_filled_series_takes_columns_named_like_its_own(built):
    query = """
        select station_id, list(rain_rate_mm_h order by interval_start_utc)
        from (values
            ('holed', 300, timestamp '2021-01-01 00:25', timestamp '2021-01-01 00:40'),
            ('india', 3600, timestamp '2021-01-31 17:00', timestamp '2021-01-31 19:00')
        ) as t (station_id, integration_s, start_utc, end_utc),
            rain_series_filled(station_id, integration_s, start_utc, end_utc)
        group by all"""
    assert dict(built.rows(query)) == {"holed": [6, None, 6], "india": [0, 1.5]}


def test_stamps_off_the_minute_keep_their_peaks(built):
    assert set(built.series("off_clock").values()) == {60}


def test_no_series_is_finer_than_its_readings(built):
    query = """select integration_s, sum(epoch(end_utc - start_utc)) / 86400 from rain_coverage
        where station_id = 'mixed' group by all"""
    assert dict(built.rows(query)) == {60: 1, 300: 2, 600: 2, 1800: 2, 3600: 2}
    assert list(built.series("mixed", 60).values()) == [60]
    assert built.depth("mixed") == 6


def test_altitude_comes_from_itus_map_by_default(built):
    altitude_km = built.value("select altitude_km from stations where station_id = 'year'")
    assert altitude_km == pytest.approx(0.03138, abs=1e-5)
