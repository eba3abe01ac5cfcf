"""One Parquet or CSV file for each table."""

import json
import re
from pathlib import Path

import duckdb

from warehouse.export.selection import Extract, flat
from warehouse.outfile import replacing
from warehouse.storage.catalogue import Column
from warehouse.storage.database import literal, quoted

# A spreadsheet runs such a cell as a formula, quoted or not, unless an apostrophe stands before it.
_FORMULA = r"^(\s*[=+\-@]|[\t\r])"


def write_parquet(connection: duckdb.DuckDBPyConnection, extract: Extract, path: Path) -> None:
    columns = json.dumps({column.name: column.description for column in extract.table.columns})
    about = f"{{description: {literal(extract.table.description)}, columns: {literal(columns)}}}"
    with replacing(path) as partial:
        connection.execute(
            f"copy (from {extract.source}) to {literal(partial.absolute())}"
            f" (format parquet, kv_metadata {about})"
        )


def write_csv(connection: duckdb.DuckDBPyConnection, extract: Extract, path: Path) -> None:
    columns = extract.table.columns
    names = [quoted(re.sub(_FORMULA, r"'\1", column.name)) for column in columns]
    query = f"from ({extract.query(_never_a_formula)}) as cells ({', '.join(names)})"
    # Quotes keep a semicolon from starting a new cell where that is the spreadsheet's separator.
    texts = [name for name, column in zip(names, columns, strict=True) if column.is_text]
    quotes = f", force_quote ({', '.join(texts)})" if texts else ""
    with replacing(path) as partial:
        connection.execute(f"copy ({query}) to {literal(partial.absolute())} (format csv{quotes})")


def _never_a_formula(column: Column) -> str:
    if not column.is_text:
        return flat(column)
    return rf"regexp_replace({quoted(column.name)}::varchar, {literal(_FORMULA)}, '''\1')"
