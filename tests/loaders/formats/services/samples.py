"""One synthetic shower, written as each weather service writes its files."""

from dataclasses import dataclass
from datetime import datetime, timedelta

BEGINS = datetime(2021, 6, 14, 18)  # UTC
TIPS = [0, 0, 2, 13, 21, 15, 1, 0, None, 0, 7, 0]  # None is missing
HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class Sample:
    format: str
    head: str
    row: str  # with `t` for the stamp in the file's zone, `utc`, and `v` for the value
    minutes: int = 60
    missing: str = ""
    tip_mm: float = 0.2
    written: float = 0.2  # what one tip is written as
    digits: int = 1
    stamp: float = 1  # how far through its interval
    offset_h: int = 0
    place: tuple | None = None
    foot: str = ""
    encoding: str = "utf-8"
    decimal: str = "."
    begins: datetime = BEGINS

    @property
    def text(self):
        lines, step = [self.head] if self.head else [], timedelta(minutes=self.minutes)
        for index, tips in enumerate(TIPS):
            utc = self.begins + (index + self.stamp) * step
            value = f"{(tips or 0) * self.written:.{self.digits}f}".replace(".", self.decimal)
            cells = {"t": utc + self.offset_h * HOUR, "utc": utc, "s": seconds(utc)}
            cells |= {"v": self.missing if tips is None else value, "began": utc - step}
            lines.append(self.row.format(**cells, hour=cells["began"].hour + 1))
        return "\n".join([*lines, self.foot])

    @property
    def content(self):
        return self.text.encode(self.encoding)

    @property
    def rain(self):
        step = timedelta(minutes=self.minutes)
        starts = (str(self.begins + index * step) for index in range(len(TIPS)))
        return {
            start: round(n * self.tip_mm, 6) for start, n in zip(starts, TIPS, strict=True) if n
        }


def seconds(moment):
    return round((moment - datetime(1970, 1, 1)).total_seconds())


INCHES = {"tip_mm": 0.254, "written": 0.01, "digits": 2}
DAILY = {"minutes": 1440, "begins": datetime(2021, 6, 14)}
INMET_TITLE = "CODIGO (WMO):;Z001\nLATITUDE:;-12,5\nLONGITUDE:;-45,25\nALTITUDE:;800,0\n"
INMET = {"decimal": ",", "place": (-12.5, -45.25, 0.8), "encoding": "cp1252"}
INMET_RAIN = "PRECIPITAÇÃO TOTAL, HORÁRIO (mm)"
NOAA = "STATION,STATION_NAME,ELEVATION,LATITUDE,LONGITUDE,DATE"
NOAA_ROW = "COOP:1,SYNTHETIC XX US,100,40.5,-90.5,{t:%Y%m%d %H:%M}"
FLAGS = "Measurement Flag,Quality Flag"
USCRN_ROW = "00001 {t:%Y%m%d %H%M} 20210614 0000  3 -110.00  35.00"
BOM_TIME = "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in"
BOM_RAIN = "recipitation since last (AWS) observation"
JMA_TITLE = "ダウンロードした時刻\uff1a2022/01/05 09:00:00\n\n"
JMA = {"offset_h": 9, "encoding": "cp932"}
METEO_PLACE = "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation"
SMHI_TITLE = (
    "Stationsnamn;Stationsnummer\nSyntetisk;1\n\n"
    "Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet);Latitud;Longitud\n"
    "1951-01-01 00:00:00;1993-02-28 23:59:59;87.0;62.0;17.0\n"
    "1995-05-01 00:00:00;2024-09-30 23:59:59;45.0;62.5;17.25\n\n"
)
POWER_TITLE = (
    "-BEGIN HEADER-\nDates (month/day/year): 06/14/2021 through 06/26/2021 in {}\n"
    "Location: Latitude  10.5   Longitude 76.25 \n"
    "PRECTOTCORR     MERRA-2 Precipitation Corrected (mm/day) \n-END HEADER-\n"
)
GRID = {"written": 0.0002, "digits": 4, "place": (10.25, 20.5, None)}

