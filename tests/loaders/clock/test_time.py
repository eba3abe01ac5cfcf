import numpy as np
import pytest

from loaders.errors import Refusal
from tests.synthetic import gauge, rd80, read, stamps, table, wet_rows, written


def rows(*moments):
    return "start,rain_mm\n" + "".join(f"{moment},0.2\n" for moment in moments)


def starts(log):
    return [text[5:16] for text in written(np.sort(log.rows.start_s).astype("datetime64[s]"))]


AMBIGUOUS = rows("03/04/2021 10:00", "03/04/2021 10:01", "03/04/2021 10:02")


def test_a_day_and_month_that_nothing_settles_are_refused():
    message = "03/04/2021 could be 3 April or 4 March, and no row settles it. Pass --date-order dmy"
    with pytest.raises(Refusal, match=message):
        read(AMBIGUOUS)


@pytest.mark.parametrize(("order", "first"), [("dmy", "04-03 10:00"), ("mdy", "03-04 10:00")])
def test_the_option_settles_day_and_month(order, first):
    assert starts(read(AMBIGUOUS, date_order=order))[0] == first


def test_one_late_row_settles_the_whole_file():
    assert starts(read(AMBIGUOUS + "13/04/2021 10:00,0\n"))[0] == "04-03 10:00"


def test_running_through_midnight_settles_day_and_month():
    content = rows("03/04/2021 23:58", "03/04/2021 23:59", "03/05/2021 00:00", "03/05/2021 00:01")
    assert starts(read(content))[-1] == "03-05 00:01"


def test_a_file_named_for_its_first_day_settles_day_and_month():
    assert starts(read(AMBIGUOUS, name="rain_2021-04-03.csv"))[0] == "04-03 10:00"


def test_an_option_that_the_rows_contradict_is_refused():
    with pytest.raises(Refusal, match="13/04/2021 is not a mdy date"):
        read(AMBIGUOUS + "13/04/2021 10:00,0\n", date_order="mdy")


@pytest.mark.parametrize("together", [True, False])
def test_a_sibling_file_settles_day_and_month(here, together):
    here.write("logs/z.csv", AMBIGUOUS.replace("03/04", "04/13"))
    if not together:
        here.run("load", here.root / "logs", "--station", "s")
    here.write("logs/a.csv", AMBIGUOUS)
    assert "files beside it" in here.run("load", here.root / "logs", "--station", "s").out
    assert here.value("select min(start_utc)::varchar from raw.readings") == "2021-03-04 10:00:00"


def test_siblings_that_disagree_settle_nothing(here):
    for name, day in (("a", "03/04"), ("b", "04/13"), ("c", "13/05")):
        here.write(f"logs/{name}.csv", AMBIGUOUS.replace("03/04", day))
    outcome = here.attempt("load", here.root / "logs", "--station", "s")
    assert outcome.code == 1
    assert "a.csv: 03/04/2021 could be" in outcome.err


@pytest.mark.parametrize("newest_first", [False, True])
def test_the_repeated_hour_is_two_hours(newest_first):
    clocks = ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"]
    lines = [f"2021-10-31 {clock},{0.2 * (i % 2) * i:.1f}" for i, clock in enumerate(clocks)]
    content = "\n".join(["start,rain_mm", *(lines[::-1] if newest_first else lines)])
    expected = {"2021-10-31 00:00:00": 0.2, "2021-10-31 01:00:00": 0.6, "2021-10-31 02:00:00": 1}
    assert wet_rows(read(content, timezone="Europe/Paris")) == expected


def test_an_hourly_log_repeats_its_stamp_when_clocks_go_back():
    content = rows(*(f"2021-10-31 0{hour}:00" for hour in (1, 2, 2, 3)))
    expected = ["10-30 23:00", "10-31 00:00", "10-31 01:00", "10-31 02:00"]
    assert starts(read(content, timezone="Europe/Paris")) == expected


def test_the_missing_hour_is_no_gap():
    content = rows(*(f"2021-03-28 {clock}" for clock in ("01:00", "01:30", "03:00", "03:30")))
    expected = ["03-28 00:00", "03-28 00:30", "03-28 01:00", "03-28 01:30"]
    assert starts(read(content, timezone="Europe/Paris")) == expected


