"""Stamps of one hour are read once, which must not carry a minute over to a damaged one."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pyarrow as pa
import pytest

from loaders.clock import dates, whole_stamps

MOMENTS = [datetime(2021, 1, 13, 22, tzinfo=UTC) + timedelta(minutes=7 * n) for n in range(200)]
FORMS = ["%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S+00:00", "%Y/%m/%d %I:%M:%S %p", "%Y%m%d%H%M%S"]
FORMS += ["  %Y%m%d%H%M ", "%d-%b-%Y %H:%M:%SZ"]


def seconds(stamps):
    day, clock_s, _ = whole_stamps.read(pa.array(stamps, pa.large_string()), 0)
    return day.map(lambda word: dates.read_date(word)[0]) + clock_s


@pytest.mark.parametrize("form", FORMS)
def test_each_stamp_keeps_its_own_minute(form):
    found = seconds([moment.strftime(form) for moment in MOMENTS])
    assert found.tolist() == [moment.timestamp() for moment in MOMENTS]


@pytest.mark.parametrize(
    ("stamp", "meant"),
    [
        ("2021-01-13 22:60", None),
        ("2021-01-13 22:1x", None),
        ("2021-01-13 24:01", None),
        ("2021-01-13 24:00", "2021-01-14T00:00"),
        ("2021-01-13 22:07:30", "2021-01-13T22:07:30"),
        ("2021-01-13", "2021-01-13T00:00"),
        ("2021-01-13 22:\u00e9", None),
        ("7", None),
        (None, None),
    ],
)
def test_a_stamp_of_another_form_is_read_for_itself(stamp, meant):
    stamps = [moment.strftime(FORMS[0]) for moment in MOMENTS]
    found = seconds([stamps[0], stamp, *stamps[1:]])
    np.testing.assert_equal(found[1], np.datetime64(meant, "s").astype(int) if meant else np.nan)
    assert np.delete(found, 1).tolist() == [moment.timestamp() for moment in MOMENTS]
