"""However people save a log, it reads as the clean one does."""

import io
from datetime import datetime, timedelta

import netCDF4
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from tests.synthetic import read, read_all, wet_rows

DEPTHS = [0, 0.2, 1.4, 0, 0, 0.6, 0, 0]
ENDS = [datetime(2021, 3, 14, 23, 45) + timedelta(minutes=5 * row) for row in range(len(DEPTHS))]
EXPECTED = {"2021-03-14 23:45:00": 0.2, "2021-03-14 23:50:00": 1.4, "2021-03-15 00:05:00": 0.6}


def log(header="time,rain_mm", row="{t:%Y-%m-%d %H:%M},{mm}", end="\n"):
    rows = [
        row(t, mm) if callable(row) else row.format(t=t, mm=mm)
        for t, mm in zip(ENDS, DEPTHS, strict=True)
    ]
    return end.join([*filter(None, [header]), *rows, ""])


def serial(moment):
    return (moment - datetime(1899, 12, 30)) / timedelta(days=1)


def commas(value):
    return str(value).replace(".", ",")


FORMS = {
    "clean": log(),
    "utf-8 mark": log().encode("utf-8-sig"),
    "utf-16": log().encode("utf-16"),
    "utf-16 without a mark": log().encode("utf-16-be"),
    "cp1252": log("fecha,precipitación (mm)").encode("cp1252"),
    "crlf": log(end="\r\n"),
    "cr": log(end="\r"),
    "doubled cr": log(end="\r\r\n"),
    "empty rows": log(end="\n\n,\n"),
    "no last line end": log().rstrip(),
    "tabs": log().replace(",", "\t"),
    "bars": log().replace(",", "|"),
    "spaces": log("Date Time  Rain (mm)", "{t:%Y-%m-%d %H:%M}   {mm}"),
    "spaces and decimal commas": log("time rain_mm", lambda t, mm: f"{t} {commas(mm)}"),
    "decimal commas": log("Zeit;Regen [mm]", lambda t, mm: f"{t:%d.%m.%Y %H:%M};{commas(mm)}"),
    "quoted decimal commas": log(row=lambda t, mm: f'"{t}","{commas(mm)}"'),
    "all quoted": log('"time","rain_mm"', '"{t}","{mm}"'),
    "case and padding": log("  TIME , Rain_MM ", " {t} , {mm} "),
    "trailing delimiters": log("time,rain_mm,,", "{t},{mm},,"),
    "titles": "Rain at the farm\nExported on 2021-04-01\nLatitude,12.5\n\n" + log(),
    "dated titles": "Start:,2021-03-14 23:40\nEnd:,2021-03-15 00:20\n" + log(),
    "separator hint": "sep=,\n" + log(),
    "comments": "# made by hand\n" + log() + "# the end\n",
    "commented header": log("# time,rain_mm"),
    "unit row": log("time,rain\nyyyy-mm-dd hh:mm,mm"),
    "toa5": log(
        '"TOA5","farm","CR1000"\n"TIMESTAMP","RECORD","AirTC","Rain_Tot"\n"TS","RN","Deg C","mm"'
        '\n"","","Avg","Tot"',
        '"{t}",7,21.5,{mm}',
    ),
    "no header": log(None),
    "index column": log(",time,rain_mm", "{t.minute},{t},{mm}"),
    "iso with z": log(row="{t:%Y-%m-%dT%H:%M:%S}.000Z,{mm}"),
    "offsets": log(row=lambda t, mm: f"{t + timedelta(hours=5.5):%Y-%m-%dT%H:%M}+05:30,{mm}"),
    "offset in header": log(
        '"Time, GMT-06:00",rain_mm', lambda t, mm: f"{t - timedelta(hours=6)},{mm}"
    ),
    "12-hour clock": log(row="{t:%m/%d/%Y %I:%M:%S %p},{mm}"),
    "24:00": log().replace("2021-03-15 00:00", "2021-03-14 24:00"),
    "midnight without a time": log().replace("2021-03-15 00:00", "2021-03-15"),
    "two-digit years": log(row="{t:%d/%m/%y %H:%M},{mm}"),
    "two-digit years first": log(row="{t:%y/%m/%d %H:%M},{mm}"),
    "month names": log(row="{t:%d-%b-%Y %H:%M},{mm}"),
    "month names first": log(row='"{t:%B %d, %Y %I:%M %p}",{mm}'),
    "time before date": log(row="{t:%H:%M %d/%m/%Y},{mm}"),
    "compact": log(row="{t:%Y%m%d%H%M},{mm}"),
    "serial dates": log(row=lambda t, mm: f"{serial(t):.8f},{mm}"),
    "rounded serial dates": log(row=lambda t, mm: f"{serial(t):.4f},{mm}"),
    "serial dates and a percentage": log("Time,RH %,rain_mm", lambda t, mm: f"{serial(t)},80,{mm}"),
    "unix times": log(row=lambda t, mm: f"{(t - datetime(1970, 1, 1)).total_seconds():.0f},{mm}"),
    "date and time apart": log("date,time,rain_mm", "{t:%d/%m/%Y},{t:%H:%M},{mm}"),
    "hhmm": log("date,time,rain_mm", lambda t, mm: f"{t:%Y%m%d},{int(f'{t:%H%M}')},{mm}"),
    "parts": log("Year,Month,Day,Hour,Minute,rain_mm", "{t:%Y,%m,%d,%H,%M},{mm}"),
    "start and end": log("start,end,rain_mm", lambda t, mm: f"{t - timedelta(minutes=5)},{t},{mm}"),
    "inches": log("time,Rain (in)", lambda t, mm: f"{t},{mm / 25.4}"),
    "tenths": log("time,Rain (0.1 mm)", lambda t, mm: f"{t},{mm * 10:.0f}"),
    "rates": log("time,rain (mm/h)", lambda t, mm: f"{t},{mm * 12}"),
    "rates by name": log("time,rain_rate_mm_h", lambda t, mm: f"{t},{mm * 12}"),
    "rates in inches": log("time,Rain (in/hr)", lambda t, mm: f"{t},{mm * 12 / 25.4}"),
    "a resolution is no factor": log("time,Rain [mm] (0.2mm resolution)"),
    "a bucket's size is no factor": log("time,Rain (0.2 mm bucket)"),
    "tenths in words": log("time,rain (tenths of mm)", lambda t, mm: f"{t},{mm * 10:.0f}"),
    "unit in the title": "Units: inches\n" + log("time,rain", lambda t, mm: f"{t},{mm / 25.4}"),
    "unit in a column": log("time,rain,unit", lambda t, mm: f"{t},{mm / 25.4},in"),
    "rate in the title": "# Rain rate in mm/h\n" + log("time,rain", lambda t, mm: f"{t},{mm * 12}"),
    "per five minutes": log("time,Intensity (mm/5min)"),
    **{
        f"rates as {name}": log(f"time,{name}", lambda t, mm: f"{t},{mm * 12}")
        for name in (
            "rain mm·h-1",
            "lluvia (mm/hora)",
            "Regen mm/Std",
            "rain_mm_hour",
            "RainMmPerHr",
        )
    },
    "a total for each row": log("time,Precip_Total_mm"),
    "am and pm apart": log("date,time,half,rain_mm", "{t:%m/%d/%Y,%I:%M,%p},{mm}"),
    "half-hour offset": log(
        "Time (UTC+5.5),rain_mm", lambda t, mm: f"{t + timedelta(hours=5.5)},{mm}"
    ),
    "zone in the title": "# Time zone: Asia/Tokyo\n"
    + log(row=lambda t, mm: f"{t + timedelta(hours=9)},{mm}"),
    "newest first": "\n".join(["time,rain_mm", *reversed(log().splitlines()[1:])]),
    "shuffled": "\n".join(log().splitlines()[i] for i in (0, 5, 2, 8, 1, 7, 3, 6, 4)),
    "joined downloads": log().replace("2021-03-15 00:00", "time,rain_mm\n2021-03-15 00:00"),
}


