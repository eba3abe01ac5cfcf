"""netCDF files mean what the CF conventions say, for gauges and links alike."""

import numpy as np
import pytest

from loaders.errors import Refusal
from loaders.tables import cf_units
from tests.netcdf_files import minutes, netcdf
from tests.synthetic import read, stamps, table, wet_rows, written

SHOWER = np.array([0, 0, 0.2, 0.86, 0.4, 0, 0.1, 0, 0, 0])  # mm in each minute
MM = {"units": "mm"}


def gauge(values=SHOWER, attributes=MM, time=None, **others):
    return netcdf({"time": time or minutes(10, 1), "rain": ("time", values, attributes), **others})


def first_start(log):
    return written(np.array(log.rows.start_s[:1], "int64").astype("datetime64[s]"))[0]


PER_SECOND = [
    *("kg m-2 s-1", "kg m**-2 s**-1", "kg m^-2 s^-1", "kg/m2/s", "kg/m^2/s", "kg/m**2/s"),
    *("kg.m-2.s-1", "kg*m-2*s-1", "kg/(m2 s)", "kg/(m^2*s)", "kg/m2s", "kgm-2s-1", "kg s-1 m-2"),
    *("kg m^{-2} s^{-1}", "kg m^(-2) s^(-1)", "kg\u00b7m\u207b\u00b2\u00b7s\u207b\u00b9"),
    *("kilogram meter-2 second-1", "kg per square metre per second", "Kg/m^2/sec"),
    *("mm s**-1", "mm/s", "mm H2O/s"),
]


@pytest.mark.parametrize(
    ("units", "per_mm"),
    [
        *((units, 1 / 60) for units in PER_SECOND),
        *((units, 60) for units in ("mm h**-1", "mm hr^-1", "millimeters per hour", "kg m-2 h-1")),
        *((units, 1 / 60_000) for units in ("m s-1", "m s**-1", "m of water equivalent s**-1")),
        *((units, 1440) for units in ("mm d-1", "mm day**-1", "kg m-2 day-1")),
        *((units, 1) for units in ("kg m**-2", "l/m2", "millimetres", "mm min-1")),
        *((units, 0.001) for units in ("m", "metres", "m of water equivalent")),
        ("m h-1", 0.06),
        ("mm (10 min)-1", 10),
        ("mm/3hr", 180),
        ("0.1 mm", 10),
        ("1e-3 m", 1),
        ("g m-2 s-1", 1000 / 60),
        ("inches hour-1", 60 / 25.4),
    ],
)
def test_every_spelling_of_a_unit_gives_the_same_rain(units, per_mm):
    log = read(gauge(SHOWER * per_mm, {"units": units}))
    assert log.rows.value_mm == pytest.approx(SHOWER)


@pytest.mark.parametrize(
    "units", ["K", "dBm", "m-1", "kg", "kg m-3", "ms", "mm2", "m s-2", "", "1"]
)
def test_other_units_are_no_rain(units):
    assert cf_units.parse(units) is None


def test_a_text_export_keeps_the_meaning_of_its_unit():
    moments = stamps("2021-01-13T00:00", "2021-01-13T00:10")
    log = read(table(moments, SHOWER / 60, "time,rain (kg m**-2 s**-1)"))
    assert log.rows.value_mm == pytest.approx(SHOWER)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
@pytest.mark.parametrize(
    ("step", "offset", "pack"),
    [
        (0.001, 32.765, np.round),
        (0.001, 32.767, np.round),
        (0.86 / 65533, 0.43, np.round),
        (1.7e-5, 0.4321, np.round),
        (1.7e-5, 0.4321, np.trunc),
        (1.7e-5, 0.4321, np.floor),
    ],
)
def test_a_packed_zero_is_dry(step, offset, pack, kind):
    stored = pack((SHOWER - offset) / step).astype(np.int16)
    stored[-1] = 32767
    packing = {"scale_factor": kind(step), "add_offset": kind(offset), "_FillValue": 32767}
    value_mm = read(gauge(stored, MM | packing)).rows.value_mm
    assert (value_mm[:-1] == 0).tolist() == (SHOWER[:-1] == 0).tolist()
    assert value_mm[:-1] == pytest.approx(SHOWER[:-1], abs=step)
    assert np.isnan(value_mm[-1])


