from types import SimpleNamespace

import pytest

import warehouse
from tests.marts.links import cases


@pytest.fixture(scope="session")
def built(made_once):
    return made_once("links", cases.build)


@pytest.fixture(scope="module")
def rows(built):
    with warehouse.connect(built.database) as connection:
        yield lambda query, *values: connection.execute(query, values).fetchall()


@pytest.fixture(scope="module")
def plan(rows):
    return lambda link: SimpleNamespace(
        **rows("select link_plans from link_plans where link_id = ?", link)[0][0]
    )


@pytest.fixture(scope="module")
def notes(rows):
    return dict(rows("select (link_id, subject), note from link_notes"))
