"""The SQLAlchemy URL `rainfade:///path/warehouse.duckdb`."""

from pathlib import Path
from typing import Any

import duckdb_sqlalchemy
from sqlalchemy import URL, Engine, event, exc, pool, util

import warehouse
from warehouse.storage import database


class Dialect(duckdb_sqlalchemy.Dialect):
    """DuckDB's dialect, on connections that have every function and follow each new build."""

    driver = "rainfade"
    supports_statement_cache = True

    def create_connect_args(self, url: URL) -> tuple[tuple[Any, ...], dict[str, Any]]:
        if url.host or set(url.query) - {"read_only"}:
            raise exc.ArgumentError(
                "A rainfade URL is rainfade:///path/warehouse.duckdb, with three slashes. Its only"
                " option is ?read_only=false."
            )
        return (), {"path": _path(url), "read_only": util.asbool(url.query.get("read_only", True))}

    def connect(self, *arguments: Any, **options: Any) -> Any:
        return duckdb_sqlalchemy.ConnectionWrapper(warehouse.connect(*arguments, **options))

    @classmethod
    def get_pool_class(cls, url: URL) -> type[pool.Pool]:
        # Connections to memory would not share their tables, and a file has only one writer.
        is_shared = _path(url) and util.asbool(url.query.get("read_only", True))
        return pool.QueuePool if is_shared else pool.StaticPool

    @classmethod
    def engine_created(cls, engine: Engine) -> None:
        """A connection keeps the file that it opened, so retire it when that has been replaced."""
        if (path := _path(engine.url)) is None:
            return

        @event.listens_for(engine, "do_connect")
        def note_file(dialect: Any, record: pool.ConnectionPoolEntry, *_: Any) -> None:
            record.info["file"] = database.identity(path)

        @event.listens_for(engine, "checkout")
        def check_file(connection: Any, record: pool.ConnectionPoolEntry, proxy: Any) -> None:
            if record.info["file"] != database.identity(path):
                raise exc.DisconnectionError("the warehouse was replaced")


def _path(url: URL) -> Path | None:
    """SQLAlchemy starts an absolute path with a fourth slash, which is easy to leave out."""
    if not url.database or url.database == ":memory:":
        return None
    path, from_root = Path(url.database).expanduser(), Path("/", url.database)
    return database.file_of(
        from_root if from_root.is_file() and not path.exists() else path
    ).absolute()
