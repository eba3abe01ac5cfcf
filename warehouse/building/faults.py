"""The words for a model or a data test that failed."""

import duckdb

from warehouse.errors import without_wrapping

UNPUBLISHED = "Nothing was published: the warehouse is as it was."


def of_model(name: str, error: str) -> str:
    return f"While building {name}: {without_wrapping(error)}"


def of_test(
    connection: duckdb.DuckDBPyConnection, name: str, query: str, failures: int, is_own: bool
) -> str:
    rows = connection.execute(f"from ({query}\n) limit 1")
    names = [column[0] for column in rows.description]
    example = ", ".join(f"{n} = {v}" for n, v in zip(names, rows.fetchall()[0], strict=True))
    advice = "" if is_own else " Unload or exclude that data, and report this as a fault."
    return f"The data test {name} failed on {failures} rows, such as {example}.{advice}"
