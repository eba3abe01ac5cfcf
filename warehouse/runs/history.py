"""Keeps `meta.runs`.

To write one row would mean copying the whole warehouse, and a failure must leave it untouched. So
a run that publishes nothing waits in the work folder, for the next one that does.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from pathlib import Path

import duckdb

from loaders.files.paths import storable
from loaders.landing.summary import Summary
from warehouse.errors import RainfadeError
from warehouse.folder import Folder


def _now() -> str:
    return f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S.%f}"


@dataclass
class Run:
    command: str
    started_utc: str = field(default_factory=_now)
    finished_utc: str = ""
    outcome: str = "unchanged"
    files_landed: int = 0
    files_refused: int = 0
    rebuilt: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    stored_with: list[Path] = field(default_factory=list)

    def count(self, loaded: Summary) -> None:
        self.files_landed = len({landed.path for landed in loaded.landed})
        self.files_refused = len(loaded.refused)
        self.messages += [storable(f"{path}: {why}") for path, why in loaded.refused.items()]

    def row(self) -> dict[str, object]:
        row = asdict(self) | {"finished_utc": _now()}
        del row["stored_with"]
        return row

    def store(self, connection: duckdb.DuckDBPyConnection, folder: Folder) -> None:
        """Add this run, and those that wait, to a copy that is about to be published."""
        self.outcome, self.stored_with = "published", sorted(_waiting_room(folder).glob("*.json"))
        rows = [self.row()]
        for path in self.stored_with:
            with suppress(OSError, ValueError):  # cut short by a full disk
                rows.append(json.loads(path.read_text(encoding="utf-8")))
        connection.execute(
            """insert into meta.runs by name
            from (select unnest(row) from unnest(?) as rows (row)) as new
            anti join meta.runs on new.started_utc::timestamp = runs.started_utc
            order by started_utc""",
            [rows],
        )


@contextmanager
def recorded(folder: Folder, command: str) -> Iterator[Run]:
    run = Run(command)
    try:
        yield run
    except RainfadeError as error:
        run.outcome, run.rebuilt = "failed", []
        run.messages.append(storable(str(error)))
        _put_by(run, folder)
        raise
    if run.outcome == "unchanged":
        _put_by(run, folder)
    for path in run.stored_with:
        path.unlink(missing_ok=True)


def _put_by(run: Run, folder: Folder) -> None:
    if folder.work.is_dir():
        with suppress(OSError):
            _waiting_room(folder).mkdir(exist_ok=True)
            name = run.started_utc.replace(":", "-") + ".json"
            (_waiting_room(folder) / name).write_text(json.dumps(run.row()), encoding="utf-8")


def _waiting_room(folder: Folder) -> Path:
    return folder.work / "runs"
