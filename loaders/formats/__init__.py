"""The formats, in the order in which they are asked to recognise a file."""

from contextlib import suppress
from importlib import import_module
from typing import Protocol, cast, runtime_checkable

from loaders.context import Context
from loaders.errors import ReadWhole, Refusal
from loaders.files.logfile import LogFile
from loaders.formats.services import catalogue
from loaders.formats.services.catalogue import Declarations
from loaders.options import LoadOptions
from loaders.records import Log, Owner

# A format is named after its module. `gauge` and `signal` take any table, so they come last.
# Before them all come the declared formats: the user's own, and then the weather services'.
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


@runtime_checkable
class Streamed(Protocol):
    def stream(self, file: LogFile, context: Context) -> list[Log]:
        """Just what `read` gives, or else `ReadWhole`. The context's file becomes an excerpt."""


def read(format_: Format, context: Context) -> tuple[list[Log], LogFile]:
    """The logs in the context's file, and as much of the file as has their rejected lines."""
    file = context.file
    if file.is_long and isinstance(format_, Streamed):
        with suppress(ReadWhole):
            streaming = context.apart()
            return format_.stream(file, streaming), streaming.file
    return format_.read(file, context), file


def named(name: str, own: Declarations | None = None) -> Format:
    if name in _MODULES:
        return cast(Format, import_module(f"{__name__}.{_MODULES[name]}"))
    from loaders.formats.services.declared import Declared  # as late as any other format

    if name not in (declarations := _declared(own)):
        raise Refusal(f"the format {name} is no longer in the settings. Declare it again.")
    return Declared(name, declarations[name])


def detect(file: LogFile, options: LoadOptions, own: Declarations | None = None) -> str:
    # RD-80 logs come by the thousand, and are told at a glance.
    may_be_declared = not (options.link or named("rd80").recognises(file))
    if may_be_declared and (name := catalogue.recognised(file, _declared(own))):
        return name
    # An OpenSense file names its own links. Any other is a link's only if the user says so.
    names = LINK_FORMATS if options.link else ("opensense", *RAIN_FORMATS)
    return next(name for name in names if named(name).recognises(file))


def _declared(own: Declarations | None) -> Declarations:
    return {**(own or {}), **catalogue.built_in()}


def all_names(own: Declarations | None = None) -> list[str]:
    return [*FORMATS, *_declared(own)]


def check(name: str, owner: Owner, own: Declarations | None = None) -> None:
    """Raise a ValueError unless this is a format of such an owner's files."""
    if name not in all_names(own):
        raise ValueError(f"{name!r} is not a format; choose from {', '.join(all_names(own))}")
    if owner.station_id if name in LINK_FORMATS else owner.link_id:
        whose = "a link's signal" if name in LINK_FORMATS else "a station's rain"
        raise ValueError(f"{name} is a format of {whose}")
