"""From a link's settings, or a sheet of them, to one row of answers for each."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa
from pydantic import ValidationError

from warehouse.errors import UsageError
from warehouse.folder import Folder
from warehouse.planning.scratch import Planner
from warehouse.settings.faults import explain
from warehouse.settings.links import Link
from warehouse.sheets import entries, values
from warehouse.sheets.entries import Entry, Sheet
from warehouse.storage.database import literal, quoted

TABLE = "plans"
_ADDED = {
    "joint_outage_pct": "With a second site, the time for which rain takes out both, by P.618.",
    "warnings": "The link's warnings, as in link_notes.",
    "error": "Why the row has no plan; NULL if it was read.",
}
_NOT_IN_PLANS = (
    *("k", "alpha", "melting_k", "melting_alpha", "melting_layer_km", "storm_speed_m_s"),
    *("fade_thresholds_db", "scale_to_ghz", "diversity_baseline_deg"),
    *("max_drift_db", "stale_after_days"),
)


@dataclass(frozen=True)
class Plans:
    connection: duckdb.DuckDBPyConnection  # it has `TABLE`, and the marts behind it
    faults: list[str]
    doubts: list[str]


def of_one(given: Mapping[str, Any], folder: Folder, where: Callable[[str], str]) -> Plans:
    """`where` names a setting as the user wrote it."""
    given = dict(given)
    id_ = str(given.pop("link_id", "link"))
    try:
        link = Link.model_validate(given)
    except ValidationError as error:
        raise UsageError(explain(error, where)) from None
    plans = _plan(Sheet([], [], [Entry(id_, where(""), [], link)], []), folder)
    if plans.faults:
        plans.connection.close()
        raise UsageError(plans.faults[0])
    return plans


def of_sheet(path: Path, defaults: Mapping[str, Any], folder: Folder) -> Plans:
    return _plan(entries.read(path, Link, "link_id", defaults), folder)


def _plan(sheet: Sheet[Link], folder: Folder) -> Plans:
    links = {each.id: each.settings for each in sheet.entries if each.settings}
    planner = Planner(links, folder)
    connection = planner.build()
    errors = [each.fault or planner.faults.get(each.id) for each in sheet.entries]
    _gather(connection, sheet, errors)
    named = zip(sheet.entries, errors, strict=True)
    faults = [f"{each.where}: {why}" for each, why in named if why]
    return Plans(connection, faults, [*sheet.doubts, *_unused(connection, links)])


def _unused(connection: duckdb.DuckDBPyConnection, links: Mapping[str, Link]) -> Iterator[str]:
    """A setting that changed nothing must not pass for one that was counted."""
    given = {name for link in links.values() for name in link.model_fields_set}
    if idle := [name for name in _NOT_IN_PLANS if name in given]:
        yield (
            f"A plan does not use {', '.join(idle)}. Such settings are for the other tables of"
            " rainfade build."
        )
    unjoined = f"""select link_id from {TABLE}
        where error is null and joint_outage_pct is null and link_id in (
            select link_id from settings.links
            where diversity_link is not null or diversity_km is not null)"""
    if rows := connection.execute(unjoined).fetchall():
        more = f" and {len(rows) - 1:,} more" if rows[1:] else ""
        yield (
            f"There is no joint outage for {rows[0][0]!r}{more}. It takes rain at both sites, and a"
            " margin at each that is good for 95 % or more: set fade_margin_db, or a budget."
        )


def _gather(
    connection: duckdb.DuckDBPyConnection, sheet: Sheet[Link], errors: list[str | None]
) -> None:
    """Make `TABLE`: each row's id, the user's columns, and the plan, in the sheet's order."""
    about = "select column_name, comment from duckdb_columns() where table_name = 'link_plans'"
    described = dict(connection.execute(f"{about} and database_name = 'warehouse'").fetchall())
    described |= _ADDED
    rows = {
        "position": pa.array(range(len(errors))),
        "id": pa.array([each.id for each in sheet.entries]),
        "error": pa.array(errors, pa.string()),
    }
    own, taken = [], {name.casefold() for name in described}
    for index, (header, key) in enumerate(zip(sheet.headers, sheet.keys, strict=True)):
        if key != "link_id":
            name = header or f"column_{index + 1}"
            while name.casefold() in taken:
                name += "_given"
            taken.add(name.casefold())
            rows[f"own_{index}"] = _column(sheet, index)
            own.append(f"own_{index} as {quoted(name)},")
    connection.register("sheet", pa.table(rows))
    connection.execute(f"""
        create table {TABLE} as
        select id as link_id, {" ".join(own)} link_plans.* exclude (link_id),
            joint_outage_pct, warnings, error
        from sheet
        left join link_plans on id = link_plans.link_id and error is null
        left join (
            select link_id, string_agg(note, ' ' order by subject) as warnings
            from link_notes group by all
        ) as notes on link_plans.link_id = notes.link_id
        left join (
            select link_id, joint_pct as joint_outage_pct
            from link_diversity where is_margin and model = 'p618'
        ) as sites on link_plans.link_id = sites.link_id
        order by sheet.position""")
    for name, description in described.items():
        connection.execute(f"comment on column {TABLE}.{name} is {literal(description)}")


def _column(sheet: Sheet[Link], index: int) -> pa.Array:
    """A setting's numbers as they were read. Any other column as it was written."""
    cells = [each.cells[index] for each in sheet.entries]
    read = [
        getattr(each.settings, sheet.keys[index], cell) if isinstance(cell, str) else cell
        for each, cell in zip(sheet.entries, cells, strict=True)
    ]
    is_named = sheet.keys[index] == "polarization"
    kinds = {type(cell) for cell in read if cell is not None}
    if not is_named and (kinds <= {int, float} or len(kinds) == 1) and kinds - {tuple}:
        return pa.array(read)
    return pa.array([cell if cell is None else values.as_text(cell) for cell in cells], pa.string())
