"""The default conversion and the interval, on synthetic logs whose distribution is known."""

import numpy as np
import pytest

from tests.synthetic import stamps, table

SETTINGS = """
stations.by_law.conversion_law = "owolawi"
stations.counted.statistics.tip_method = "count"
"""
HOURLY_EXPONENT = -0.0206 * (60**0.5 - 1)


def pareto(percent, wet_pct=4):
    """The hourly rate that is exceeded."""
    return 15 * np.maximum((wet_pct / percent) ** 0.15 - 1, 0)


def converted(percent, **climate):
    return pareto(percent, **climate) * percent**HOURLY_EXPONENT


def hours(end, two_wettest=None, **climate):
    moments = stamps("2021", end, 3600)
    rates = pareto(100 * np.arange(0.5, len(moments)) / len(moments), **climate).round(3)
    rates[:2] = rates[:2] if two_wettest is None else two_wettest(rates)
    return table(moments, np.random.default_rng(0).permutation(rates))


def whole_tips():
    """Each day has an hour of 12 to 30 mm/h, which a 1 mm bucket logs by the minute."""
    moments = stamps("2021-01", "2021-07")
    day, minute = np.divmod(np.arange(len(moments)), 1440)
    fallen = np.cumsum(np.where(minute // 60 == 5, 12 + 3 * (day % 7), 0))
    return table(moments, np.diff(fallen // 60, prepend=0))


@pytest.fixture(scope="module")
def built(module_folder):
    logs = {
        "usual": hours("2023"),
        "lucky": hours("2023", lambda rates: 1.6 * rates[:2]),
        "unlucky": hours("2023", lambda rates: rates[2]),
        "by_law": hours("2023", lambda rates: 1.6 * rates[:2]),
        "desert": hours("2023", wet_pct=0.25),
        "year": hours("2022"),
        "months": hours("2021-06"),
        "long": hours("2041"),
        "dry": hours("2023", wet_pct=0),
        "counted": whole_tips(),
        "spread": whole_tips(),
    }
    module_folder.write("rainfade.toml", SETTINGS)
    for station, log in logs.items():
        module_folder.load(station, log)
    module_folder.run("build")
    return module_folder


def curve(built, station, column="rain_rate_mm_h", period="all"):
    query = f"""select percent_time, {column} from rain_curves
        where station_id = ? and integration_s = 60 and period = ?"""
    return dict(built.rows(query, station, period))


@pytest.mark.parametrize("station", ["usual", "year", "long"])
def test_the_curve_of_a_known_climate_is_recovered(built, station):
    rare = {p: rate for p, rate in curve(built, station).items() if p <= 1}
    assert rare == pytest.approx({p: converted(p) for p in rare}, rel=0.03)
    assert 0.01 in rare


@pytest.mark.parametrize("station", ["lucky", "unlucky"])
def test_r001_does_not_hang_on_the_two_wettest_hours(built, station):
    hourly_error = built.rate(station, 0.01, 3600) / pareto(0.01) - 1
    assert abs(curve(built, station)[0.01] / converted(0.01) - 1) < abs(hourly_error) / 3


def test_the_well_sampled_part_is_converted_as_it_was_measured(built):
    expected = built.rate("lucky", 0.5, 3600) * 0.5**HOURLY_EXPONENT
    assert curve(built, "lucky")[0.5] == pytest.approx(expected)


def test_dry_time_stays_dry_and_does_not_drag_a_deserts_tail_down(built):
    assert curve(built, "desert")[0.3] == 0
    assert curve(built, "desert")[0.01] == pytest.approx(converted(0.01, wet_pct=0.25), rel=0.03)
    assert set(curve(built, "dry").values()) == {0}


def test_five_months_of_hours_have_no_r001(built):
    assert min(curve(built, "months")) == 0.03


def test_a_users_law_takes_the_measured_rates(built):
    expected = 9.228 * built.rate("by_law", 0.01, 3600) ** 0.8207
    assert curve(built, "by_law")[0.01] == pytest.approx(expected)


def test_the_only_year_of_a_record_has_the_records_curve(built):
    year, whole = curve(built, "year", period="2021"), curve(built, "year")
    assert year == pytest.approx({p: whole[p] for p in year})


def test_no_curve_or_end_falls_as_the_percentage_does(built):
    assert not built.rows(
        """from rain_curves
        window commoner as (
            partition by station_id, integration_s, period_type, period order by percent_time desc)
        qualify rain_rate_mm_h < lag(rain_rate_mm_h) over commoner
            or low_mm_h < lag(low_mm_h) over commoner or high_mm_h < lag(high_mm_h) over commoner
            or rain_rate_mm_h not between low_mm_h and high_mm_h or not isfinite(rain_rate_mm_h)"""
    )


def test_the_worst_month_is_no_drier_than_the_year(built):
    year, worst = curve(built, "lucky"), curve(built, "lucky", period="worst_month")
    assert worst
    assert all(rate >= year[p] for p, rate in worst.items())


def test_twenty_years_of_hours_leave_the_error_of_the_conversion(built):
    # From hours, the worst real record's R0.01 was 29 % out.
    assert 1 / 1.5 < curve(built, "long", "low_mm_h / rain_rate_mm_h")[0.01] < 1 / 1.29
    assert 1.29 < curve(built, "long", "high_mm_h / rain_rate_mm_h")[0.01] < 1.5


def interval(built, station):
    query = """select low_mm_h, rain_rate_mm_h, high_mm_h from rain_uncertainty
        where station_id = ? and integration_s = 60 and percent_time = 0.01"""
    return built.rows(query, station)[0]


def test_the_interval_of_whole_tips_reaches_a_tip_either_way(built):
    assert interval(built, "counted") == (0, 60, 120)


def test_the_interval_of_spread_tips_reaches_a_quarter_of_a_tip(built):
    assert interval(built, "spread") == pytest.approx((15, 30, 45))
