import re

import pytest

from warehouse.settings import file as settings_file

LINK = "[links.a]\nstation = 's'\nfrequency_ghz = 20\n"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("[stations.s]\nlatitude_deg = 3", "stations.s.latitude_deg: .*Did you mean lat_deg"),
        ("[stations.s]\nlat_deg = 3", "stations.s: give both lat_deg and lon_deg"),
        (
            "[stations.s]\nlat_deg = 95\nlon_deg = 0",
            "lat_deg: 95 should be less than or equal to 90",
        ),
        ("[stations.s]\ntimezone = 'Mars/Olympus'", "timezone: 'Mars/Olympus' is not a time zone"),
        ("[seasons]\nwet = '02-30'", "seasons.wet: '02-30' is not a first day"),
        ("[[sources]]\npath = 'a'\nunit = 'ft'", r"sources\[1\].unit: 'ft' should be 'mm' or 'in'"),
        (LINK + "elevation_deg = 30", "links.a.polarization: this setting is required"),
        (LINK + "polarization = 'V'", "links.a: give exactly one of"),
        (LINK + "polarization = 'V'\nelevation_deg = 30", "there is no station 's'"),
        ("[stations.s]\ntimezone = UTC", "line 2"),
    ],
)
def test_a_faulty_setting_is_located(here, settings, message):
    here.write("rainfade.toml", settings + "\n[stations.other]")
    outcome = here.attempt("build")
    assert outcome.code == 1
    assert re.search(f"rainfade.toml: .*{message}", outcome.err)


def test_init_writes_settings_that_are_valid_once_uncommented(here):
    here.run("init")
    path = here.root / "rainfade.toml"
    path.write_text(re.sub(r"(?m)^# (?=\[|\w+ = )", "", path.read_text()))
    assert settings_file.read(path).links["is20"].polarization == 90
    assert here.attempt("init").code == 1


def test_a_station_keeps_the_folders_settings_where_it_has_none(here):
    path = here.write(
        "rainfade.toml",
        "[quality]\nbounce_s = 2\nstuck_hours = 3\n[stations.s.quality]\nbounce_s = 0",
    )
    quality = settings_file.read(path).station("s").quality
    assert (quality.bounce_s, quality.stuck_hours) == (0, 3)


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("[stations.s]\nlatitude = 1", "Did you mean lat_deg?"),
        ("[stations.s]\nlongitude = 1", "Did you mean lon_deg?"),
        ("[stations.s]\naltitude_km = 176", "kilometres, not metres"),
        ("[stations.s]\nlat_deg = -29,87", "decimal point"),
        ("[sources]\npath = 'logs'", "double brackets"),
    ],
)
def test_a_common_slip_gets_the_hint_that_fits_it(here, text, hint):
    here.write("rainfade.toml", text)
    assert hint in here.attempt("build").err
