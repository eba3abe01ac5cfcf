"""Finds the links of a sheet that would stop a build, so that they can be left out of it."""

from collections.abc import Mapping

import duckdb
import numpy as np

from udfs.links import geometry
from warehouse.settings import Settings
from warehouse.settings.links import Link
from warehouse.settings.tables import second_site_fault

Place = tuple[float, float] | None

_HIGHEST_KM = 9  # from where a satellite stands lowest
_PLACES = """
    select station_id, any_value((lat_deg, lon_deg)) filter (lat_deg is not null)
    from raw.files where station_id is not null group by all"""


def places(connection: duckdb.DuckDBPyConnection, settings: Settings) -> dict[str, Place]:
    """Every station, with its coordinates where its settings or its files give them."""
    found: dict[str, Place] = {each.station: None for each in settings.sources if each.station}
    found |= dict(connection.execute(_PLACES).fetchall())
    for id_, station in settings.stations.items():
        has_place = station.lat_deg is not None and station.lon_deg is not None
        found[id_] = (station.lat_deg or 0, station.lon_deg or 0) if has_place else found.get(id_)
    return found


def faults(links: Mapping[str, Link], stations: Mapping[str, Place]) -> dict[str, str]:
    found = {id_: fault for id_, link in links.items() if (fault := _own_fault(link, stations))}
    while True:  # a link whose second site is left out goes too
        left = {id_: link for id_, link in links.items() if id_ not in found}
        more = {id_: fault for id_ in left if (fault := second_site_fault(id_, left))}
        if not more:
            return found
        found |= more


def _own_fault(link: Link, stations: Mapping[str, Place]) -> str | None:
    if link.station and link.station not in stations:
        return (
            f"there is no station {link.station!r}. Load it, or give lat_deg and lon_deg instead."
        )
    place = (
        (link.lat_deg, link.lon_deg) if link.lat_deg is not None else stations[link.station or ""]
    )
    if place is None or link.satellite_lon_deg is None:
        return None
    altitude_km = _HIGHEST_KM if link.altitude_km is None else link.altitude_km
    angles = geometry.look_angles(*np.array([*place, altitude_km, link.satellite_lon_deg], float))
    if angles.elevation_deg >= 0:
        return None
    return (
        f"the satellite is {-angles.elevation_deg:.1f} degrees below the horizon. Check"
        " satellite_lon_deg, lat_deg and lon_deg; west is negative."
    )
