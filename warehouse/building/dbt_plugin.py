"""Gives dbt's connections their file, the user's limits, and the rainfade functions."""

import os
from typing import Any

from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection

from udfs.bridge import sql
from udfs.registry import FUNCTIONS
from warehouse.settings.engine import Engine


class Plugin(BasePlugin):
    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        # Were the path in the profile, dbt would parse the project anew whenever it changed.
        creds.path = os.environ["RAINFADE_DATABASE"]

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        Engine.model_validate_json(os.environ.get("RAINFADE_ENGINE", "{}")).apply(conn)
        self._macros = sql.register_for_cursors(conn, FUNCTIONS)

    def configure_cursor(self, cursor: DuckDBPyConnection) -> None:
        cursor.execute(f"set search_path = 'main,{self._macros}.main'")
