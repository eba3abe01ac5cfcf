"""Tables whose texts and types are hard to export."""

from datetime import datetime

import duckdb

FORMULAS = ["=1+1", "+1", "-2+3", "@SUM(A1)", " =1", "\t=1", '=HYPERLINK("x","y")']
TEXTS = [
    *FORMULAS,
    "{=1}",
    "01",
    "1e5",
    "a;=1",
    'é,"\n雨',
    "\\.",
    "<r><t>x</t></r>",
    "http://x",
    "",
]
MOMENT = datetime(2021, 3, 4, 5, 6, 7)


def change(folder, script, *values):
    with duckdb.connect(folder.database) as connection:
        connection.execute(script, values)


def marts(folder):
    names = folder.rows("select table_name from duckdb_tables() where schema_name = 'main'")
    with duckdb.connect(folder.database, read_only=True) as connection:
        return {name: connection.table(name).shape for (name,) in names}
