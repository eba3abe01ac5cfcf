"""netCDF variables and their times, read as the CF conventions define them."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import netCDF4
import numpy as np

from loaders import limits
from loaders.errors import Refusal
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.tables import cf_time


@contextmanager
def opened(file: LogFile) -> Iterator[Any]:
    try:
        # The library warns of every attribute that strays from the conventions.
        with (
            warnings.catch_warnings(action="ignore"),
            netCDF4.Dataset("log", memory=file.whole()) as dataset,
        ):
            yield dataset
    except (OSError, RuntimeError, UnicodeError) as error:
        raise Refusal(f"the netCDF file is damaged ({error}). Copy it again.") from error


def floats(variable: Any, index: Any = ...) -> np.ndarray:
    """A variable's values, or some of them, with NaN for its fill value."""
    if index is ... and math.prod(variable.shape) > limits.ARRAY_CELLS:
        raise Refusal(
            f"{variable.name} is over the limit of {limits.ARRAY_CELLS:,} cells. Split it."
        )
    if not is_numeric(variable):
        raise Refusal(f"{variable.name} holds no numbers. Check the file.")
    masked = np.ma.asarray(variable[index])
    values = np.ma.filled(masked.astype(np.result_type(masked.dtype, np.float32)), np.nan)
    is_packed = variable.dtype.kind in "iu" and "scale_factor" in variable.ncattrs()
    return _as_packed(values, variable) if is_packed else values


def is_numeric(variable: Any) -> bool:
    return isinstance(variable.dtype, np.dtype) and variable.dtype.kind in "fiu"


def _as_packed(values: np.ndarray, variable: Any) -> np.ndarray:
    """The values that were packed. Plain unpacking leaves 0 a little off, as rain or as a fault."""
    # By way of its text, a float32 of 0.001 is 0.001.
    step, offset = (
        numbers.number(str(np.ravel(getattr(variable, name, 0))[0]))
        for name in ("scale_factor", "add_offset")
    )
    if not (abs(step) > 0 and math.isfinite(offset)):
        raise Refusal(f"{variable.name} has no usable scale_factor and add_offset. Correct them.")
    values = np.round((values.astype(float) - offset) / step) * step + offset
    # Where 0 falls between two of the integers, a packer may have chosen either.
    decimals = 6 - math.floor(math.log10(abs(step)))
    return np.where(np.abs(values) < 0.99 * abs(step), 0, np.round(values, decimals))


def texts(variable: Any) -> np.ndarray:
    """A variable's values, with its rows of characters joined."""
    values = np.asarray(variable[...])
    return np.asarray(netCDF4.chartostring(values)) if values.dtype == "S1" else values


def time_variable(dataset: Any) -> Any:
    times = [
        variable
        for variable in dataset.variables.values()
        if variable.ndim == 1 and is_time(variable)
    ]
    if not times:
        raise Refusal("no variable has units such as 'seconds since 1970-01-01'. Export it as CSV.")
    return max(times, key=lambda variable: variable.name in variable.dimensions)


def is_time(variable: Any) -> bool:
    return " since " in str(getattr(variable, "units", "")).lower()


def epoch_s(time: Any, bounds: Any = None) -> np.ndarray:
    """A time variable or its bounds in epoch seconds. It is UTC unless it says not."""
    variable = time if bounds is None else bounds
    units = variable.units if is_time(variable) else time.units
    calendar = getattr(time, "calendar", "") or "standard"
    origin_s, step_s = cf_time.origin_and_step_s(str(units), str(calendar))
    stamp_s: np.ndarray = origin_s + floats(variable).astype(float) * step_s
    # Fractions of an hour or a day only come near the second that they mean.
    return np.where(np.abs(stamp_s) < 2e11, np.round(stamp_s, 3 if step_s <= 1 else 0), np.nan)


def spans_s(dataset: Any, time: Any) -> tuple[np.ndarray, np.ndarray] | None:
    """When each record starts and ends, if the file gives the bounds of its times."""
    names = (str(getattr(time, "bounds", "")), f"{time.name}_bnds", f"{time.name}_bounds")
    bounds = next((dataset[name] for name in names if name in dataset.variables), None)
    if bounds is None:
        return None
    if bounds.shape not in ((len(time), 2), (2, len(time))):
        raise Refusal(f"{bounds.name} does not give two bounds for each time. Correct it.")
    bounds_s = epoch_s(time, bounds)
    is_time_last = bounds.dimensions[1] == time.dimensions[0]
    first_s, second_s = bounds_s if is_time_last else bounds_s.T
    start_s, end_s = np.minimum(first_s, second_s), np.maximum(first_s, second_s)
    if not (end_s > start_s).any():
        return None
    # Some end a half hour at 00:29:59.
    return start_s, np.where((end_s - start_s) % 60 >= 59, np.floor(end_s) + 1, end_s)


def ids(dataset: Any, dimension: str) -> list[str]:
    for name in (dimension, "station_id", "station_name"):
        if name in dataset.variables and dataset[name].dimensions[:1] == (dimension,):
            return [str(id_) for id_ in texts(dataset[name])]
    return [str(number + 1) for number in range(len(dataset.dimensions[dimension]))]
