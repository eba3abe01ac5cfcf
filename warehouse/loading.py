"""Loads sources into a private copy."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from loaders.errors import Refusal
from loaders.files import paths
from loaders.landing.batch import Batch
from loaders.landing.jobs import Job
from loaders.landing.ledger import Entry, Ledger
from loaders.landing.summary import Summary
from loaders.options import LoadOptions
from warehouse import progress
from warehouse.errors import RainfadeError
from warehouse.settings import Settings, Source
from warehouse.storage.drafts import Draft


def load(draft: Draft, settings: Settings, sources: Sequence[Source], base: Path) -> Summary:
    """Land the files of each source; relative paths start from `base`."""
    jobs, not_found = {}, {}
    for source in sources:
        options = LoadOptions(**source.model_dump(exclude={"path"}))
        try:
            # Where two sources of one station or link name a file, the later one's options apply.
            for path in paths.expand(source.path, base):
                jobs[path, options.owner] = Job(path, options, None, settings.formats)
        except Refusal as refusal:
            not_found[source.path] = str(refusal)
        except (OSError, RuntimeError, ValueError) as error:
            not_found[source.path] = f"it cannot be searched ({error}). Check the path."
    summary = _run(draft, settings, list(jobs.values()))
    summary.refused |= not_found
    return summary


def follow_timezones(draft: Draft, settings: Settings) -> Summary:
    """Read again the files whose stamps relied on a station's zone, where that has changed."""
    members = defaultdict(set)
    for entry in _in_former_zone(draft, settings):
        members[entry.source_path, entry.load_options].add(entry.path)
    jobs = [
        Job(Path(source), options, frozenset(only), settings.formats)
        for (source, options), only in members.items()
    ]
    summary = _run(draft, settings, jobs)
    if left := _in_former_zone(draft, settings):
        first = left[0]
        raise RainfadeError(
            f"{first.path}: its stamps were read as {first.station_timezone}, which is no longer"
            f" the timezone of {first.owner}, and it cannot be read again as it was"
            f" ({len(left)} such files). Load the files again from where they are now, or unload"
            " them, or set the timezone back."
        )
    return summary


def _in_former_zone(draft: Draft, settings: Settings) -> list[Entry]:
    with draft.connect() as connection:
        entries = Ledger(connection).entries.values()
    return [entry for entry in entries if entry.zone_changed(settings.timezones)]


def _run(draft: Draft, settings: Settings, jobs: list[Job]) -> Summary:
    if not jobs:
        return Summary()
    with draft.connect() as connection, progress.bar("Loading", len(jobs)) as bar:
        settings.engine.apply(connection)
        # DuckDB knows how many cores a container really has.
        ((cores,),) = connection.execute("select current_setting('threads')").fetchall()
        summary = Batch(connection, settings.timezones).load(jobs, cores, bar.advance)
        if summary.landed:
            connection.execute("update meta.warehouse set is_built = false")
            draft.changed = True
    return summary
