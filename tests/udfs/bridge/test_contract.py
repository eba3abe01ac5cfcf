"""What holds for every SQL function."""

import math

import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

import warehouse
from udfs.registry import FUNCTIONS

NUMERIC = [
    function
    for function in FUNCTIONS
    if function.takes_only_numbers and "[]" not in function.sql_type
]
every = pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)


@every
def test_its_example_has_an_answer(ask, function):
    example = ask("select example from rainfade_functions() where name = ?", function.name)
    assert ask(example) is not None


@every
def test_null_in_gives_null_out(ask, function):
    assert ask(f"select {function.name}({', '.join(['null'] * len(function.arguments))})") is None


@pytest.mark.parametrize("function", NUMERIC, ids=lambda function: function.name)
@given(data=st.data())
def test_valid_rows_have_finite_answers_alone_and_together(ask, function, data):
    row = st.tuples(*(st.floats(a.low, a.high) for a in function.arguments.values()))
    rows = data.draw(st.lists(row, min_size=2, max_size=4))
    marks = ", ".join("?" * len(function.arguments))
    alone = [ask(f"select {function.name}({marks})", *values) for values in rows]
    names = ", ".join(function.arguments)
    columns = ", ".join(f"unnest(?) as {name}" for name in function.arguments)
    query = f"select list({function.name}({names})) from (select {columns})"
    together = ask(query, *map(list, zip(*rows, strict=True)))
    for answer, among_others in zip(alone, together, strict=True):
        if answer is None and "NULL" in function.description:
            assert among_others is None
            continue
        assert answer == pytest.approx(among_others, rel=1e-12)
        assert all(map(math.isfinite, answer.values() if function.fields else [answer]))
        if function.returns.startswith(("dB", "mm")):
            assert answer >= 0


def test_null_rows_do_not_disturb_their_neighbours(ask):
    answers = ask("select list(mie_extinction(d, 30)) from unnest([null, 2, null]) t(d)")
    assert answers == [None, pytest.approx(4.779128884), None]


def test_arguments_go_by_name_in_any_order_and_of_any_number_type(ask):
    named = "mie_extinction(frequency_ghz := 30::tinyint, diameter_mm := 2.0::decimal(3, 1))"
    assert ask(f"select {named} = mie_extinction(2::double, 30::double, 20::double)")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            "p618_rain_attenuation(0.01, 50, 20, -5, 45, 10, 0, 4)",
            "p618_rain_attenuation: elevation_deg is -5, .*below the horizon",
        ),
        ("p838_specific_attenuation(-1, 20, 0, 0)", "rain_rate_mm_h is -1"),
        ("mie_extinction('nan'::double, 20)", "mie_extinction: diameter_mm is nan"),
        ("p839_rain_height(91, 0)", "lat_deg is 91"),
        (
            "dsd_fit_gamma({diameter_mm: [1, 2], width_mm: [1], fall_speed_m_s: [4, 6],"
            " concentration_per_m3_mm: [1, 1]})",
            "spectrum.width_mm and spectrum.diameter_mm differ in length",
        ),
        (
            "dsd_fit_gamma({diameter_mm: [1], width_mm: [1], fall_speed_m_s: [4],"
            " concentration_per_m3_mm: [1]}, 'guess')",
            "dsd_fit_gamma: method is 'guess'",
        ),
    ],
)
def test_an_impossible_value_is_named(ask, call, message):
    with pytest.raises(duckdb.Error, match=message):
        ask(f"select {call}")


def test_functions_can_join_ones_own_connection_and_its_cursors():
    connection = duckdb.connect()
    for target in (connection, connection, connection.cursor()):
        warehouse.register(target)
        assert target.execute("select round(mie_extinction(2, 30), 3)").fetchall() == [(4.779,)]
