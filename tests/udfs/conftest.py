from typing import NamedTuple

import pytest


class Span(NamedTuple):
    low: float
    high: float

    @property
    def worst(self):
        return max(-self.low, self.high)


@pytest.fixture(scope="session")
def span(ask, shared):
    """The least and greatest of an expression over one of ITU's tables. Every row must answer."""

    def over(table, expression, where="true"):
        query = f"select list({expression}) from read_csv(?) where {where}"
        values = ask(query, str(shared / "reference" / f"{table}.csv"))
        assert None not in values
        return Span(min(values), max(values))

    return over


@pytest.fixture(scope="session")
def rounds_to(ask):
    """Whether an expression gives a printed figure, to its last digit."""

    def check(expression, printed):
        decimals = len(printed.partition(".")[2])
        assert f"{ask(f'select {expression}'):.{decimals}f}" == printed

    return check
