"""The false alarms of the checks: what they say of each real record of three months or more.

Run `python -m benchmarks.checks`.
"""

import tempfile
from pathlib import Path

import warehouse
from benchmarks import conversion, cuts
from tests.workspace import SHARED, Workspace

# Goiania and Germany have their places in their files. Those of the last five are not known.
RECORDS = [
    *cuts.RECORDS,
    ("maputaland_vasi", "toa5_vasi"),
    ("oklahoma", "cumulative_oklahoma"),
    ("bodega", "rd80_bodega_bay"),
    ("massachusetts", "services/ASOS*"),
    ("goiania", "services/INMET*"),
    ("germany", "services/DE_*"),
    ("usgs", "services/peaceful*"),
    ("workbook", "workbooks/*Interval.xlsx"),
    *((f"nps_{n}", f"hobo_utah/*{n}*", "--tip-mm", "0.254") for n in ("h01", "A03", "A08")),
]
PLACES = conversion.PLACES | {
    "oklahoma": (34.8, -96.7),
    "bodega": (38.3, -123.1),
    "massachusetts": (42.2, -71.1),
}
_TABLES = (
    """select station_id, round(observed_days) as days, is_fit, r001_ratio, total_ratio
    from design_rain""",
    """select check_name, count(*) as made, min(measure), max(measure),
        list(station_id || ' ' || verdict) filter (finding is not null) as alarms
    from rain_checks where verdict != 'not_made' group by all order by all""",
    "from rain_dry_spells",
    """select distinct station_id, interval_s, step_s, tip_mm from intermediate.int_gauge_blocks
    where is_spread or step_s != interval_s""",
)


def build(folder: Workspace) -> None:
    lines = ["statistics = { integration_s = [60], frequencies_ghz = [20] }"]
    for station, files, *options in RECORDS:
        folder.run("load", SHARED / "data" / files, "--station", station, *options)
        if place := PLACES.get(station.split("_")[0]):
            lines.append("stations.{} = {{ lat_deg = {}, lon_deg = {} }}".format(station, *place))
    folder.write("rainfade.toml", "\n".join(lines))
    folder.run("build")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as root:
        build(folder := Workspace(Path(root)))
        with warehouse.connect(folder.database) as connection:
            for query in _TABLES:
                print(connection.sql(query).df().to_string(index=False, float_format="%.2f"), "\n")
