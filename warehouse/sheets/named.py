"""Adds the rows of the sheets that `rainfade.toml` names to its own links and stations."""

from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from warehouse.folder import Folder
from warehouse.settings import Settings
from warehouse.settings import file as settings_file
from warehouse.settings.links import Link
from warehouse.settings.stations import Station
from warehouse.sheets import entries
from warehouse.sheets.entries import Model


def read_settings(folder: Folder) -> Settings:
    """With the good rows of its sheets."""
    return NamedSheets(settings_file.read(folder.settings), folder.root).settings


@dataclass
class NamedSheets:
    """A bad row is left out. `faults` then has its place and its reason."""

    written: Settings
    base: Path
    faults: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._where: dict[tuple[str, str], str] = {}
        named, written = self.written.sheets, self.written
        self.settings = written.model_copy(
            update={
                "stations": self._added(written.stations, named.stations, Station, "station_id"),
                "links": self._added(written.links, named.links, Link, "link_id"),
            }
        )

    def screened(self, connection: duckdb.DuckDBPyConnection) -> Settings:
        """Less the rows that do not fit what is loaded."""
        if not self._where:  # no sheet gave a row
            return self.settings
        from warehouse.sheets import screening  # slow to import, and only a build needs it

        places, stations = screening.places(connection, self.settings), dict(self.settings.stations)
        for id_, station in self.settings.stations.items():
            where = self._where.get(("station_id", id_))
            if where and station.donor and station.donor not in places.keys() - {id_}:
                self.faults.append(
                    f"{where}: there is no other station {station.donor!r}. Load it."
                )
                stations[id_] = station.model_copy(update={"donor": None})
        links = dict(self.settings.links)
        for id_, fault in screening.faults(self.settings.links, places).items():
            if where := self._where.get(("link_id", id_)):
                self.faults.append(f"{where}: {fault}")
                del links[id_]
        return self.settings.model_copy(update={"links": links, "stations": stations})

    def _added(
        self, written: dict[str, Model], paths: tuple[str, ...], model: type[Model], id_key: str
    ) -> dict[str, Model]:
        found = dict(written)
        for path in paths:
            sheet = entries.read(self.base / Path(path).expanduser(), model, id_key)
            self.doubts += sheet.doubts
            for entry in sheet.entries:
                if entry.settings and entry.id not in found and not entry.is_unnamed:
                    found[entry.id], self._where[id_key, entry.id] = entry.settings, entry.where
                    continue
                other = self._where.get((id_key, entry.id), "rainfade.toml")
                taken = f"{entry.id!r} is also in {other}. Keep one of them."
                unnamed = f"it has no {id_key}. Give it one."
                fault = entry.fault or (unnamed if entry.is_unnamed else taken)
                self.faults.append(f"{entry.where}: {fault}")
        return found
