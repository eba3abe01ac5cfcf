import json
import re

import pytest

from tests.workspace import ROOT
from warehouse.errors import RainfadeError
from warehouse.settings import file as settings_file
from warehouse.settings.links import Link

PAGE = (ROOT / "docs" / "links.md").read_text(encoding="utf-8")
LINK = "[links.a]\nfrequency_ghz = 5\npolarization = 'V'\n"


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("length_km = 3", "give a station, or lat_deg and lon_deg"),
        ("length_km = 3\nlat_deg = 4", "give both lat_deg and lon_deg"),
        ("length_km = 3\nstation = 's'\nk = 0.1", "give both k and alpha"),
        ("length_km = 3000\nstation = 's'", "length_km: 3000 should be less"),
        ("length_km = 3\nstation = 's'\ndiversity_km = 5", "diversity_km is for a path to a sat"),
        ("elevation_deg = 30\nstation = 's'\nscale_to_ghz = 20", "from 7 to 55 GHz"),
    ],
)
def test_an_incomplete_link_is_explained(here, rest, message):
    with pytest.raises(RainfadeError, match=f"links.a.*{message}"):
        settings_file.read(here.write("rainfade.toml", LINK + rest))


def test_the_manuals_example_is_valid(here):
    (example,) = re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL)
    assert settings_file.read(here.write("rainfade.toml", example)).links.keys() == {
        "is20",
        "harbour",
    }


def test_the_manual_has_every_setting_and_its_real_default():
    assert [name for name in Link.model_fields if f"`{name}`" not in PAGE] == []
    stated = dict(re.findall(r"\n\| `(\w+)` \| `([^`]*)` \|", PAGE))
    link = Link(station="s", frequency_ghz=20, polarization="H", length_km=1)
    defaults = link.model_dump(mode="json", exclude_none=True, exclude={"exclude"})
    assert {name: json.loads(value) for name, value in stated.items()} == {
        name: value for name, value in defaults.items() if name not in link.model_fields_set
    }