SAMPLES = {
    "dwd 1 min, recent": Sample(
        "dwd_1min",
        "STATIONS_ID;MESS_DATUM;  QN;RS_01;RS_IND_01;eor",
        "   1;{t:%Y%m%d%H%M};    3;  {v};   1;eor",
        minutes=1,
        missing="-999",
    ),
    "dwd 1 min, historical": Sample(
        "dwd_1min",
        "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;QN;RS_01;RTH_01;RWH_01;RS_IND_01;eor",
        "1;{t:%Y%m%d%H%M};{t:%Y%m%d%H%M};3;{v};-999;-999;1;eor",
        minutes=1,
        missing="-999",
    ),
    "dwd 5 min": Sample(
        "dwd_5min",
        "STATIONS_ID;MESS_DATUM;QN_5min;RS_COUNT_05;RS_IND_05;RS_05;eor",
        "1;{t:%Y%m%d%H%M};3;5;1;{v};eor",
        minutes=5,
        missing="-999",
    ),
    "dwd 10 min, before 2000": Sample(
        "dwd_10min",
        "STATIONS_ID;MESS_DATUM;  QN;RWS_DAU_10;RWS_10;RWS_IND_10",
        "1;{t:%Y%m%d%H%M};1;10;{v};1",
        minutes=10,
        missing="-999",
        begins=datetime(1997, 6, 14, 18),
        offset_h=1,
    ),
    "dwd hourly": Sample(
        "dwd_hourly",
        "STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;WRTR;eor",
        "1;{t:%Y%m%d%H};3;{v};1;-999;eor",
        missing="-999",
    ),
    "knmi hourly": Sample(
        "knmi_hourly",
        "# STN  LON(east)  LAT(north)  ALT(m)  NAME\n# 901  5.250  52.500  2.00  Synthetic\n"
        "# HH : tijd (UT; 12 UT=13 MET, 14 MEZT)\n# STN,YYYYMMDD,   HH,   DR,   RH,    P",
        "  901,{began:%Y%m%d},{hour:5},   10,{v:>5},10132",
        written=2,
        digits=0,
        place=(52.5, 5.25, 0.002),
    ),
    "knmi daily": Sample(
        "knmi_daily",
        "# STN,YYYYMMDD,   RH,  RHX",
        "  901,{t:%Y%m%d},{v:>5},    1",
        **DAILY,
        written=2,
        digits=0,
        stamp=0,
    ),
    "inmet since 2019": Sample(
        "inmet",
        f"{INMET_TITLE}Data;Hora UTC;{INMET_RAIN};UMIDADE (%);",
        "{t:%Y/%m/%d;%H%M} UTC;{v};80;",
        **INMET,
    ),
    "inmet until 2018": Sample(
        "inmet",
        f"{INMET_TITLE}DATA (YYYY-MM-DD);HORA (UTC);{INMET_RAIN};UMIDADE (%);",
        "{t:%Y-%m-%d;%H:%M};{v};80;",
        missing="-9999",
        **INMET,
    ),
    "inmet order": Sample(
        "inmet",
        "Codigo Estacao: Z001\nLatitude: -12.5\nLongitude: -45.25\nAltitude: 800\n\n"
        "Data Medicao;Hora Medicao;PRECIPITACAO TOTAL, HORARIO(mm);",
        "{t:%Y-%m-%d;%H%M};{v};",
        missing="null",
        **INMET,
    ),
    "inmet table": Sample(
        "inmet",
        '"Data";"Hora (UTC)";"Temp. Ins. (C)";"Chuva (mm)"',
        '"{t:%d/%m/%Y}";"{t:%H%M}";"22,4";"{v}"',
        decimal=",",
        encoding="utf-8-sig",
        begins=datetime(2021, 3, 4, 1),
    ),
    "meteoswiss 10 min": Sample(
        "meteoswiss_10min",
        "station_abbr;reference_timestamp;tre200s0;rre150z0",
        "SYN;{t:%d.%m.%Y %H:%M};18.0;{v}",
        minutes=10,
        begins=datetime(2021, 3, 4, 1),
    ),
    "meteoswiss hourly, from IDAweb": Sample(
        "meteoswiss_hourly", "\nstn;time;rre150h0", "SYN;{t:%Y%m%d%H};{v}", missing="-"
    ),
    "meteo-france 6 min": Sample(
        "meteofrance_6min",
        "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJHHMN;RR;QRR",
        "01001001;SYNTHETIQUE;45.5;5.25;300;{t:%Y%m%d%H%M};{v};9",
        minutes=6,
        place=(45.5, 5.25, 0.3),
    ),
    "meteo-france hourly, from the API": Sample(
        "meteofrance_hourly",
        "POSTE;DATE;RR1;QRR1;DRR1;QDRR1",
        "01001001;{t:%Y%m%d%H};{v};1;12;2",
        decimal=",",
    ),
    "midas": Sample(
        "midas",
        "Conventions,G,BADC-CSV,1\nlocation,G,51.5,-0.75\nheight,G,74,m\ndata\n"
        "ob_end_time,id,id_type,ob_hour_count,src_id,prcp_amt,prcp_dur,prcp_amt_q",
        "{t},1,RAIN,1,9,{v},NA,9",
        missing="NA",
        foot="end data\n",
        place=(51.5, -0.75, 0.074),
    ),
    "environment agency": Sample(
        "ea_15min",
        "measure,dateTime,date,value,completeness,quality,qcode",
        "s-rainfall-t-900-mm-qualified,{t:%Y-%m-%dT%H:%M:%S},{t:%Y-%m-%d},{v},,Unchecked,",
        minutes=15,
    ),
    "environment agency, daily": Sample(
        "ea_daily",
        "measure,dateTime,date,value,completeness,quality,qcode",
        "s-rainfall-t-86400-mm-qualified,{t:%Y-%m-%dT%H:%M:%S},{t:%Y-%m-%d},{v},Complete,Good,",
        minutes=1440,
        begins=datetime(2021, 6, 14, 9),
        stamp=0,
    ),
    "noaa hourly, in inches": Sample(
        "noaa_hourly",
        f"{NOAA},HPCP,{FLAGS}",
        NOAA_ROW + ",{v}, , ",
        missing="999.99",
        place=(40.5, -90.5, 0.1),
        **INCHES,
    ),
    "noaa hourly, in hundredths": Sample(
        "noaa_hourly",
        f"{NOAA},HPCP,{FLAGS}",
        NOAA_ROW + ",{v},,",
        missing="99999",
        place=(40.5, -90.5, 0.1),
        **INCHES | {"written": 1, "digits": 0},
    ),
    "noaa hourly, metric": Sample(
        "noaa_hourly",
        f"STATION,DATE,HPCP,{FLAGS}",
        "COOP:1,{t:%Y%m%d %H:%M},{v},,",
        missing="25399.75",
        **INCHES | {"written": 0.254, "digits": 3},
    ),
    "noaa 15 min": Sample(
        "noaa_15min",
        f"STATION,DATE,QGAG,{FLAGS},Units,QPCP,{FLAGS},Units",
        "COOP:1,{t:%Y%m%d %H:%M},4.10,[,Q,HT,{v}, , ,HI",
        minutes=15,
        missing="-9999",
        **INCHES,
    ),
    "noaa hourly, as text": Sample(
        "noaa_hourly",
        "STATION STATION_NAME    DATE           HPCP   Measurement Flag Quality Flag\n"
        "------- --------------- -------------- ------ ---------------- ------------",
        "COOP:1  SYNTHETIC XX US {t:%Y%m%d %H:%M} {v}",
        missing="99.99",
        **INCHES,
    ),
    "asos, from ncei": Sample(
        "asos_1min_ncei",
        "",
        "00001KSYN SYN{t:%Y%m%d%H%M}{utc:%H%M}  R- [0000  ] {v:>5}     39971   29.196  29.197",
        minutes=1,
        missing="M",
        offset_h=-6,
        begins=datetime(2021, 6, 14, 5, 55),
        **INCHES,
    ),
    "smhi": Sample(
        "smhi",
        f"{SMHI_TITLE}Datum;Tid (UTC);Nederbördsmängd;Kvalitet;;Tidsutsnitt:",
        "{t:%Y-%m-%d;%H:%M:%S};{v};G",
        minutes=15,
        place=(62.5, 17.25, 0.045),
    ),
    "smhi, daily": Sample(
        "smhi_daily",
        f"{SMHI_TITLE}Från Datum Tid (UTC);Till Datum Tid (UTC);Representativt dygn;"
        "Nederbördsmängd;Kvalitet",
        "{began:%Y-%m-%d %H:%M}:01;{t};{began:%Y-%m-%d};{v};G",
        minutes=1440,
        place=(62.5, 17.25, 0.045),
    ),
    "nasa power, by the hour in mm a day": Sample(
        "nasa_power",
        POWER_TITLE.format("LST") + "YEAR,MO,DY,HR,PRECTOTCORR",
        "{t:%Y,%m,%d,%H},{v}",
        missing="-999",
        written=4.8,
        stamp=0,
        offset_h=5,
        place=(10.5, 76.25, None),
    ),
    "nasa power, by day of the year": Sample(
        "nasa_power",
        POWER_TITLE.format("UTC") + "YEAR,DOY,PRECTOTCORR",
        "{t:%Y,%j},{v}",
        **DAILY,
        missing="-999",
        stamp=0,
        place=(10.5, 76.25, None),
    ),
    "bom, daily": Sample(
        "bom_daily",
        "Product code,Bureau of Meteorology station number,Year,Month,Day,"
        "Rainfall amount (millimetres),Period over which rainfall was measured (days),Quality",
        "IDCJAC0009,000001,{t:%Y,%m,%d},{v},,Y",
        minutes=1440,
        begins=datetime(2021, 6, 14, 9),
    ),
    "jma, daily": Sample(
        "jma_daily",
        f"{JMA_TITLE},甲,甲\n年月日,降水量の合計(mm),降水量の合計(mm)\n,,品質情報",
        "{t.year}年{t.month}月{t.day}日,{v},8",
        minutes=1440,
        begins=datetime(2021, 6, 14, 15),
        stamp=0,
        **JMA,
    ),
    "open-meteo, one model after the present moment": Sample(
        "open_meteo",
        f"{METEO_PLACE}\n50.5,10.25,300.0,3600,Europe/Berlin,CET\n\n"
        "time,precipitation (mm)\n2021-06-14T11:45,9.9\n\n"
        "time,precipitation_probability (%),precipitation_era5 (mm)",
        "{t:%Y-%m-%dT%H:%M},50,{v}",
        offset_h=1,
        place=(50.5, 10.25, 0.3),
    ),
    "open-meteo, daily": Sample(
        "open_meteo_daily",
        f"{METEO_PLACE}\n50.5,10.25,300.0,21600,Asia/Dhaka,GMT+6\n\ntime,precipitation_sum (mm)",
        "{t:%Y-%m-%d},{v}",
        minutes=1440,
        stamp=0,
        offset_h=6,
        place=(50.5, 10.25, 0.3),
    ),
    "uscrn 5 min": Sample(
        "uscrn_5min",
        "",
        USCRN_ROW + "  20.0 {v:>7}" + "  7" * 13,
        minutes=5,
        missing="-9999.0",
        place=(35, -110, None),
    ),
    "uscrn hourly": Sample(
        "uscrn_hourly",
        "",
        USCRN_ROW + "  20.0" * 4 + " {v:>7}" + "  7" * 25,
        missing="-9999.0",
        place=(35, -110, None),
    ),
    "asos": Sample(
        "asos_1min",
        "station,station_name,valid(America/Chicago),ptype,precip",
        "SYN,SYNTHETIC,{t:%Y-%m-%d %H:%M},R,{v}",
        minutes=1,
        missing="M",
        offset_h=-5,
        **INCHES,
    ),
    "usgs": Sample(
        "usgs",
        "# Synthetic\n"
        "agency_cd\tsite_no\tdatetime\ttz_cd\t1_00065\t1_00065_cd\t2_00045\t2_00045_cd\n"
        "5s\t15s\t20d\t6s\t14n\t10s\t14n\t10s",
        "USGS\t01\t{t:%Y-%m-%d %H:%M}\tCDT\t3.10\tP\t{v}\tP",
        minutes=15,
        missing="Eqp",
        offset_h=-5,
        **INCHES,
    ),
    "bom": Sample(
        "bom_1min",
        f"hd,Station Number,{BOM_TIME} Local time,{BOM_TIME} Universal coordinated time,"
        f"P{BOM_RAIN} in mm,Quality of p{BOM_RAIN} value,"
        f"Period over which p{BOM_RAIN} is measured in minutes,#",
        "hd,  1,{t:%Y,%m,%d,%H,%M},{utc:%Y,%m,%d,%H,%M},{v:>6},Y,   1,#",
        minutes=1,
        offset_h=10,
    ),
    "jma": Sample(
        "jma",
        f"{JMA_TITLE},甲,甲,甲,甲,甲\n年月日時,気温(℃),気温(℃),降水量(mm),降水量(mm),降水量(mm)\n"
        ",,品質情報,,品質情報,均質番号",
        "{t:%Y/%m/%d %H:%M:%S},20.1,2,{v},8,1",
        **JMA,
    ),
    "jma, with the time in parts": Sample(
        "jma",
        f"{JMA_TITLE},,,,甲,甲\n年,月,日,時,降水量(mm),降水量(mm)\n,,,,,品質情報",
        "{t:%Y,%m,%d,%H},{v},8",
        **JMA,
    ),
    "gsdr": Sample(
        "gsdr",
        "Station ID: XX_1\nLatitude: 50.5\nLongitude: 10.25\nStart datetime: 2021061420\n"
        "Elevation: 590m\nNew Timestep: 1hr\nNew Units: mm\nTime Zone: CET\n"
        "Daylight Saving info: NA\nNo data value: -777\nOther: ",
        "{v}",
        missing="-777",
        place=(50.5, 10.25, 0.59),
    ),
    "open-meteo, with a daily block": Sample(
        "open_meteo",
        f"{METEO_PLACE}\n50.5,10.25,300.0,3600,Europe/Berlin,CET\n\ntime,precipitation (inch)",
        "{t:%Y-%m-%dT%H:%M},{v}",
        missing="NaN",
        offset_h=1,
        foot="\ntime,precipitation_sum (inch)\n2021-06-14,0.52\n",
        place=(50.5, 10.25, 0.3),
        **INCHES,
    ),
    "era5": Sample(
        "era5", "valid_time,t2m,tp,latitude,longitude", "{t},290,{v},10.25,20.5", **GRID
    ),
    "imerg, over an area": Sample(
        "imerg",
        'Title:,"Synthetic"\nFill Value (mean_GPM_3IMERGHH_07_precipitation):, -9999.9\n\n'
        "time, mean_GPM_3IMERGHH_07_precipitation",
        "{t},{v}",
        minutes=30,
        missing="-9999.9",
        tip_mm=0.37,
        written=0.74,
        digits=2,
        stamp=0,
    ),
    "imerg, daily at a point": Sample(
        "imerg_daily",
        "prod_name,GPM_3IMERGDF.07\nunit,mm/day\nlat,10.25\nlon,20.5\n\nTimestamp (UTC),Data",
        "{t:%Y-%m-%d %H:%M},{v}",
        **DAILY,
        missing="-9999.9",
        stamp=0,
        place=(10.25, 20.5, None),
    ),
    "netatmo": Sample(
        "netatmo",
        'Name;Long;Lat;ModuleName;ModuleType\n"Synthetic";10.25;50.5;"Gauge";"Rain gauge"\n'
        'Timestamp;"Timezone : Europe/Berlin";sum_rain',
        '{s};"{t:%Y/%m/%d %H:%M:%S}";{v}',
        minutes=30,
        stamp=0.5,
        offset_h=2,
        place=(50.5, 10.25, None),
    ),
    "netatmo, each reading": Sample(
        "netatmo_readings",
        'Timestamp;"Timezone : Europe/Berlin";Rain',
        '{s};"{t:%Y/%m/%d %H:%M:%S}";{v}',
        minutes=5,
        offset_h=2,
    ),
    "usgs, by minute of the day": Sample(
        "usgs_minutes",
        "NAME\tYEAR\tMONTH\tDAY\tMINUTE\tVALUE\n16\t12N\t12N\t12N\t12N\t12N",
        "PPT\t{t:%Y\t%m\t%d}\t{t.minute}\t{v}",
        minutes=4,
        begins=datetime(2021, 6, 14),
        **INCHES,
    ),
}

