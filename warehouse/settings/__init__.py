"""What `rainfade.toml` may say."""

from pydantic import Field, TypeAdapter, ValidationInfo, field_validator

from loaders.declarations import Declaration
from loaders.options import Identifier, Texts
from loaders.records import Owner
from warehouse.settings.engine import Engine
from warehouse.settings.links import Link
from warehouse.settings.section import Section
from warehouse.settings.sources import FormatName, Source
from warehouse.settings.stations import Quality, Seasons, Station, Statistics

__all__ = ["Settings", "Source"]


class Sheets(Section):
    """Spreadsheets with more links and stations, one to a row."""

    links: Texts = ()
    stations: Texts = ()


class Settings(Section):
    stations: dict[Identifier, Station] = Field(default_factory=dict)
    formats: dict[FormatName, Declaration] = Field(default_factory=dict)
    sources: tuple[Source, ...] = ()
    links: dict[Identifier, Link] = Field(default_factory=dict)
    seasons: Seasons = Field(default_factory=dict)
    statistics: Statistics = Statistics()
    quality: Quality = Quality()
    engine: Engine = Engine()
    sheets: Sheets = Sheets()

    @field_validator("sources", mode="before")
    @classmethod
    def _with_own_formats(cls, sources: object, others: ValidationInfo) -> tuple[Source, ...]:
        own = others.data.get("formats")
        return TypeAdapter(tuple[Source, ...]).validate_python(sources, context=own)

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