def assert_reads_clean(content):
    log = read(content)
    assert wet_rows(log) == EXPECTED
    assert (len(log.rows.line), log.rejected) == (len(DEPTHS), {})


@pytest.mark.parametrize("form", FORMS)
def test_a_text_form_reads_as_the_clean_log(form):
    assert_reads_clean(FORMS[form])


@pytest.mark.parametrize("apart", [False, True])
def test_a_workbook_reads_as_the_clean_log(apart):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A title"])
    book.active.append(["Date", "Time", "Rain (mm)"] if apart else ["Time", "Rain (mm)"])
    for end, depth in zip(ENDS, DEPTHS, strict=True):
        book.active.append([end.date(), end.time(), depth] if apart else [end, depth])
    book.create_sheet("Notes").append(["Nothing here"])
    book.save(saved)
    assert_reads_clean(saved.getvalue())


@pytest.mark.parametrize("zone", [None, "Asia/Kolkata"])
def test_parquet_reads_as_the_clean_log(zone):
    saved = io.BytesIO()
    columns = {"time": pa.array(ENDS).cast(pa.timestamp("ns", zone))}
    pq.write_table(pa.table(columns | {"rain_mm": pa.array(DEPTHS, pa.float32())}), saved)
    assert_reads_clean(saved.getvalue())


