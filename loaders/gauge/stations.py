"""Divides a table's rows among its stations, and keeps only those that are asked for."""

from collections import Counter
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from loaders import limits
from loaders.context import Context
from loaders.errors import Question, Refusal, shown
from loaders.tables.table import Table


class Part(NamedTuple):
    code: str | None  # the station's id in the file
    station_id: str | None  # its id in the warehouse, where the file decides that
    table: Table


def selected(table: Table, context: Context) -> Table:
    """The rows that `--only` asks for. An empty cell goes with the label above it."""
    for condition in context.options.only:
        name, _, wanted = condition.partition("=")
        column = table.find(name, "--only")
        cells = table.rows.column(column)
        labelled = np.where(cells.map(bool), np.arange(len(table.rows)), 0)
        matches = np.array([fnmatchcase(word.lower(), wanted.lower()) for word in cells.words])
        keep = matches[cells.code[np.maximum.accumulate(labelled)]]
        if not keep.any():
            present = ", ".join(map(shown, cells.present()[:12]))
            raise Refusal(f"{table.called(column)} has {present}, but no {wanted}. Correct --only.")
        table = table.keep(keep)
    return table


def parts(table: Table, column: int | None, named: str | None, context: Context) -> Iterator[Part]:
    """`named` is the station that the title names, for a file without a column of them."""
    given = context.options.station
    if column is None:
        if named and context.options.station_column != "none":
            yield _sole(named, table, context) if given else Part(named, named, table)
        else:
            yield Part(None, None, table)
        return
    cells = table.rows.column(column)
    rows_of: Counter[str] = Counter()
    for word, count in zip(cells.words, cells.counts().tolist(), strict=True):
        rows_of[word] += count
    # An id on a single line of a long file is a garbled line, not a station.
    least = 2 if max(rows_of.values()) >= 10 else 1
    codes = sorted(
        id_ for id_, count in rows_of.items() if id_ and id_.isprintable() and count >= least
    )
    if len(codes) > limits.STATIONS_PER_FILE:
        raise Refusal(
            f"it names over {limits.STATIONS_PER_FILE:,} stations. Check --station-column."
        )
    if not codes or (given and len(codes) == 1):
        yield _sole(codes[0], table, context) if codes else Part(None, None, table)
        return
    positions = {code: index for index, code in enumerate(codes)}
    position = cells.map(lambda word: positions.get(word, -1))
    context.reject(table.rows.line[position < 0], "no station")
    for index, code in enumerate(codes):
        if given in codes and code != given:
            continue
        context.note(f"its stations are in {table.called(column)} (--station-column)")
        station_id = f"{given}_{code}" if given and given != code else code
        yield Part(code, station_id, table.keep(position == index))


def _sole(code: str, table: Table, context: Context) -> Part:
    """A file's one station, which takes the id that the user gave."""
    context.learn("station", code)
    others = context.recall("station", wait=False) - {code}
    # A logger's id may change with the logger. A service's is that of the place.
    if others and context.declared:
        raise Question(
            f"it is of station {shown(code)}, and {context.options.station} already has"
            f" {shown(min(others))}. Leave out --station, so that each keeps its own id; or pass"
            " --station-column none if they are one gauge.",
            "--station-column none",
            station_column="none",
        )
    if others:
        context.note(f"{shown(code)} and {shown(min(others))} are one gauge (--station)")
    return Part(code, None, table)
