"""A number that stands in both SQL and Python is the same in each."""

import jinja2
import pytest

from loaders import limits
from udfs import constants
from udfs.links import rain_cells
from warehouse.folder import PROJECT


@pytest.mark.parametrize(
    ("macro", "in_python"),
    [
        ("highest_rate_mm_h", constants.HIGHEST_RATE_MM_H),
        ("highest_rate_mm_h", limits.HIGHEST_RATE_MM_H),
        ("coarsest_integration_s", constants.COARSEST_INTEGRATION_S),
        ("rain_above_isotherm_km", constants.RAIN_ABOVE_ISOTHERM_KM),
        ("itu_smallest_percent", constants.ITU_SMALLEST_PERCENT),
        ("crane_longest_km", rain_cells.CRANE_LONGEST_KM),
    ],
)
def test_the_models_and_python_agree(macro, in_python):
    macros = jinja2.Template((PROJECT / "macros/constants.sql").read_text(encoding="utf-8")).module
    assert float(getattr(macros, macro)()) == in_python
