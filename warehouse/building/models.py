"""Runs the models: through dbt, or as the script that dbt wrote the last time."""

from dataclasses import dataclass
from pathlib import Path

import warehouse
from warehouse import progress
from warehouse.building import faults, project, replay
from warehouse.building.built_tables import Built
from warehouse.building.dbt_runner import Dbt
from warehouse.building.script import Script
from warehouse.errors import RainfadeError
from warehouse.folder import Folder
from warehouse.settings.engine import Engine
from warehouse.storage.drafts import Draft


@dataclass(frozen=True)
class Models:
    folder: Folder
    engine: Engine
    through_dbt: bool = False

    def build_ours(self, database: Path) -> list[Built]:
        dbt = Dbt(self.folder, database, self.engine)
        with progress.bar("Building") as bar:
            if project.has_own_macros(self.folder):
                return dbt.build("--exclude", project.OWN, progress=bar.show)
            if self.through_dbt or not (script := Script.kept()):
                return dbt.record("--exclude", project.OWN, progress=bar.show)[0]
            with Draft(database).connect() as connection:
                self.engine.apply(connection)
                warehouse.register(connection)
                try:
                    replay.run(connection, script, bar.show)
                except replay.StepFailed as error:
                    raise RainfadeError(f"{error}\n{faults.UNPUBLISHED}") from None
        return script.tables

    def build_own(self, database: Path) -> list[Built]:
        """Always through dbt, since a user's model may depend on the data, or be Python."""
        if not project.own_files(self.folder):
            return []
        with progress.bar("Building your models") as bar:
            dbt = Dbt(self.folder, database, self.engine)
            return dbt.build("--select", project.OWN, progress=bar.show)
