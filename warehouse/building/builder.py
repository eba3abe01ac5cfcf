"""Decides how much has to be built, and builds it."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import duckdb

from loaders.landing.summary import Summary
from warehouse import loading, progress
from warehouse.building import dbt_runner, partial, parts, project
from warehouse.errors import RainfadeError
from warehouse.folder import DATABASE_NAME, Folder
from warehouse.settings import Settings, tables
from warehouse.storage.drafts import Draft

_BUILD = ["build", "--full-refresh", "--exclude-resource-type", "unit_test"]
# With less to keep than this, moving rows between warehouses is not worth its while.
_LEAST_KEPT_SHARE = 0.3


@dataclass
class Builder:
    draft: Draft
    folder: Folder
    settings: Settings

    def __post_init__(self) -> None:
        # Taken first, so that a file which is edited during the build is built next time.
        self._settings_sha256 = self.folder.settings_sha256()
        self._code, self._own = project.our_digest(), project.own_digest(self.folder)

    def prepare(self) -> Summary:
        """Bring `raw` and the settings' tables up to date. Returns the files read again."""
        reread = loading.follow_timezones(self.draft, self.settings)
        with self.draft.connect() as connection:
            has_files = connection.execute("from raw.files limit 1").fetchall()
            has_settings = self.settings.stations or self.settings.links
            if not (has_files or has_settings or self.folder.database.exists()):
                raise RainfadeError(
                    f"{self.folder.root.absolute()}: nothing is loaded here. Run rainfade load"
                    " first, or add [[sources]] to rainfade.toml and use rainfade run."
                )
            tables.write(connection, self.settings)
        return reread

    def build(self, in_full: bool = False) -> list[str]:
        """Run the models and data tests of whatever is out of date. Returns the parts built."""
        with self.draft.connect() as connection:
            query = "select is_built, settings_sha256, c.* from meta.warehouse, meta.built_code c"
            is_built, settings_sha256, code, own = connection.execute(query).fetchall()[0]
            parts.survey(connection)
            outdated = parts.outdated(connection)
            in_full |= code != self._code
            in_full |= bool(outdated) and parts.kept_share(connection) < _LEAST_KEPT_SHARE
        if in_full or (outdated and not self._build_parts()):
            self._dbt(self.draft.path)
            outdated = ["everything"]
        elif (outdated or own != self._own) and project.own_files(self.folder):
            self._dbt(self.draft.path, "--select", project.OWN)
        if outdated or (is_built, settings_sha256, own) != (True, self._settings_sha256, self._own):
            self.mark_built()
        return outdated

    def mark_built(self) -> None:
        with self.draft.connect() as connection:
            parts.record(connection)
            connection.execute(
                "update meta.warehouse set is_built = true, built_at_utc = timezone('UTC', now()),"
                " settings_sha256 = ?",
                [self._settings_sha256],
            )
            connection.execute(
                "update meta.built_code set code_sha256 = ?, own_sha256 = ?",
                [self._code, self._own],
            )
        self.draft.changed = True

    def forget(self) -> None:
        """After dbt was run by hand, nobody knows what the marts were made from."""
        with self.draft.connect() as connection:
            connection.execute("update meta.built_code set code_sha256 = null")
        self.draft.changed = True

    def _build_parts(self) -> bool:
        """False if somebody has dropped or altered a mart, which only a full build restores."""
        small = self.draft.path.parent / "parts" / DATABASE_NAME
        with self.draft.connect() as connection:
            self.settings.engine.apply(connection)
            partial.extract(connection, small)
        self._dbt(small, "--exclude", project.OWN)
        with (
            suppress(duckdb.CatalogException, duckdb.BinderException),
            self.draft.connect() as large,
        ):
            self.settings.engine.apply(large)
            partial.merge(large, small)
            return True
        return False

    def _dbt(self, database: Path, *selection: str) -> None:
        with progress.bar("Building") as bar:
            dbt = dbt_runner.Dbt(self.folder, database, self.settings.engine)
            dbt.run([*_BUILD, *selection], bar.show)