# These have no row for each interval. Each says beside it what it holds.
NOAA_PERIODS = f"STATION,DATE,HPCP,{FLAGS}\n" + "".join(
    f"COOP:1,{row}\n"
    for row in [
        "20110601 01:00,0.00,g,",
        "20110602 14:00,0.10,,",
        "20110603 01:00,999.99,a,",  # 48 h with one total
        "20110605 00:00,2.00,A,",
        "20110606 05:00,4.00,,Q",
        "20110610 01:00,999.99,[,",  # 120 h missing
        "20110615 00:00,999.99,],",
        "20110801 01:00,0.30,,",  # July's 744 h have no row
    ]
)
DWD_RUNS = "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;QN;RS_01;eor\n" + "".join(
    f"1;20210614{first};20210614{last};3;{mm};eor\n"
    for first, last, mm in [
        ("0001", "1000", 0),
        ("1001", "1003", 0.5),  # in each of three minutes
        ("1004", "1103", -999),
        ("1104", "2000", 0),
    ]
)
BREAKPOINTS = "DT_1,PRECIP\n" + "".join(
    f"2021-06-14T{time}:00Z,{tips * 0.254}\n"
    for time, tips in [
        *[("01:00", 0), ("01:30", 1), ("01:31", 2), ("01:32", 4), ("01:33", 1), ("01:53", 1)],
        *[("09:00", 0), ("09:40", 1), ("09:41", 2), ("09:42", 1)],
    ]
)
# Uploads come five or six minutes apart, and the rain falls in the longer steps.
UPLOADS = list(
    zip(
        [1, 6, 11, 17, 22, 27, 33, 38, 43, 48, 53],
        [0, 0, 0, 20, 20, 20, 30, 30, 30, 30, 30],
        strict=True,
    )
)
WUNDERGROUND = "\nTime,HourlyPrecipIn,dailyrainin,DateUTC<br>\n" + "".join(
    f"2021-06-14 10:{minute:02}:00,0.50,{total / 100},2021-06-14 14:{minute:02}:00,\n<br>\n"
    for minute, total in UPLOADS
)
WUNDERGROUND_TABLE = "Date,Time,Precip. Rate.,Precip. Accum.\n" + "".join(
    f"2021-06-14,10:{minute:02} AM,0.50\xa0°in,{total / 100}\xa0°in\n" for minute, total in UPLOADS
)
BOM_SINCE_9AM = (
    f"hm,Station Number,{BOM_TIME} Local time,{BOM_TIME} Local standard time,"
    "Precipitation since 9am local time in mm,Quality of precipitation since 9am local time\n"
) + "".join(
    f"hm,1,2021,01,14,{hour + 1},00,2021,01,14,{hour},00,{total},Y\n"
    for hour, total in enumerate([0, 0, 1.2, 4, 4, 4], 10)
)
NOAA_DAYS = "\n".join(
    [
        "STATION,LATITUDE,LONGITUDE,DATE,"
        + ",".join(f"HR{hour:02}{part}" for hour in range(24) for part in ("Val", "MF", "QF"))
        + ",DlySum",
        "US1,40.5,-90.5,2021-06-14,0,g,,12,,,-9999,a,,-9999,.,,90,A,A,500,,X,"
        + "0,Z,," * 18
        + "12",
    ]
)
OTHERS = {
    "noaa_hourly": NOAA_PERIODS,
    "noaa_hpd": NOAA_DAYS,
    "dwd_1min": DWD_RUNS,
    "weppcliff": BREAKPOINTS,
    "wunderground": WUNDERGROUND,
    "wunderground_metric": WUNDERGROUND.replace("dailyrainin", "dailyrainMM"),
    "wunderground_table": WUNDERGROUND_TABLE,
    "bom_since_9am": BOM_SINCE_9AM,
}