@pytest.mark.parametrize(
    ("origin", "start"),
    [
        ("2021-01-13 00:00:00 -6:00", "2021-01-13 06:00:00"),
        ("2021-1-13 0:0:0 -6", "2021-01-13 06:00:00"),
        ("2021-01-13T00:00:00-06:00", "2021-01-13 06:00:00"),
        ("2021-01-13 00:00:00.0 -600", "2021-01-13 06:00:00"),
        ("2021-01-13 00:00 UTC-6", "2021-01-13 06:00:00"),
        ("2021-01-13 06:00:00 +5:30", "2021-01-13 00:30:00"),
        ("2021-01-13 06:00:00 5:30", "2021-01-13 00:30:00"),
        ("2021-01-13 00:00:00 0:00", "2021-01-13 00:00:00"),
        ("2021-01-13T06:00:00Z", "2021-01-13 06:00:00"),
        ("2021-01-13 06", "2021-01-13 06:00:00"),
        ("2021-01-13 UTC", "2021-01-13 00:00:00"),
    ],
)
def test_the_origin_of_the_times_is_read_whole(origin, start):
    log = read(gauge(time=minutes(10, 1, units=f"minutes since {origin}")))
    assert first_start(log) == start


def test_hours_since_the_year_one_count_its_julian_days():
    # NCEP's reanalysis begins on 1 January 1948, which its files give as hour 17,067,072.
    time = ("time", 17_067_073.0 + np.arange(10), {"units": "hours since 1-1-1 00:00:0.0"})
    assert first_start(read(gauge(time=time))) == "1948-01-01 00:00:00"


@pytest.mark.parametrize(
    "attributes",
    [
        {"units": "minutes since 2021-01-13 00:00:00 local"},
        {"units": "months since 2021-01-13"},
        {"units": "minutes since 2021-02-30"},
        {"calendar": "360_day"},
    ],
)
def test_times_that_cannot_be_placed_are_refused(attributes):
    with pytest.raises(Refusal, match="its times"):
        read(gauge(time=minutes(10, **attributes)))


def bounds(start, end):
    return "time nv", np.column_stack([start, end]).astype(float), {}


MINUTES = bounds(np.arange(10), np.arange(1, 11))


@pytest.mark.parametrize("stamp", [None, "start", "end"])
@pytest.mark.parametrize("first", [0, 0.5, 1], ids=["start", "middle", "end"])
def test_bounds_place_a_record_wherever_its_stamp_is(first, stamp):
    log = read(gauge(time=minutes(10, first, bounds="edges"), edges=MINUTES), stamp=stamp)
    assert wet_rows(log)["2021-01-13 00:03:00"] == 0.86


def test_bounds_give_each_rate_its_own_length_and_leave_the_gaps_missing():
    start, end = np.array([0, 60, 120, 180]), np.array([10, 70, 150, 210])
    time = ("time", start, minutes(4)[2])
    log = read(gauge([6.0, 0, 6, 0], {"units": "mm h-1"}, time, time_bnds=bounds(start, end)))
    assert log.rows.interval_s.tolist() == [600, 600, 1800, 1800]
    assert wet_rows(log) == {"2021-01-13 00:00:00": 1, "2021-01-13 02:00:00": 3}


def test_a_bound_at_the_last_second_ends_the_minute():
    start = 60 * np.arange(10)
    time = ("time", start, {"units": "seconds since 2021-01-13"})
    log = read(gauge(time=time, time_bnds=bounds(start, start + 59)))
    assert (first_start(log), set(log.rows.interval_s)) == ("2021-01-13 00:00:00", {60})


def test_bounds_that_overlap_show_a_rolling_sum():
    with pytest.raises(Refusal, match="rolling sum"):
        read(gauge(time_bnds=bounds(np.arange(10) - 59, np.arange(1, 11))))


def test_one_cell_of_a_grid_is_a_series():
    content = netcdf({"time": minutes(10, 1), "rain": ("time y x", SHOWER[:, None, None], MM)})
    assert read(content).rows.value_mm == pytest.approx(SHOWER)


LEVELS = -40 - np.arange(10) / 10


@pytest.mark.parametrize("dimensions", ["cml_id time", "time"], ids=["opensense", "signal"])
def test_a_links_levels_follow_the_same_conventions(dimensions):
    stored = np.round((LEVELS + 60) / 0.1).astype(np.int16)
    packing = {"units": "dBm", "scale_factor": np.float32(0.1), "add_offset": np.float32(-60)}
    variables = {
        "time": minutes(10, 1, units="minutes since 2021-01-13 00:00:00 -6:00"),
        "time_bnds": MINUTES,
        "rsl": (dimensions, stored[None] if " " in dimensions else stored, packing),
    }
    log = read(netcdf(variables), link="hop")
    assert (first_start(log), set(log.rows.interval_s)) == ("2021-01-13 06:00:00", {60})
    assert log.rows.received_db == pytest.approx(LEVELS, abs=1e-9)
