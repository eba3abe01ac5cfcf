"""Warns when the marts no longer follow from the files and the settings."""

import duckdb

from warehouse import migrations
from warehouse.folder import Folder
from warehouse.output import warn


def was_ever_built(connection: duckdb.DuckDBPyConnection) -> bool:
    return bool(connection.execute("from meta.warehouse where built_at_utc is not null").fetchall())


def warn_if_stale(connection: duckdb.DuckDBPyConnection, folder: Folder) -> None:
    for reason in reasons(connection, folder):
        warn(reason)


def reasons(connection: duckdb.DuckDBPyConnection, folder: Folder) -> list[str]:
    if not migrations.version(connection, folder.database):
        return []
    query = "select is_built, settings_sha256 from meta.warehouse"
    is_built, settings_sha256 = connection.execute(query).fetchall()[0]
    if not is_built:
        return ["The marts do not reflect the latest load or unload. Run rainfade build."]
    if folder.settings_sha256() not in (settings_sha256, None):
        return ["rainfade.toml has changed since the marts were built. Run rainfade build."]
    return []
