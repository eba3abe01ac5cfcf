"""A measured distribution of attenuation: percentages of time against decibels."""

import numpy as np

from loaders.context import Context
from loaders.files import numbers
from loaders.files.logfile import LogFile
from loaders.records import Fades, Log
from loaders.signal import channels, radio
from loaders.tables import containers, percentages


def recognises(file: LogFile) -> bool:
    return percentages.is_table_of(file)


def read(file: LogFile, context: Context) -> list[Log]:
    channels.require_link(context)
    table = containers.table_of(file, context.options)
    percent_column = percentages.column(table)
    if context.options.value_column:
        fade_column = table.find(context.options.value_column, "--value-column")
    else:
        named = [i for i in table.matching(percentages.FADE) if i != percent_column]
        fade_column = table.only(named, "attenuations", "Pass --value-column")
    percentages.refuse_worst_month(table, [percent_column, fade_column])
    frequency_columns = table.matching(r"^(freq|f\b)")[:1]
    table = table.whole_rows(max(percent_column, fade_column, *frequency_columns), context)

    sheet = table.rows
    percent = percentages.of(table, percent_column)
    fade_db, unreadable = numbers.values(sheet.column(fade_column), context.options.missing)
    bad = np.isnan(percent) | unreadable | (fade_db < 0) | (fade_db > 1000)
    context.reject(sheet.line[bad], "no percentage up to 100 with an attenuation up to 1,000 dB")
    frequency_ghz = np.full(len(sheet), np.nan)
    for column in frequency_columns:
        frequency_ghz = radio.in_ghz(numbers.values(sheet.column(column))[0])
        context.reject(sheet.line[np.isnan(frequency_ghz)], "no frequency")
        bad |= np.isnan(frequency_ghz)
    rows = np.flatnonzero(~bad & np.isfinite(fade_db))
    rows = rows[np.argsort(percent[rows])]
    curve_of = np.nan_to_num(frequency_ghz[rows])
    for curve in (rows[curve_of == each] for each in np.unique(curve_of)):
        percentages.refuse_rises(sheet.line[curve], percent[curve], fade_db[curve], "attenuation")
    if frequency_columns:
        listed = ", ".join(f"{each:g}" for each in np.unique(curve_of))
        context.note(f"it has curves at {listed} GHz, and the link takes that of its frequency")
    return [context.log(Fades(sheet.line[rows], frequency_ghz[rows], percent[rows], fade_db[rows]))]
