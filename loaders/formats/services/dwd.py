"""DWD gives a station's place in another member of its zip."""

from loaders.context import Context
from loaders.declarations import Facts
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.records import Owner
from loaders.tables.table import Table

_ANYONE = Owner()  # the two files share only DWD's id


def learn_from(file: LogFile, context: Context) -> None:
    if file.name.lower().startswith("metadaten_geographie") and file.kind == "text":
        latest = file.sheet.row(len(file.sheet) - 1)  # there is a line for each move
        if len(latest) >= 4:
            context.siblings.add(_ANYONE, [_key(latest[0]) + ";".join(latest[1:4])])


def adapt(table: Table, facts: Facts, context: Context) -> tuple[Table, Facts]:
    ids = table.rows.column(table.find("STATIONS_ID", "--station-column"))
    keys = tuple(map(_key, ids.present()))
    places = sorted(fact for fact in context.siblings.known(_ANYONE) if fact.startswith(keys))
    if len(keys) != 1 or not places:
        return table, facts
    place = map(numbers.number, places[0].removeprefix(keys[0]).split(";"))
    return table, facts | dict(zip(("altitude_m", "lat_deg", "lon_deg"), place, strict=False))


def _key(station: str) -> str:
    return f"dwd place {numbers.count(station)}="
