"""A user's folder of synthetic logs, with every kind of `raw` row and things of the user's own."""

import numpy as np

from tests.synthetic import gauge, parsivel_counts, rd80, stamps, table, tip_log

SETTINGS = """\
# Every station, link and figure here is synthetic.
[statistics]
integration_s = [60, 300, 3600]
frequencies_ghz = [20]

[quality]
max_rain_rate_mm_h = 350

[engine]
threads = 2

[stations.gauge]
lat_deg = 50
lon_deg = 5
altitude_km = 0.2
timezone = "Europe/Brussels"
seasons = { wet = "10-01", dry = "04-01" }
exclude = [{ start = 2021-01-12, end = 2021-01-13, reason = "funnel blocked" }]

[stations.counter]
donor = "gauge"

[stations.paper]
lat_deg = -29.87
lon_deg = 30.97

[links.slant]
station = "paper"
frequency_ghz = 12.6
polarization = "circular"
satellite_lon_deg = 68.5
fade_margin_db = 10

[links.hop]
station = "gauge"
frequency_ghz = 23
polarization = "H"
length_km = 6
fade_margin_db = 20

[links.mapped]
lat_deg = 10
lon_deg = 10
frequency_ghz = 30
polarization = 30
elevation_deg = 40
rain = "maps"
"""
OWN_MODEL = """\
select station_id, p838_specific_attenuation(r001_mm_h, 20, 0, 0) as specific_db_km
from {{ ref('stations') }}
"""
OWN_TABLE_AND_VIEW = """
    create table my_sites as select 'gauge' as station_id, 'On the roof' as remark;
    create view my_rain as
    select remark, sum(rain_mm) as rain_mm
    from my_sites inner join monthly_rain using (station_id)
    group by all
"""


def _shower(day, step_min=1):
    minutes = range(0, 60, step_min)
    return {f"{day}T05:{n:02}": round(step_min * (1 + n % 7) / 10, 1) for n in minutes}


def _minutes(first, last, wet_day):
    return gauge(first, last, _shower(wet_day), without=[(f"{first}T09", f"{first}T10")])


def _counter():
    moments = stamps("2021-01-05", "2021-01-09", 300)
    steps = np.where(np.arange(len(moments)) % 288 // 12 == 6, 0.6, 0)
    return table(moments, np.cumsum(steps).round(1), "time,total_rain_mm")


def _parsivel():
    cells = ";".join(parsivel_counts({(9, 21): 40, (13, 23): 9}))
    return "".join(f"2021-01-06 05:0{minute}:00;{cells}\n" for minute in range(1, 6))


def _signal():
    moments = stamps("2021-01-05", "2021-01-08")
    cells = np.full(len(moments), "10,-40", dtype=object)
    cells[1680:1700], cells[1700], cells[3000] = "12,-47.5", "12,unlocked", ","
    return table(moments, cells, "time,tsl_dbm,rsl_dbm")


def loads():
    """Each file's name, its content and its options, in the order in which they are loaded."""
    spectra = [{6: 40 + n, 8: 29 + 3 * n, 10: 2 * n} for n in range(12)]
    first = _minutes("2021-01-05", "2021-01-15", "2021-01-06")
    yield "minutes.csv", first + "2021-01-15 00:00:00,broken\n", "--station gauge"
    # A logger that reuses its file's name.
    yield "minutes.csv", _minutes("2021-01-14", "2021-01-20", "2021-01-18"), "--station gauge"
    yield "counter.csv", _counter(), "--station counter --measure cumulative --stamp end"
    yield "tips.csv", tip_log("2021-01-01", [60, 100, 500, 530], until_s=9000), "--station tips"
    wet = table(stamps("2021-01-01", "2021-01-03")[np.r_[5:20, 2000:2010]], 0.01, "time,rain")
    yield "wet.csv", wet, "--station wet --wet-only --unit in --measure depth --interval 1min"
    yield "rd80.txt", rd80("2021-01-06", spectra), "--station drops"
    yield "parsivel.txt", _parsivel(), "--station laser --telegram time,93"
    curve = "percent_time,1-min rain rate (mm/h)\n1,5.8\n0.1,23.2\n0.01,59.5\n0.001,110\n"
    yield "curve.csv", curve, "--station paper"
    yield "signal.csv", _signal(), "--link hop"
    yield "fades.csv", "percent_time,attenuation_db\n1,1\n0.1,4\n0.01,11\n", "--link slant"
