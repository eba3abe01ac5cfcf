"""A random record, written in a random mix of forms, comes back exactly or is refused."""

from datetime import datetime, timedelta

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from loaders.errors import Refusal
from tests.synthetic import read_all

# The names of the time columns, their cells, and the options that spell them out.
TIMES = [
    (["time"], "{t:%Y-%m-%dT%H:%M:%S}", {}),
    (["time"], "{t:%d/%m/%Y %H:%M:%S}", {"date_order": "dmy"}),
    (["date", "hour"], "{t:%Y/%m/%d}|{t:%H%M}", {}),
    (
        ["date", "slot"],
        "{t:%Y%m%d}|{t:%H%M}",
        {"time_column": "date,slot", "time_parts": "date,hhmm"},
    ),
    (["year", "month", "day", "minute"], "{t:%Y|%m|%d}|{minute}", {}),
    (["year", "doy", "hour", "minute"], "{t:%Y|%j|%H|%M}", {}),
    ([], "", {}),
]
UNITS = {"mm": 1, "0.1 mm": 0.1, "cm": 10, "m": 1000, "in": 25.4, "0.01 in": 0.254}
NAMES = {"depth": "rain", "rate": "rain rate", "cumulative": "rain total"}
FULL_WIDTH = {ord("0") + digit: 0xFF10 + digit for digit in range(10)}

forms = st.fixed_dictionaries(
    {
        "seed": st.integers(0, 2**32),
        "minutes": st.sampled_from([2, 10, 30, 60]),
        "time": st.sampled_from(TIMES),
        "stamp": st.sampled_from(["start", "middle", "end"]),
        "offset_h": st.sampled_from([0, -6, 9]),
        "has_zones": st.booleans(),
        "measure": st.sampled_from(list(NAMES)),
        "unit": st.sampled_from(list(UNITS)),
        "names_unit": st.booleans(),
        "dry": st.sampled_from([None, "--", "-9999", "nil"]),
        "missing": st.sampled_from(["NA", "-999", "?"]),
        "has_quality": st.booleans(),
        "has_neighbour": st.booleans(),
        "delimiter": st.sampled_from(",;\t"),
        "encoding": st.sampled_from(["utf-8", "utf-16", "cp932"]),
        "is_wide": st.booleans(),
        "is_told": st.booleans(),
    }
)


def record(form):
    """The first start, and the rain of each row in tips; NaN is missing."""
    chance = np.random.default_rng(form["seed"])
    count = chance.integers(30, 200)
    tips = np.where(chance.random(count) < 0.3, chance.geometric(0.3, count), 0).astype(float)
    tips[chance.integers(1, count)] = np.nan
    return datetime(2021, 1, 1) + timedelta(hours=int(chance.integers(8760))), tips


def written(form, begins, tips, tip_mm):
    """The file; the options that nothing in it could reveal; and all the others."""
    names, time, told = form["time"]
    step, measure, unit = timedelta(minutes=form["minutes"]), form["measure"], form["unit"]
    stamp = "end" if measure == "cumulative" else form["stamp"]
    first = begins + step * {"start": 0, "middle": 0.5, "end": 1}[stamp]
    first += timedelta(hours=form["offset_h"])
    zone, has_zones = f"{form['offset_h']:+03}:00", form["has_zones"] and bool(names)
    hidden = {"stamp": stamp} | ({} if has_zones else {"timezone": zone})
    told = told | {"measure": measure, "unit": unit, "missing": form["missing"]}
    told |= {} if names else {"start": first.isoformat(), "interval": step.seconds}
    dry = form["dry"] if measure != "cumulative" else None
    told |= {"dry": dry} if dry else {}

    values = tips * tip_mm / UNITS[unit] * (60 / form["minutes"] if measure == "rate" else 1)
    values = values * 0 + np.nancumsum(values) if measure == "cumulative" else values
    label = f" ({unit}{'/h' * (measure == 'rate')})" * form["names_unit"]
    has_neighbour = form["has_neighbour"] and bool(names)
    told |= {"only": "who=us"} if has_neighbour else {}
    extras = {"tz": has_zones, "who": has_neighbour}
    lines = [[*names, *filter(extras.get, extras), NAMES[measure] + label]]
    lines[0] += ["quality"] * form["has_quality"]
    for who, column in (("them", values[::-1]), ("us", values))[not has_neighbour :]:
        for row, value in enumerate(column):
            t = first + row * step
            cells = time.format(t=t, minute=60 * t.hour + t.minute).split("|") if names else []
            cells += [zone] * has_zones + [who] * has_neighbour
            cell = dry if dry and value == 0 else f"{value:.10g}"
            if form["has_quality"]:
                cells += ["77", "Suspect"] if np.isnan(value) else [cell, "Good"]
            else:
                cells += [form["missing"] if np.isnan(value) else cell]
            lines.append(cells)
    text = "\n".join(map(form["delimiter"].join, lines))
    return (text.translate(FULL_WIDTH) if form["is_wide"] else text), hidden, told


@settings(max_examples=250)
@given(forms)
def test_a_record_comes_back_exactly_or_is_refused(form):
    begins, tips = record(form)
    tip_mm = 0.254 if "in" in form["unit"] else 0.2
    text, options, told = written(form, begins, tips, tip_mm)
    options |= {"encoding": form["encoding"]} | (told if form["is_told"] else {})
    try:
        (log,) = read_all(text.encode(form["encoding"]), **options)
    except Refusal:
        assert not form["is_told"]
        return
    rows, expected = log.rows, tips * tip_mm
    if form["measure"] == "cumulative":
        expected = expected * 0 + np.nancumsum(expected)
    starts = np.datetime64(begins, "s").astype(int) + 60 * form["minutes"] * np.arange(len(tips))
    assert (rows.is_counter, log.rejected) == (form["measure"] == "cumulative", {})
    np.testing.assert_array_equal(
        [rows.start_s, rows.end_s], [starts, starts + 60 * form["minutes"]]
    )
    np.testing.assert_allclose(np.where(rows.set_aside, np.nan, rows.value_mm), expected, 1e-7)
