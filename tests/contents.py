"""A warehouse's rows, in a form that two builds can be compared in."""

import math

import duckdb


class Near(float):
    """Equal to seven digits. Sums in another order differ, and rounding could part them."""

    def __eq__(self, other):
        return isinstance(other, float) and math.isclose(self, other, rel_tol=1e-7, abs_tol=1e-9)

    def __ne__(self, other):
        return not self == other

    def __repr__(self):
        return f"{round(self, 9) + 0:.7g}"


def contents(folder):
    """Every built table, with its rows sorted."""

    def plain(value):
        match value:
            case float():
                return Near(value)
            case dict():
                return plain(list(value.values()))
            case list() | tuple():
                return [plain(item) for item in value]
        return value

    with duckdb.connect(folder.database, read_only=True) as connection:
        query = """select schema_name || '.' || table_name from duckdb_tables()
            where schema_name not in ('raw', 'meta')"""
        return {
            name: sorted(plain(connection.sql(f"from {name}").fetchall()), key=repr)
            for (name,) in connection.sql(query).fetchall()
        }
