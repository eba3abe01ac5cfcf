"""Tells what a load did, what it assumed, and what it could not read."""

from collections import Counter, defaultdict

import numpy as np

from loaders.landing.summary import Landed, Summary
from warehouse.output import counted, say, short, table, warn

_CHANGES = {
    "grown": "had grown: only the new rows were added",
    "rewritten": "had changed: both versions are kept, and the new one wins where they overlap",
    "reread": "read again, in place of the earlier reading",
}
_EXAMPLES = 5


def show(summary: Summary, dry_run: bool = False) -> None:
    if dry_run:
        for landed in summary.landed:
            _show_group(f"{short(landed.path)} -> {landed.owner}", [landed])
            if landed.first_wet:
                table(
                    ["line", "utc", "mm"], [(n, _utc(t), mm) for n, t, mm in landed.first_wet], "  "
                )
    else:
        owners = defaultdict(list)
        for landed in summary.landed:
            owners[landed.owner].append(landed)
        for owner, group in owners.items():
            _show_group(str(owner), group)
    if summary.unchanged:
        say(f"{counted(summary.unchanged, 'file')} already loaded, and unchanged.")
    for reason, (first, *others) in _by_reason(summary.passed_over).items():
        more = f" and {counted(len(others), 'more file')} like it" if others else ""
        say(f"Passed over {short(first)}{more}: {reason}")
    _warn_of_refusals(summary)
    if summary.refused:
        say(f"Refused {counted(len(summary.refused), 'file')}, of which nothing was loaded.")
    if dry_run:
        say("This was a dry run: nothing was stored.")


def show_only_faults(summary: Summary) -> None:
    _warn_of_refusals(summary)
    if bad := sum(len(landed.rejected) for landed in summary.landed):
        warn(f"{counted(bad, 'bad line')} rejected: see raw.rejected_lines.")


def _warn_of_refusals(summary: Summary) -> None:
    """Every file is named, but a reason that many share is given once."""
    for reason, (first, *others) in _by_reason(summary.refused).items():
        warn(f"{short(first)}: {reason}")
        if first in summary.commands:
            warn(f"  {summary.commands[first]}")
        for other in others:
            warn(f"{short(other)}: likewise.")


def _by_reason(reasons: dict[str, str]) -> dict[str, list[str]]:
    paths = defaultdict(list)
    for path, reason in reasons.items():
        paths[reason].append(path)
    return paths


def _show_group(title: str, group: list[Landed]) -> None:
    formats = ", ".join(sorted({landed.format for landed in group}))
    rows = counted(sum(landed.new_rows for landed in group), "row")
    spans = [moment for landed in group for moment in landed.span_s or ()]
    period = f", {_utc(min(spans))} to {_utc(max(spans))} UTC" if spans else ""
    say(f"{title}: {rows} from {counted(len(group), 'file')} ({formats}){period}")
    for change, count in Counter(landed.change for landed in group).items():
        if change in _CHANGES:
            say(f"  {counted(count, 'file')} {_CHANGES[change]}")
    for note, count in Counter(note for landed in group for note in landed.notes).items():
        say(f"  assumed{'' if count == len(group) else ' in ' + counted(count, 'file')}: {note}")
    for other in sorted({str(other) for landed in group for other in landed.other_owners}):
        say(f"  the same logs are also loaded as {other}; if by mistake, unload that station")
    bad = [(landed.path, *fault) for landed in group for fault in sorted(landed.rejected.items())]
    if bad:
        say(f"  {counted(len(bad), 'bad line')} rejected, and kept in raw.rejected_lines:")
    for path, line, reason in bad[:_EXAMPLES]:
        say(f"    {short(path)}:{line}: {reason}")


def _utc(moment_s: float) -> str:
    return str(np.datetime64(int(moment_s), "s")).replace("T", " ")
