"""Writes synthetic logs, and reads a log without a warehouse."""

import numpy as np

from loaders import formats
from loaders.context import Context, Siblings
from loaders.files.logfile import LogFile
from loaders.options import LoadOptions

RD80_HEADER = "\t".join(
    ["YYYY-MM-DD", "hh:mm:ss", "Status", "Interval [s]"]
    + [f"n{number}" for number in range(1, 21)]
    + ["RI [mm/h]", "RA [mm]", "RAT [mm]"]
)


def stamps(start, end, step_s=60):
    return np.arange(np.datetime64(start, "s"), np.datetime64(end, "s"), step_s)


def written(moments):
    return [text.replace("T", " ") for text in np.datetime_as_string(moments).tolist()]


def table(moments, values, header="start,rain_mm"):
    """A gauge log. By its header, each stamp marks the start of its row."""
    values = np.broadcast_to(values, len(moments)).tolist()
    rows = (f"{moment},{value}" for moment, value in zip(written(moments), values, strict=True))
    return "\n".join([header, *rows, ""])


def gauge(start, end, wet=None, step_s=60, without=()):
    """A log that is dry but for `wet`, {stamp: mm}, and lacks the rows `without`, (from, to)."""
    moments = stamps(start, end, step_s)
    depths = np.zeros(len(moments))
    for moment, depth in (wet or {}).items():
        depths[np.flatnonzero(moments == np.datetime64(moment)).item()] = depth
    kept = np.ones(len(moments), dtype=bool)
    for first, last in without:
        kept &= (moments < np.datetime64(first)) | (moments >= np.datetime64(last))
    return table(moments[kept], depths[kept])


def tip_log(start, seconds, tip_mm=0.2, until_s=None):
    """A plain tip log, which opens with a row of no rain, and may close with one."""
    offsets = [0, *seconds, *([until_s] if until_s else [])]
    depths = [0, *[tip_mm] * len(seconds), *([0] if until_s else [])]
    return table(np.datetime64(start, "s") + np.array(offsets), depths, "time,tip_mm")


def rd80(start, rows, interval_s=30):
    """An RD-80 log, from one {size class: drops} for each row."""
    moments = written(np.datetime64(start, "s") + interval_s * np.arange(len(rows)))
    lines = [
        "\t".join(
            [*moment.split(), "", str(interval_s)]
            + [str(counts.get(number, 0)) for number in range(1, 21)]
            + ["0.000"] * 3
        )
        for moment, counts in zip(moments, rows, strict=True)
    ]
    return "\n".join([RD80_HEADER, *lines, ""])


def parsivel_counts(cells):
    """Field 93, from {(size class, speed class): particles}, both counted from 1."""
    return [f"{cells.get((size, speed), 0):03}" for speed in range(1, 33) for size in range(1, 33)]


def read_all(content, name="log.csv", **options):
    file = LogFile(name, content if isinstance(content, bytes) else content.encode())
    file = file.decoded_as(options.get("encoding"))
    options = LoadOptions(**({} if "link" in options else {"station": "here"}) | options)
    format_ = options.format or formats.detect(file, options)
    context = Context(file, format_, options, Siblings(all_read=True), {})
    return formats.read(formats.named(format_), context)[0]


def read(content, name="log.csv", **options):
    (log,) = read_all(content, name, **options)
    return log


def wet_rows(log):
    """{start in UTC: mm} of the rows with rain."""
    rows = log.rows
    wet = rows.value_mm > 0
    starts = written(rows.start_s[wet].astype("datetime64[s]"))
    return dict(zip(starts, np.round(rows.value_mm[wet], 6).tolist(), strict=True))
