"""What `rainfade.toml` may say."""

from pydantic import Field, ValidationInfo, field_validator

from loaders.options import Identifier, LoadOptions
from loaders.records import Owner
from warehouse.settings.engine import Engine
from warehouse.settings.links import Link
from warehouse.settings.section import Section
from warehouse.settings.stations import Quality, Seasons, Station, Statistics


class Source(LoadOptions):
    path: str

    @field_validator("format")
    @classmethod
    def _known_format(cls, name: str | None, others: ValidationInfo) -> str | None:
        if name is not None:
            from loaders import formats  # slow to import, and most sources name no format

            formats.check(name, Owner(others.data.get("station"), others.data.get("link")))
        return name


class Settings(Section):
    stations: dict[Identifier, Station] = Field(default_factory=dict)
    sources: tuple[Source, ...] = ()
    links: dict[Identifier, Link] = Field(default_factory=dict)
    seasons: Seasons = Field(default_factory=dict)
    statistics: Statistics = Statistics()
    quality: Quality = Quality()
    engine: Engine = Engine()

    @property
    def timezones(self) -> dict[Owner, str]:
        """The zones of the stations that have one, and of their links."""
        zones = {Owner(id_): each.timezone for id_, each in self.stations.items() if each.timezone}
        return zones | {
            Owner(link_id=id_): zones[Owner(link.station)]
            for id_, link in self.links.items()
            if Owner(link.station) in zones
        }

    def station(self, station_id: str) -> Station:
        """A station's settings, with the folder's wherever it has none of its own."""
        own = self.stations.get(station_id, Station())
        sections = {
            name: getattr(self, name).model_copy(
                update=getattr(own, name).model_dump(exclude_unset=True)
            )
            for name in ("statistics", "quality")
        }
        return own.model_copy(update={"seasons": own.seasons or self.seasons, **sections})
