"""How much of the machine a build may use."""

import re
from typing import Annotated

import duckdb
from pydantic import AfterValidator, Field

from warehouse.settings.section import Section

# Whatever the user has set. A misjudged row count would make an ASOF join quadratic.
FOR_BUILDING = """
    set TimeZone = 'UTC'; set enable_progress_bar = false; set asof_loop_join_threshold = 0"""


def _size(text: str) -> str:
    if not re.fullmatch(r"[1-9]\d*(\.\d+)? ?[MGT]i?B", text):
        raise ValueError(f"{text!r} is not a size such as 500MB or 4GB")
    return text


class Engine(Section):
    """None leaves the choice to DuckDB."""

    memory_limit: Annotated[str, AfterValidator(_size)] | None = None
    threads: Annotated[int, Field(ge=1, le=1024)] | None = None

    def apply(self, connection: duckdb.DuckDBPyConnection) -> None:
        for name, value in self.model_dump(exclude_none=True).items():
            connection.execute(f"set {name} = '{value}'")
