"""The address of a PostgreSQL server. No message made here, or cleaned here, has its password."""

import re
from dataclasses import dataclass, field

from sqlalchemy import URL, Engine, NullPool, create_engine, exc, make_url

from warehouse.errors import UsageError

_FORM = (
    "--to: write the server as postgresql://USER@HOST:PORT/DATABASE, and put the password in"
    " PGPASSWORD or ~/.pgpass. In a URL, an @ within a name or a password is written %40."
)


@dataclass(frozen=True)
class Server:
    url: URL = field(repr=False)

    @classmethod
    def at(cls, address: str) -> "Server":
        try:
            url = make_url(address)
        except (exc.ArgumentError, ValueError):
            raise UsageError(_FORM) from None
        # After a stray @, the rest of a password would pass for a host or a database.
        if url.get_backend_name() not in ("postgresql", "postgres") or address.count("@") > 1:
            raise UsageError(_FORM)
        return cls(url.set(drivername="postgresql+psycopg"))

    def __str__(self) -> str:
        port = f":{self.url.port}" if self.url.port else ""
        return self.without_password(
            f"postgresql://{self.url.host or ''}{port}/{self.url.database or ''}"
        )

    def engine(self) -> Engine:
        defaults = {
            "connect_timeout": "20",
            "application_name": "rainfade",
            "client_encoding": "utf8",
        }
        url = self.url.set(query=defaults | dict(self.url.query))
        return create_engine(url, poolclass=NullPool, hide_parameters=True)

    def without_password(self, message: str) -> str:
        query = self.url.normalized_query
        for secret in (
            self.url.password,
            *query.get("password", ()),
            *query.get("sslpassword", ()),
        ):
            if secret:
                message = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", "***", message)
        return message
