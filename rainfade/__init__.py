"""Rain fade on radio links, from gauge and disdrometer logs.

    import rainfade

    with rainfade.connect("warehouse.duckdb") as connection:
        print(connection.sql("from link_margins"))

`connect` opens a warehouse with every SQL function. `register` adds those functions to a DuckDB
connection of your own. A failure that you can act on is a `RainfadeError`.
"""

from warehouse import RainfadeError, connect, register

__all__ = ["RainfadeError", "connect", "register"]
