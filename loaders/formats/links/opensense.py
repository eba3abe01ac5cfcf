"""OpenSense netCDF files of microwave and satellite links. A line is a record number."""

from collections.abc import Callable, Iterable, Mapping
from itertools import product
from typing import Any

import numpy as np

from loaders.context import Context
from loaders.errors import Refusal, shown
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.records import Log, Radio
from loaders.signal import channels, lock, radio
from loaders.signal.samples import Samples, levels_of

_LINKS = ("cml_id", "sml_id")
_RECEIVED = ("rsl", "rsl_avg", "rx", "snr", "esno")
_TRANSMITTED = ("tsl", "tsl_avg", "tx")
_WHOLE_CELLS = 2**26

Position = Mapping[str, int]  # of a channel, along each dimension but time


def recognises(file: LogFile) -> bool:
    if file.kind != "netcdf":
        return False
    from loaders.tables import netcdf  # slow to import

    with netcdf.opened(file) as dataset:
        return any(name in dataset.dimensions or name in dataset.variables for name in _LINKS)


def read(file: LogFile, context: Context) -> list[Log]:
    from loaders.tables import netcdf

    with netcdf.opened(file) as dataset:
        time = netcdf.time_variable(dataset)
        stamp_s = _stamps(dataset, time, context)
        received = dataset[_received_name(dataset, time, context)]
        sent_names = [received.name.replace("rsl", "tsl"), *_TRANSMITTED]
        sent = [dataset[n] for n in sent_names if n in dataset.variables and n != received.name][:1]
        series = _reader((received, *sent), len(stamp_s))

        axes = sorted(set(received.dimensions) - {*time.dimensions}, key=lambda a: a not in _LINKS)
        positions = {
            "/".join(id_ for _, id_ in ids): dict(zip(axes, (i for i, _ in ids), strict=True))
            for ids in product(*(enumerate(netcdf.ids(dataset, axis)) for axis in axes))
        }
        if not axes:
            channels.require_link(context)
        wanted = channels.chosen(
            list(positions),
            context,
            has_levels=lambda name: bool(np.isfinite(series(received, positions[name])).any()),
        )
        if not wanted:
            raise Refusal(f"{received.name} is empty throughout. Load a file with levels in it.")
        logs = []
        for name, link_id in wanted.items():
            context.link_in_file = link_id
            level_db = series(received, positions[name])
            samples = Samples(
                np.arange(1, len(stamp_s) + 1),
                stamp_s,
                level_db,
                series(sent[0], positions[name]) if sent else None,
                np.isnan(level_db) & lock.says_unlocked("nan", context),
                _radio(dataset, positions[name]),
            )
            logs.append(context.log(levels_of(samples, context)))
        return logs


def _stamps(dataset: Any, time: Any, context: Context) -> np.ndarray:
    """Bounds, where the file has them, settle when a sample starts and how long it lasts."""
    from loaders.tables import netcdf

    if (spans := netcdf.spans_s(dataset, time)) is None:
        return netcdf.epoch_s(time)
    start_s, end_s = spans
    context.options = context.options.model_copy(update={"stamp": "start"})
    lengths_s = np.unique((end_s - start_s)[end_s > start_s])
    if len(lengths_s) == 1 and lengths_s[0] % 1 == 0:
        context.default(interval=int(lengths_s[0]))
    return start_s


def _received_name(dataset: Any, time: Any, context: Context) -> str:
    names = [
        name
        for name, variable in dataset.variables.items()
        if time.dimensions[0] in variable.dimensions and name != time.name
    ]
    wanted = [context.options.value_column] if context.options.value_column else _RECEIVED
    for name in wanted:
        if name in names:
            return str(name)
    listed = ", ".join(map(shown, names[:12]))
    raise Refusal(f"it has no variable {wanted[0]}. Pass --value-column with one of {listed}.")


def _reader(variables: Iterable[Any], samples: int) -> Callable[[Any, Position], np.ndarray]:
    """Reads a channel. A variable is unpacked at once, which is quicker, unless it is vast."""
    from loaders.tables import netcdf

    whole = {each.name: netcdf.floats(each) for each in variables if each.size <= _WHOLE_CELLS}

    def series(variable: Any, position: Position) -> np.ndarray:
        index, unpacked = _index(variable, position), whole.get(variable.name)
        values = netcdf.floats(variable, index) if unpacked is None else unpacked[index]
        return np.broadcast_to(np.asarray(values, float), samples)

    return series


def _index(variable: Any, position: Position) -> tuple[int | slice, ...]:
    return tuple(position.get(axis, slice(None)) for axis in variable.dimensions)


def _radio(dataset: Any, position: Position) -> Radio:
    from loaders.tables import netcdf

    def stated(name: str) -> str:
        if name not in dataset.variables:
            return ""
        variable = dataset[name]
        values = netcdf.texts(variable)
        value = values[_index(variable, position)[: values.ndim]]
        return "" if np.ndim(value) else str(value)

    # The convention is metres. Older files have kilometres, and say nothing.
    length = numbers.number(stated("length"))
    unit = getattr(dataset.variables.get("length"), "units", "km" if length < 100 else "m")
    return radio.stated(
        numbers.number(stated("frequency")),
        stated("polarization") or stated("polarisation"),
        length if unit == "km" else length / 1000,
    )
