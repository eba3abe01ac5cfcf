"""Builds and publishes only some marts, with the statements that `rainfade build` runs for them."""

import sys
from dataclasses import replace
from pathlib import Path

import rainfade
from warehouse.building import built_tables, replay
from warehouse.building.script import Script
from warehouse.folder import Folder
from warehouse.settings import file as settings_file
from warehouse.settings import tables
from warehouse.storage import drafts

folder, script = Folder(Path(sys.argv[1])), Script.kept().leading_to(sys.argv[2:])
settings = settings_file.read(folder.settings)
with drafts.draft(folder) as draft, draft.connect() as connection:
    settings.engine.apply(connection)
    tables.write(connection, settings)
    rainfade.register(connection)
    # The peer has no data tests either.
    replay.run(connection, replace(script, steps=[s for s in script.steps if s.kind != "test"]))
    built_tables.add(connection, script.tables)
    draft.changed = True
