"""Sheets to fill in, each with synthetic rows that show how."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from warehouse.errors import UsageError

LINKS = (
    (
        *("link_id", "lat_deg", "lon_deg", "altitude_km", "frequency_ghz", "polarization"),
        *("satellite_lon_deg", "elevation_deg", "length_km", "availability_pct", "fade_margin_db"),
    ),
    ("example_satellite", -29.87, 30.97, None, 12.6, "V", 68.5, None, None, 99.9, 8),
    ("example_slant", 6.45, 3.39, None, 20, "circular", None, 45, None, 99.5, None),
    ("example_hop", 51.5, -0.14, None, 23, "H", None, None, 8, 99.99, 35),
)
STATIONS = (
    ("station_id", "lat_deg", "lon_deg", "altitude_km", "timezone"),
    ("example", -29.87, 30.97, 0.176, "Africa/Johannesburg"),
)


def content(rows: Sequence[Sequence[object]], path: Path) -> bytes:
    """The file, in the format that its name says."""
    if path.suffix.lower() == ".csv":
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        return text.getvalue().encode()
    if path.suffix.lower() != ".xlsx":
        raise UsageError(f"{path}: give the sheet a name that ends in .xlsx or .csv.")
    import xlsxwriter  # slow to import

    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
        sheet.autofit()
        sheet.freeze_panes(1, 1)
    return packed.getvalue()