def test_a_stamp_in_the_missing_hour_is_rejected_with_advice():
    log = read(gauge("2021-03-28", "2021-03-29", step_s=1800), timezone="Europe/Paris")
    assert 7 in log.rejected
    assert "ignores daylight saving" in log.rejected[7]


def test_an_offset_in_the_stamps_outranks_the_option():
    content = rows("2021-01-01 12:00+02:00", "2021-01-01 12:01+02:00")
    assert starts(read(content, timezone="Asia/Tokyo"))[0] == "01-01 10:00"


@pytest.mark.parametrize(("stamp", "first"), [("start", "01-01 00:00"), ("end", "12-31 23:59")])
def test_a_stamp_marks_the_end_that_the_user_says(stamp, first):
    assert starts(read(gauge("2021-01-01", "2021-01-02"), stamp=stamp))[0] == first


def test_a_gap_does_not_lengthen_the_row_after_it():
    content = gauge("2021-01-01", "2021-01-02", without=[("2021-01-01T05", "2021-01-01T09")])
    assert set(read(content, stamp="end").rows.interval_s) == {60}


@pytest.mark.parametrize("stamp", ["start", "end"])
def test_the_interval_may_change_along_a_file(stamp):
    fine, coarse = stamps("2021-01-01", "2021-01-01T01"), stamps("2021-01-01T01", "2021-01-02", 300)
    log = read(table(np.concatenate([fine, coarse]), 0), stamp=stamp).rows
    assert set(log.interval_s) == {60, 300}
    assert (log.start_s[1:] == (log.start_s + log.interval_s)[:-1]).all()


def test_rows_lost_at_random_are_not_taken_for_a_longer_interval():
    moments = stamps("2021-01-01", "2021-02-01")
    kept = np.random.default_rng(1).random(len(moments)) > 0.1
    assert set(read(table(moments[kept], 0)).rows.interval_s) == {60}


def test_jittering_stamps_are_laid_end_to_end():
    moments = stamps("2021-01-01T00:00:30", "2021-01-02")
    jitter = np.random.default_rng(2).integers(-3, 4, len(moments))
    assert set(np.diff(read(table(moments + jitter, 0)).rows.start_s)) == {60}


def test_an_interval_longer_than_the_steps_is_refused():
    with pytest.raises(Refusal, match="1 min apart, so they cannot last 5 min"):
        read(gauge("2021-01-01", "2021-01-02"), interval="5min")


@pytest.mark.parametrize(
    ("title", "name", "hour"),
    [
        ("# Time zone: Etc/GMT+5", "start", 17),  # the sign of these names is reversed
        ("", "start (Etc/GMT+5)", 17),
        ("", "start (Etc/GMT-10)", 2),
        ("", "start (America/New_York)", 17),
        ("# Time zone offset from UTC: -5", "start", 17),
        ("# UTC offset (hours) = +02:00", "start", 10),
        ("# Time zone: SAST", "start", 10),
        ("# Time zone: UTC +2", "start", 10),
        ("# Times are in UTC", "start", 12),
        ("# UTC offset (s): -18000", "start", 3),  # not understood, so the option holds
    ],
)
def test_a_zone_in_the_header_is_read_whole(title, name, hour):
    content = f"{title}\n{name},rain_mm\n2021-01-13 12:00,0\n2021-01-13 12:01,0.2\n"
    log = read(content, timezone="Asia/Tokyo")
    assert starts(log)[0] == f"01-13 {hour:02}:00"
    assert any("--timezone is not used" in note for note in log.notes) == (hour != 3)


@pytest.mark.parametrize("zone", ["+02:00", "SAST", "Africa/Johannesburg"])
def test_a_column_may_give_the_zone(zone):
    content = f"start,tz,rain_mm\n2021-01-13 12:00,{zone},0\n2021-01-13 12:01,{zone},0.2\n"
    assert starts(read(content))[0] == "01-13 10:00"


def test_an_rd80_header_may_give_the_zone():
    content = rd80("2021-01-13T12", [{7: 30}] * 3).replace("hh:mm:ss", "hh:mm:ss (UTC+2)")
    assert starts(read(content))[0] == "01-13 10:00"


def test_milliseconds_are_not_minutes():
    with pytest.raises(ValueError, match="'500ms' is not a duration"):
        read(gauge("2021-01-01", "2021-01-02"), interval="500ms")
