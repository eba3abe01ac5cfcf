"""Warns of a source that has stopped bringing new readings."""

from datetime import UTC, datetime, timedelta

import duckdb

from loaders.records import Owner
from warehouse.settings import Settings

_USUAL_DAYS = 7
_ENDS = """
    select station_id, null as link_id, max(last_utc), max(loaded_at_utc)
    from staging.stg_files
    where last_utc <= loaded_at_utc + interval 1 day
    group by all
    union all
    select null, link_id, max(last_utc), max(loaded_at_utc)
    from link_signals inner join raw.files using (link_id)
    where content = 'levels'
    group by all
    order by all
"""


def warnings(connection: duckdb.DuckDBPyConnection, settings: Settings) -> list[str]:
    """Without `stale_after_days`, a log that was old when it was loaded is an archive."""
    now, found = datetime.now(UTC).replace(tzinfo=None), []
    for station_id, link_id, last_utc, loaded_utc in connection.execute(_ENDS).fetchall():
        described = settings.links.get(link_id) if link_id else settings.station(station_id)
        days = described.stale_after_days if described else 0
        was_fresh = loaded_utc - last_utc <= timedelta(_USUAL_DAYS)
        if days is None and was_fresh and _is_fed(Owner(station_id, link_id), settings):
            days = _USUAL_DAYS
        if days and now - last_utc > timedelta(days):
            name = f"Link {link_id}" if link_id else f"Station {station_id}"
            found.append(
                f"{name} has had no new reading for {(now - last_utc).days} days,"
                f" since {last_utc:%Y-%m-%d %H:%M} UTC. Check its logger and its source, or set"
                " its stale_after_days (0 for never)."
            )
    return found


def _is_fed(owner: Owner, settings: Settings) -> bool:
    """A file of several stations or links adds each one's name to that of its source, if any."""
    name = f"{owner.link_id or owner.station_id}_"
    return any(
        not (source.link or source.station)
        or name.startswith(f"{source.link if owner.link_id else source.station}_")
        for source in settings.sources
    )
