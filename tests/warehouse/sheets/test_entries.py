"""However people save a sheet of links, its rows give the same settings."""

import openpyxl
import pytest

from warehouse.errors import RainfadeError
from warehouse.settings.links import Link
from warehouse.settings.stations import Station
from warehouse.sheets import entries

HEADER = "link_id,lat_deg,lon_deg,frequency_ghz,polarization,length_km,availability_pct"
PLAIN = f"{HEADER}\n07,51.5,-0.14,23,V,8.25,99.9\n"
HOP = {"lat_deg": 51.5, "lon_deg": -0.14, "frequency_ghz": 23, "polarization": "V"}
EXPECTED = Link(**HOP, length_km=8.25, availability_pct=99.9)


def read(here, content, model=Link, id_key="link_id", **defaults):
    return entries.read(here.write("sheet.csv", content), model, id_key, defaults)


def workbook(here, *sheets):
    book = openpyxl.Workbook()
    book.active.append(["Notes on this workbook"])
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        sheet["G2"].number_format = "0.00%"
    book.save(here.root / "sheet.xlsx")
    return entries.read(here.root / "sheet.xlsx", Link, "link_id")


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.upper(),
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        "sep=;\n" + PLAIN.replace(",", ";").replace(".", ","),
        "Our network, 2024\n\n" + PLAIN + ",,,,,,\n",
        PLAIN.replace(",", " , ").replace("-", "\u2212").replace("99.9", "99.9 %"),
        PLAIN.replace("frequency_ghz", "Frequency (GHz)").replace("ization", "isation"),
        PLAIN.replace("availability_pct", "Availability %").replace("link_id", "Link ID"),
        f'Remark,{HEADER}\n"two, and\nthree",07,51.5°,-0.14,23,v,8.25,99.9\n'.encode("cp1252"),
    ],
)
def test_a_saved_form_reads_as_the_plain_one(here, content):
    (entry,) = read(here, content).entries
    assert (entry.id, entry.settings, entry.fault) == ("07", EXPECTED, None)


def test_a_workbooks_percentage_is_what_its_cell_shows(here):
    (entry,) = workbook(here, [HEADER.split(","), [7, 51.5, -0.14, 23, "V", 8.25, 0.999]]).entries
    assert (entry.id, entry.settings) == ("7", EXPECTED)


def test_a_formula_without_a_value_is_not_an_empty_cell(here):
    (entry,) = workbook(here, [HEADER.split(","), [7, 51.5, 0, 23, "V", 8, "=99+0.9"]]).entries
    assert "availability_pct: '=99+0.9'" in entry.fault


def test_true_is_not_the_number_one(here):
    (entry,) = workbook(here, [HEADER.split(","), [7, 51.5, 0, 23, "V", True, 0.999]]).entries
    assert "length_km: 'True'" in entry.fault


@pytest.mark.parametrize("place", ["51.5,0", "51,0"])
def test_a_list_parted_by_a_comma_is_not_one_decimal_number(here, place):
    header = "lat_deg,lon_deg,frequency_ghz,polarization,elevations_deg,elevation_shares_pct"
    (entry,) = read(here, f'{header},orbit_km\n{place},20,H,"30,60","40,60",550').entries
    assert "elevations_deg: 30,60 could be one number or several" in entry.fault


def test_either_hand_of_circular_polarisation_is_a_tilt_of_45_degrees(here):
    rows = read(here, f"{HEADER}\na,1,1,23,RHCP,8,\nb,1,1,23,lhcp,8,").entries
    assert [row.settings.polarization for row in rows] == [45, 45]


def test_two_sheets_of_links_in_one_workbook_are_refused(here):
    rows = [HEADER.split(","), [7, 51.5, -0.14, 23, "V", 8.25, 0.999]]
    with pytest.raises(RainfadeError, match="both have such a table"):
        workbook(here, rows, rows)


def test_a_number_as_polarization_is_a_tilt_and_a_letter_is_the_satellites(here):
    named, tilted = read(here, PLAIN + "08,51.5,-0.14,23,90,8,99.9").entries
    assert (named.settings.linear_polarization, tilted.settings.linear_polarization) == ("V", None)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("b,51.5,0,23000,V,8,", "Give it in GHz"),
        ("b,51.5,0,,V,8,", "frequency_ghz: this setting is required"),
        ("b,51.5,0,23,V,,", "give exactly one of"),
        ("b,51.5,0,23,V,8,5,99.9", "8 cells under 7 headers"),
        ('b,51.5,0,23,V,"1,250",', "could be in thousands"),
        ("b,51.5 S,0,23,V,8,", "lat_deg: '51.5 S'"),
        ("07,51.5,0,23,V,8,", "line 2 is named '07' too"),
    ],
)
def test_a_bad_row_has_its_line_and_its_reason_and_stops_no_other(here, row, reason):
    good, bad = read(here, f"{PLAIN}\n{row}").entries
    assert (good.settings, bad.settings) == (EXPECTED, None)
    assert (bad.where.endswith("sheet.csv, line 4"), reason in bad.fault) == (True, True)


def test_a_default_fills_only_empty_cells(here):
    rows = read(here, PLAIN + "b,1,1,23,V,8,", availability_pct=99.5).entries
    assert [row.settings.availability_pct for row in rows] == [99.9, 99.5]


def test_lists_words_and_switches_are_read_from_cells(here):
    header = "lat_deg,lon_deg,frequency_ghz,polarization,elevations_deg,elevation_shares_pct"
    (entry,) = read(
        here, f"{header},power_control,direction\n1,1,20,H,30;60,40 60,Yes,UPLINK"
    ).entries
    link = entry.settings
    assert (link.elevations_deg, link.elevation_shares_pct) == ((30, 60), (40, 60))
    assert (entry.id, link.power_control, link.direction) == ("line 2", True, "uplink")


@pytest.mark.parametrize(
    ("header", "meant"),
    [("fade_margin", "fade_margin_db"), ("Altitude (m)", "altitude_km"), ("Owner", None)],
)
def test_a_column_that_looks_like_a_setting_is_named(here, header, meant):
    doubts = read(here, f"{HEADER},{header}\n07,51.5,0,23,V,8,99.9,5").doubts
    assert [meant in doubt for doubt in doubts] == ([True] if meant else [])


def test_a_sheet_of_stations(here):
    content = "Station_ID;Lat_deg;Lon_deg;Timezone\nhome;-29,87;30,97;Africa/Johannesburg"
    (entry,) = read(here, content, Station, "station_id").entries
    assert entry.id == "home"
    assert entry.settings == Station(lat_deg=-29.87, lon_deg=30.97, timezone="Africa/Johannesburg")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b\n1,2", "rainfade init --links"),
        (HEADER, "no rows"),
        (f"{HEADER},LAT_DEG\n1", "two columns are both lat_deg"),
        (b"PK\x03\x04 cut short", "damaged"),
        ("", "empty"),
        (f'{HEADER},remark\na,1,1,23,V,8,,"12 dish\nb,1,1,23,V,8,,', "line 2: a quote is never"),
    ],
)
def test_a_file_that_is_no_sheet_says_what_to_do(here, content, message):
    with pytest.raises(RainfadeError, match=message):
        read(here, content)
