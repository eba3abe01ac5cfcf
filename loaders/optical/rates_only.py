"""A laser disdrometer's log without its counts is read as a gauge's, but has a status still."""

from loaders.context import Context
from loaders.optical import outages
from loaders.optical.parsivel_layout import STATUS_NAME
from loaders.tables.table import Table

_ONLY_OF_A_PARSIVEL = r"laser ?band|(signal|laser) amplitude|(detected|number( of)?) particles"


def heed_status(table: Table, context: Context) -> None:
    """Make a Parsivel's status the table's quality code, unless the user has chosen another."""
    columns, options = table.matching(STATUS_NAME), context.options
    is_parsivel = table.matching(_ONLY_OF_A_PARSIVEL) or "parsivel" in table.title.lower()
    if columns and is_parsivel and not (options.quality_column or options.reject):
        codes = tuple(map(str, outages.PARSIVEL_UNUSABLE))
        heeding = {"quality_column": str(columns[0] + 1), "reject": codes}
        context.options = options.model_copy(update=heeding)