def test_netcdf_gives_each_station_its_series_and_place(tmp_path):
    with netCDF4.Dataset(tmp_path / "gauges.nc", "w") as dataset:
        dataset.createDimension("time", len(ENDS))
        dataset.createDimension("id", 2)
        time = dataset.createVariable("time", "f8", ["time"])
        time.units, time[:] = "minutes since 2021-03-15 01:45:00 +02:00", range(0, 40, 5)
        ids = dataset.createVariable("id", str, ["id"])
        ids[0], ids[1] = "north", "south"
        dataset.createVariable("lat", "f8", ["id"])[:] = [45, 44]
        dataset.createVariable("lon", "f8", ["id"])[:] = [10, 11]
        rain = dataset.createVariable("rainfall_amount", "f4", ["time", "id"], fill_value=-1)
        rain.units, rain[:] = "kg m-2", [[depth, -1] for depth in DEPTHS]
    north, south = read_all((tmp_path / "gauges.nc").read_bytes(), station=None)
    assert (north.owner.station_id, north.place.lat_deg, wet_rows(north)) == ("north", 45, EXPECTED)
    assert all(value != value for value in south.rows.value_mm)


@pytest.mark.parametrize("marker", ["", "NA", "NaN", "-9999", "-999.9", "---", "#N/A", "9999", "M"])
def test_a_missing_marker_is_neither_dry_nor_a_bad_line(marker):
    found = read(log().replace("23:55,1.4", f"23:55,{marker}"))
    assert str(found.rows.value_mm[2]) == "nan"
    assert not found.rejected


def test_a_user_can_name_a_missing_marker():
    found = read(log().replace("23:55,1.4", "23:55,77.70"), missing=["77.7"])
    assert str(found.rows.value_mm[2]) == "nan"


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("2021-03-14 23:55,wet", "no number"),
        ("2021-03-14 23:55,1,4", "more cells"),
        ("2021-03-14 23:5", "too few cells"),
        ("2021-03-32 23:55,1.4", "no readable date"),
        ("2021-03-14 25:55,1.4", "no readable date"),
        ("2999-03-14 23:55,1.4", "outside the years"),
        ("\0\0\0\0\0\0", "too few cells"),
    ],
)
def test_a_bad_line_is_rejected_with_its_number_and_reason(line, reason):
    found = read(log().replace("2021-03-14 23:55,1.4", line))
    assert list(found.rejected) == [4]
    assert reason in found.rejected[4]
    assert sum(wet_rows(found).values()) == pytest.approx(0.8)
