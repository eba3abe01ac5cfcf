"""Runs a user's SQL, and points into it when it fails."""

import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any, TypeVar

import duckdb

import warehouse
from warehouse import output
from warehouse.errors import RainfadeError, without_wrapping
from warehouse.results.rows import WRITERS

Result = TypeVar("Result")

_BATCH_ROWS = 10_000
_SILENT = ("CREATE", "DROP", "ALTER", "SET", "VARIABLE_SET", "INSERT", "UPDATE", "DELETE", "ATTACH")


@dataclass
class Session:
    connection: duckdb.DuckDBPyConnection
    format: str
    max_rows: int | None = None
    """How much of a result the table format shows."""
    hint: str = ""
    """Added to the error for a table that is not there."""
    _has_functions: bool = field(default=False, init=False)

    def run(self, text: str) -> None:
        try:
            statements = self.connection.extract_statements(text)
        except duckdb.Error as error:
            raise RainfadeError(_aligned(str(error))) from None
        except (TypeError, UnicodeError):
            raise RainfadeError("The query is not UTF-8 text. Save it as UTF-8.") from None
        start = 0
        for statement in statements:
            start = text.find(statement.query, start)
            # Run alone but on its own lines, a statement gets errors with the right line numbers.
            query = "\n" * text.count("\n", 0, start) + statement.query
            start += len(statement.query)
            try:
                with _plain_warnings():
                    self._show(query, statement.type.name)
            except duckdb.Error as error:
                hint = f"\n{self.hint}" if self.hint and "Table with name" in str(error) else ""
                raise RainfadeError(_located(without_wrapping(str(error)), query) + hint) from None
            except (OverflowError, UnicodeError) as error:
                raise RainfadeError(
                    f"A value cannot be shown ({error}). Cast it to varchar."
                ) from None

    def add_functions(self) -> None:
        if not self._has_functions:
            warehouse.register(self.connection)
            self._has_functions = True

    def write(self, names: Sequence[str], rows: Iterator[Sequence[Any]]) -> None:
        limit = self.max_rows if self.format == "table" else None
        WRITERS[self.format](names, islice(rows, limit))
        if next(rows, None) is not None:
            output.warn(f"These are the first {limit:,} rows. To see every row: .rows all")

    def _show(self, query: str, kind: str) -> None:
        result = self._execute(query, kind)
        if kind in _SILENT or not result.description:
            result.fetchall()
        elif kind == "EXPLAIN" and self.format == "table":
            for line in "\n".join(row[-1] for row in result.fetchall()).splitlines():
                output.say(line)
        else:
            names = [column[0] for column in result.description]
            batches = iter(lambda: self._interruptibly(result.fetchmany, _BATCH_ROWS), [])
            # An error in the first rows should leave no header behind.
            self.write(names, chain(next(batches, []), chain.from_iterable(batches)))

    def _execute(self, query: str, kind: str) -> duckdb.DuckDBPyConnection:
        """Importing the physics takes longer than most queries, so it waits for one that asks."""
        if not self._has_functions and kind == "SELECT" and "duckdb_functions" not in query.lower():
            try:
                return self._interruptibly(self.connection.execute, query)
            except duckdb.CatalogException:
                pass
        self.add_functions()
        return self._interruptibly(self.connection.execute, query)

    def _interruptibly(self, call: Callable[..., Result], *arguments: Any) -> Result:
        """DuckDB does not see Ctrl-C while it works, so this thread waits and tells it."""
        with ThreadPoolExecutor(1) as thread:
            work = thread.submit(call, *arguments)
            try:
                return work.result()
            finally:
                while not work.done():
                    self.connection.interrupt()
                    wait([work], timeout=0.1)


@contextmanager
def _plain_warnings() -> Iterator[None]:
    """Shows each of the functions' warnings once, after the rows, and without Python's framing."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", module="rainfade")
        try:
            yield
        finally:
            for text in dict.fromkeys(str(warning.message) for warning in caught):
                output.warn(text)


def _located(message: str, query: str) -> str:
    """Point at the function that refused a value, or at the statement, where DuckDB does not."""
    if "\nLINE " in message or "\n" not in query.rstrip():
        return _aligned(message)
    code = without_comments(query)
    function = re.match(r"(\w+): ", message)
    calls = list(re.finditer(rf"\b{function[1]}\b", code, re.IGNORECASE)) if function else []
    place = calls[0] if len(calls) == 1 else next(re.finditer(r"\w+|\S", code))
    number = query.count("\n", 0, place.start())
    before = f"LINE {number + 1}: " + query[: place.start()].rpartition("\n")[2]
    after = query[place.start() :].partition("\n")[0]
    return f"{message}\n\n{before}{after}\n{' ' * len(before)}{'^' * len(place[0])}"


def _aligned(message: str) -> str:
    """DuckDB gives a tab no width when it underlines a place, and we show it as a space."""
    if not (found := re.search(r"\n(LINE .*)\n( *)\^", message)):
        return message
    columns = [column for column, character in enumerate(found[1] + " ") if character != "\t"]
    tabs = columns[len(found[2])] - len(found[2]) if len(found[2]) < len(columns) else 0
    return message[: found.end(2)] + " " * tabs + message[found.end(2) :]


def without_comments(text: str) -> str:
    """The text with its comments blanked out, and all else where it was."""
    encoded = text.encode(errors="replace")
    tokens = duckdb.tokenize(encoded.decode())
    starts = [start for start, _ in tokens] + [len(encoded)]
    pieces = [encoded[: starts[0]].decode()]
    for (start, kind), end in zip(tokens, starts[1:], strict=True):
        piece = encoded[start:end].decode()
        pieces.append(re.sub(r"\S", " ", piece) if kind.name == "comment" else piece)
    return "".join(pieces)
