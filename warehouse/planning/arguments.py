"""The keyword arguments of `rainfade.link`, read as the cells of a sheet are."""

import difflib
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from warehouse.errors import UsageError
from warehouse.settings.links import Link
from warehouse.sheets import values


def as_settings(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """None and NaN are empty cells, so that a row of a data frame can be passed as it is."""
    fields, settings = values.flat_fields(Link), {}
    for name, value in arguments.items():
        if name not in (*Link.model_fields, "link_id"):
            near = difflib.get_close_matches(name, fields, 1, 0.5)
            advice = f"Did you mean {near[0]}?" if near else "Remove it."
            raise UsageError(f"{name}: a link has no such setting. {advice}")
        if not pd.api.types.is_scalar(value):
            settings[name] = value
        elif not pd.isna(value):
            cell = value.item() if isinstance(value, np.generic) else value
            try:
                settings[name] = (
                    values.convert(name, fields[name], cell) if name in fields else cell
                )
            except ValueError as error:
                raise UsageError(str(error)) from None
    return settings
