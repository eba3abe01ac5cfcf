"""The less usual forms of the services' files. All are synthetic."""

from dataclasses import replace

import numpy as np
import pytest

from loaders.errors import Question, Refusal
from tests.loaders.formats.services import samples
from tests.loaders.formats.services.samples import SAMPLES
from tests.synthetic import read, wet_rows

METEO = SAMPLES["open-meteo, with a daily block"]
NCEI = SAMPLES["asos, from ncei"]


def test_open_meteo_without_its_offset_is_not_read_as_utc():
    text = METEO.text.replace(",3600,", ',"3,600",')
    with pytest.raises(Question, match="offset from UTC"):
        read(text)
    assert wet_rows(read(text, timezone="+01:00")) == METEO.rain


def test_a_zone_that_agrees_with_the_format_is_not_called_unused():
    assert "not used" not in " ".join(read(METEO.text, timezone="+01:00").notes)


def test_open_meteos_showers_are_rain_too():
    head = METEO.head.replace("precipitation (inch)", "rain (inch),showers (inch)")
    halves = replace(METEO, head=head, row=METEO.row + ",{v}", written=0.005, digits=3)
    assert wet_rows(read(halves.text)) == METEO.rain


def test_ncei_asos_east_of_greenwich_is_a_day_ahead():
    guam = replace(NCEI, offset_h=10, begins=samples.BEGINS)
    assert wet_rows(read(guam.text)) == guam.rain


def test_ncei_asos_sets_bracketed_rain_aside_and_rejects_a_garbled_time():
    text = NCEI.text.replace("]  0.21 ", "][ 0.21]").replace("23560556", "23560#56")
    log = read(text)
    assert log.rows.value_mm[log.rows.set_aside > 0] == pytest.approx([0.21 * 25.4])
    assert list(log.rejected) == [1]


def test_ncei_asos_page_1_is_not_read_as_rain():
    with pytest.raises(Refusal):
        read("00001KSYN SYN2021061400000600   0.109 N   0.11 N   261   7\n" * 5)


@pytest.mark.parametrize("nines", ["9999", "99999"])
def test_noaas_nines_open_a_missing_period(nines):
    rows = [("01 01", 1), ("02 01", nines), ("03 00", nines), ("04 00", 2)]
    text = "STATION,DATE,HPCP\n" + "".join(f"A,201106{t}:00,{value}\n" for t, value in rows)
    found = read(text).rows
    assert (found.end_s - found.start_s)[np.isnan(found.value_mm)].sum() == 24 * 3600


def test_noaas_whole_numbers_may_be_tenths_of_a_millimetre():
    metric = replace(SAMPLES["noaa hourly, in hundredths"], written=2.54)
    with pytest.raises(Question, match="names no unit"):
        read(metric.text)
    assert list(wet_rows(read(metric.text, unit="0.1mm")).values()) == [
        0.5,
        3.3,
        5.3,
        3.8,
        0.3,
        1.8,
    ]


def test_noaas_wet_rows_may_happen_to_climb():
    rows = (f"A,2011060{day} 01:00,{max(day - 3, 1) / 10}" for day in range(1, 8))
    log = read("\n".join(["STATION,DATE,HPCP", *rows]))
    assert log.rows.value_mm.sum() == pytest.approx(1.3 * 25.4)


@pytest.mark.parametrize(
    ("names", "day"), [("YEAR-MO-DA", "2021-06-14"), ("Year,Month,Day", "2021,06,14")]
)
def test_noaas_days_are_unfolded_into_quarter_hours(names, day):
    quarters = [f"{hour:02}{minute:02}" for hour in range(24) for minute in (0, 15, 30, 45)]
    head = ",".join(quarter + part for quarter in quarters for part in ("Val", "MF", "QF", "S1"))
    row = ",".join(f"{12 * (quarter == '0115')}, , ,H" for quarter in quarters)
    log = read(f"STNID,{names},Element,{head}\nUS1,{day},QPCP,{row}")
    assert (wet_rows(log), len(log.rows.line)) == ({"2021-06-14 01:15:00": 3.048}, 96)


def test_usgs_rain_keeps_its_own_interval_beside_a_finer_river_level():
    usgs = SAMPLES["usgs"]
    lines = usgs.text.splitlines()
    between = [f"{line[:23]}{int(line[23]) + 1}\tCDT\t3.10\tP\t\t" for line in lines[3:]]
    rows = sorted([*lines[3:], *between, *(line.replace("\tCDT", ":30\tCDT") for line in between)])
    log = read("\n".join([*lines[:3], *rows]))
    assert (wet_rows(log), set(log.rows.interval_s)) == (usgs.rain, {900})


def test_boms_rain_over_several_days_is_set_aside():
    rows = read(SAMPLES["bom, daily"].text.replace("1.4,,Y", "1.4,3,Y")).rows
    assert (rows.end_s - rows.start_s)[rows.set_aside > 0].tolist() == [3 * 86400]


def test_weather_undergrounds_table_gives_its_unit_in_its_cells():
    for unit, total_mm in (("in", 7.62), ("mm", 0.3)):
        rows = read(samples.WUNDERGROUND_TABLE.replace("°in", unit)).rows
        assert (rows.is_counter, rows.value_mm[-1]) == (True, pytest.approx(total_mm))


def test_nasa_power_is_read_only_in_the_unit_of_its_title():
    power = SAMPLES["nasa power, by the hour in mm a day"]
    assert wet_rows(read(power.text.replace("HR,PRECTOTCORR", "hr,prectotcorr"))) == power.rain
    with pytest.raises(Refusal, match="does not give the rain's unit"):
        read(power.text.replace("(mm/day)", ""))
