"""Describes the public surface of whichever rainfade is imported.

As a script it prints that of a release, so it imports nothing from the tests.
"""

import inspect
import json
import pkgutil
import re
import sys
from hashlib import sha256
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import typer

import udfs
import warehouse
from warehouse.cli import app
from warehouse.settings import Settings

_NOT_PHYSICS = re.compile(
    r"\.(aliases|arguments|bridge|function|registry|results|sql|vocabulary)\b"
)
_LIMITS = ("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "enum", "default")


def commands():
    """Each command's flags, with the kind of each."""

    def kind(option):
        return "switch" if option.is_flag else "repeated" if option.multiple else "value"

    def flags(command):
        given = command.get_params(typer.Context(command))
        options = [each for each in given if each.param_type_name == "option"]
        return {flag: kind(each) for each in options for flag in each.opts + each.secondary_opts}

    top = typer.main.get_command(app)
    return {"rainfade": flags(top)} | {
        f"rainfade {name}": flags(command) for name, command in top.commands.items()
    }


def settings():
    """Each key of rainfade.toml, with its limits and its default. `*` stands for any id."""
    schema, found = Settings.model_json_schema(), {}

    def walk(node, key):
        if "$ref" in node:
            node = schema["$defs"][node["$ref"].rpartition("/")[2]]
        if "properties" not in node:
            found[key] |= {name: node[name] for name in _LIMITS if name in node}
        for choice in node.get("anyOf", ()):
            walk(choice, key)
        for each in (node.get("additionalProperties"), node.get("items")):
            if isinstance(each, dict):
                found.setdefault(f"{key}.*", {})
                walk(each, f"{key}.*")
        for name, child in node.get("properties", {}).items():
            inner = f"{key}.{name}".lstrip(".")
            found[inner] = {"required": True} if name in node.get("required", ()) else {}
            walk(child, inner)

    walk(schema, "")
    return found


def functions(connection):
    """Each SQL function's parameters, its example, and the example's answer."""
    entries = connection.sql("select name, signature, example from rainfade_functions()").fetchall()
    return {
        name: {
            "parameters": re.findall(r"(?:^|, )(\w+(?: := [^,]+)?)", signature[len(name) + 1 : -1]),
            "example": example,
            "answer": connection.sql(example).fetchall()[0][0],
        }
        for name, signature, example in entries
    }


def tables(connection):
    """The columns of the marts, of `raw` and of the history, in order, and the stored macros."""
    columns = """
        select schema_name || '.' || table_name,
            list(column_name || ' ' || data_type order by column_index)
        from duckdb_columns()
        where database_name = current_database() and not internal
            and (schema_name in ('main', 'raw') or table_name in ('runs', 'warehouse'))
        group by all
        union all
        select schema_name || '.' || function_name || '()', parameters
        from duckdb_functions()
        where database_name = current_database()
        order by 1"""
    return dict(connection.sql(columns).fetchall())


def parameters(function):
    """Each name, with `=` after one that may be left out."""
    if inspect.isclass(function):
        return list(getattr(function, "_fields", ()))
    each = inspect.signature(function).parameters.values()
    return [one.name + "=" * (one.default is not one.empty) for one in each]


def python():
    """The names that the manual gives, and the physics."""
    found = {}
    for name in filter(find_spec, ("warehouse", "rainfade")):
        module = import_module(name)
        if module.__file__.startswith(warehouse.__path__[0].removesuffix("warehouse")):
            found |= {f"{name}.{each}": getattr(module, each) for each in module.__all__}
    for entry in pkgutil.walk_packages(udfs.__path__, "udfs."):
        if not _NOT_PHYSICS.search(entry.name):
            found |= {
                f"{entry.name}.{name}": value
                for name, value in vars(import_module(entry.name)).items()
                if not name.startswith("_") and getattr(value, "__module__", "") == entry.name
            }
    return {name: parameters(value) for name, value in found.items() if callable(value)}


def migrations():
    scripts = sorted(Path(warehouse.__path__[0]).rglob("migrations/*.sql"))
    return {path.name: sha256(path.read_text("utf-8").encode()).hexdigest() for path in scripts}


def describe(path):
    with warehouse.connect(path) as connection:
        stored = {"functions": functions(connection), "tables": tables(connection)}
    stored["migrations"] = migrations()
    return {"commands": commands(), "settings": settings(), "python": python(), **stored}


if __name__ == "__main__":
    json.dump(describe(sys.argv[1]), sys.stdout)
