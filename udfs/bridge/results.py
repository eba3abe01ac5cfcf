"""What a formula may return, as a SQL type and as Arrow. A row that is not finite is NULL."""

from typing import Any

import numpy as np
import pyarrow as pa

from udfs.bridge.arguments import CLASS_LISTS, Classes, List, Lists
from udfs.spectrum import Spectrum


def sql_type(annotation: Any) -> str:
    if annotation is Spectrum:
        return Classes.sql_type
    if annotation is Lists:
        return List.sql_type
    names = fields(annotation)
    return f"struct({', '.join(f'{name} double' for name in names)})" if names else "double"


def fields(annotation: Any) -> tuple[str, ...]:
    """The names in a result that is a struct of numbers."""
    return () if annotation is Lists else getattr(annotation, "_fields", ())


def to_arrow(result: Any) -> pa.Array:
    if isinstance(result, Spectrum):
        offsets = pa.array(result.offsets, pa.int32())
        lists = [pa.ListArray.from_arrays(offsets, getattr(result, name)) for name in CLASS_LISTS]
        unanswered = ~np.isfinite(result.total(result.concentration_per_m3_mm))
        return pa.StructArray.from_arrays(lists, list(CLASS_LISTS), mask=pa.array(unanswered))
    if isinstance(result, Lists):
        ends = pa.array(np.concatenate([[0], np.cumsum(result.lengths)]), pa.int32())
        return pa.ListArray.from_arrays(ends, result.values)
    if names := fields(type(result)):
        table = np.array(result)
        return pa.StructArray.from_arrays(
            list(table), names, mask=pa.array(~np.isfinite(table).all(axis=0))
        )
    finite = np.isfinite(result)
    return pa.array(result, mask=None if finite.all() else ~finite)
