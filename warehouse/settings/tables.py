"""Hands the settings to dbt as tables, so that no user's text ever becomes SQL or Jinja."""

from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

import duckdb
import pyarrow as pa

from warehouse.errors import RainfadeError
from warehouse.settings import Settings, links
from warehouse.settings.stations import Quality, Statistics

_TEXT, _NUMBER, _WHOLE, _MOMENT = pa.string(), pa.float64(), pa.int32(), pa.timestamp("us")
_BY_ANNOTATION: dict[object, pa.DataType] = {float: _NUMBER, int: _WHOLE}
_SCHEMAS = {
    "stations": {
        "station_id": _TEXT,
        **dict.fromkeys(("lat_deg", "lon_deg", "altitude_km"), _NUMBER),
        **dict.fromkeys(("timezone", "published", "conversion_law", "donor"), _TEXT),
        **dict.fromkeys(("annual_mm", "thunderstorm_ratio", "thunderstorm_days"), _NUMBER),
        **{
            name: _BY_ANNOTATION.get(field.annotation, _TEXT)
            for name, field in (Statistics.model_fields | Quality.model_fields).items()
        },
        "integration_s": pa.list_(_WHOLE),
        "frequencies_ghz": pa.list_(_NUMBER),
    },
    "seasons": {"station_id": _TEXT, "season": _TEXT, "start_month": _WHOLE, "start_day": _WHOLE},
    "exclusions": {"station_id": _TEXT, "start_utc": _MOMENT, "end_utc": _MOMENT, "reason": _TEXT},
}


def write(connection: duckdb.DuckDBPyConnection, settings: Settings) -> None:
    loaded = connection.execute("select distinct station_id from raw.files").fetchall()
    station_ids = {station_id for (station_id,) in loaded if station_id} | settings.stations.keys()
    station_ids |= {source.station for source in settings.sources if source.station}
    rows: dict[str, list[dict[str, Any]]] = {name: [] for name in _SCHEMAS}
    for station_id in sorted(station_ids):
        _check_donor(station_id, settings.station(station_id).donor, station_ids)
        _add_station(rows, station_id, settings)
    tables = {
        name: pa.Table.from_pylist(rows[name], pa.schema(schema))
        for name, schema in _SCHEMAS.items()
    }
    statistics = {station_id: settings.station(station_id).statistics for station_id in station_ids}
    tables["links"] = links.table(settings.links, statistics, settings.statistics)

    connection.execute("create schema if not exists settings")
    for name, table in tables.items():
        connection.register("setting_rows", table)
        connection.execute(f"create or replace table settings.{name} as from setting_rows")
        connection.unregister("setting_rows")


def _check_donor(station_id: str, donor: str | None, station_ids: set[str]) -> None:
    others = sorted(station_ids - {station_id})
    if donor is not None and donor not in others:
        raise RainfadeError(
            f"rainfade.toml: stations.{station_id}.donor: there is no other station {donor!r}."
            f" Load it, or choose from: {', '.join(others)}."
        )


def _add_station(
    rows: dict[str, list[dict[str, Any]]], station_id: str, settings: Settings
) -> None:
    station = settings.station(station_id)
    zone = station.timezone or "UTC"
    key = {"station_id": station_id}
    rows["stations"].append(
        station.model_dump()
        | station.statistics.model_dump()
        | station.quality.model_dump()
        # Links need the finest curves, whatever else is wanted.
        | {"timezone": zone, "integration_s": sorted({30, 60, *station.statistics.integration_s})}
        | key
    )
    rows["seasons"] += [
        key | {"season": season, "start_month": start.month, "start_day": start.day}
        for season, start in station.seasons.items()
    ]
    rows["exclusions"] += [
        key
        | {"start_utc": _utc(gap.start, zone), "end_utc": _utc(gap.end, zone), "reason": gap.reason}
        for gap in station.exclude
    ]


def _utc(moment: datetime, zone: str) -> datetime:
    aware = moment if moment.tzinfo else moment.replace(tzinfo=ZoneInfo(zone))
    return datetime(1970, 1, 1) + (aware - datetime(1970, 1, 1, tzinfo=UTC))
