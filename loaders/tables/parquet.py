"""Parquet tables. A line is a record number."""

import pyarrow as pa
import pyarrow.parquet as pq

from loaders import limits
from loaders.errors import Refusal
from loaders.files.logfile import LogFile
from loaders.files.sheet import Sheet
from loaders.options import LoadOptions
from loaders.tables.table import Table


def table_of(file: LogFile, options: LoadOptions) -> Table:
    try:
        parquet = pq.ParquetFile(pa.BufferReader(file.whole()))
        if parquet.metadata.num_rows * parquet.metadata.num_columns > limits.ARRAY_CELLS:
            raise Refusal(f"it is over the limit of {limits.ARRAY_CELLS:,} cells. Split it.")
        table = parquet.read()
        flat = [i for i, field in enumerate(table.schema) if not pa.types.is_nested(field.type)]
        if not flat:
            raise Refusal("it has no plain columns. Export the times and the rain as such.")
        rows = Sheet.of_columns([table.column(i).combine_chunks() for i in flat])
        rows.flat.validate(full=True)
    except (pa.ArrowException, OSError, UnicodeDecodeError) as error:
        raise Refusal(f"the Parquet file is damaged ({error}). Write it again.") from error
    return Table(rows, [table.column_names[i] for i in flat], [""] * len(flat))
