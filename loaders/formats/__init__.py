"""The formats, in the order in which they are asked to recognise a file."""

from importlib import import_module
from typing import Protocol, cast

from loaders.context import Context
from loaders.files.logfile import LogFile
from loaders.options import LoadOptions
from loaders.records import Log, Owner

# A format is named after its module. `gauge` and `signal` take any table, so they come last.
_OF_RAIN = (
    "instruments.rd80",
    "instruments.parsivel_op4a",
    "instruments.parsivel",
    "instruments.thies",
    "instruments.disdrodb",
    "instruments.arm",
    "instruments.nasa_gv",
    "instruments.hobo",
    "instruments.davis",
    "services.cemaden",
    "published",
    "gauge",
)
_OF_LINKS = ("links.opensense", "links.fades", "links.signal")
_MODULES = {module.rpartition(".")[2]: module for module in _OF_RAIN + _OF_LINKS}
FORMATS = tuple(_MODULES)
RAIN_FORMATS, LINK_FORMATS = FORMATS[: len(_OF_RAIN)], FORMATS[len(_OF_RAIN) :]


class Format(Protocol):
    def recognises(self, file: LogFile) -> bool: ...

    def read(self, file: LogFile, context: Context) -> list[Log]: ...


def named(name: str) -> Format:
    return cast(Format, import_module(f"{__name__}.{_MODULES[name]}"))


def detect(file: LogFile, options: LoadOptions) -> str:
    # An OpenSense file names its own links. Any other is a link's only if the user says so.
    names = LINK_FORMATS if options.link else ("opensense", *RAIN_FORMATS)
    return next(name for name in names if named(name).recognises(file))


def check(name: str, owner: Owner) -> None:
    """Raise a ValueError unless this is a format of such an owner's files."""
    if name not in FORMATS:
        raise ValueError(f"{name!r} is not a format; choose from {', '.join(FORMATS)}")
    if owner.link_id if name in RAIN_FORMATS else owner.station_id:
        whose = "a station's rain" if name in RAIN_FORMATS else "a link's signal"
        raise ValueError(f"{name} is a format of {whose}")
