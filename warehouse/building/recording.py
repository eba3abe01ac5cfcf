"""Notes the statements that dbt runs, in their order, and makes a script of them."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import duckdb

from warehouse.building import project
from warehouse.building.script import PROJECT_MARK, Script, Step
from warehouse.storage.database import literal, quoted

# dbt also asks what is there, and opens transactions, for which a script has no need.
_CHANGES_NOTHING = re.compile(r"\s*(select|with|begin|commit)\b", re.IGNORECASE)
_ABRIDGED_TO = 512  # dbt reports this much of a seed's statement, and then three dots
_RELATION = re.compile(r'"warehouse"\."(\w+)"\."(\w+)"')
_TABLES = """
    select schema_name || '.' || table_name, tables.sql, tables.comment,
        list((column_name, columns.comment) order by column_index)
    from duckdb_tables() as tables
    inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
    where database_name = current_database()
    group by all"""


class Recorder:
    """Give `hear` to dbt as a callback, for a build of all of rainfade's models."""

    def __init__(self, assembled: Path) -> None:
        self._assembled = literal(assembled)[1:-1]
        self._statements: defaultdict[str, list[str]] = defaultdict(list)
        self._is_cut = False

    def hear(self, event: Any) -> None:
        if event.info.name == "SQLQuery":
            # Every node gets its place in the order, even one that only asks.
            statements = self._statements[event.data.node_info.unique_id]
            if not _CHANGES_NOTHING.match(sql := event.data.sql):
                self._is_cut |= sql.endswith("...") and len(sql) > _ABRIDGED_TO
                statements.append(sql.removesuffix("...").replace(self._assembled, PROJECT_MARK))

    def script(self, results: list[Any], built: duckdb.DuckDBPyConnection) -> Script | None:
        """None if dbt cut a statement short, as it does a seed's with a very long path."""
        if self._is_cut:
            return None
        tables = {name: rest for name, *rest in built.execute(_TABLES).fetchall()}
        nodes = {result.node.unique_id: result.node for result in results}
        steps = [
            self._step(nodes[id_], tables)
            for id_ in self._statements
            if id_ in nodes and not project.is_own(nodes[id_].original_file_path)
        ]
        return Script(steps)

    def _step(self, node: Any, tables: dict[str, list[Any]]) -> Step:
        kind, statements = str(node.resource_type.value), self._statements[node.unique_id]
        subject = Path(node.path).parts[0] if kind == "model" else ""
        read = _RELATION.findall(getattr(node, "compiled_code", ""))
        parents = [] if kind == "operation" else sorted(set(map(".".join, read)))
        if kind not in ("model", "seed"):
            statements = [node.compiled_code] if kind == "test" else statements
            return Step(node.name, kind, subject, statements, parents)
        name = f"{node.schema}.{node.alias}"
        if name not in tables:  # a macro
            return Step(node.name, kind, subject, statements, parents, name)
        definition, description, columns = tables[name]
        comments = [(f"table {name}", description)]
        comments += [(f"column {name}.{quoted(column)}", text) for column, text in columns]
        if_empty = definition + "".join(
            f"comment on {what} is {literal(text)};" for what, text in comments if text is not None
        )
        return Step(
            node.name, kind, subject, statements, parents, name, list(dict(columns)), if_empty
        )
