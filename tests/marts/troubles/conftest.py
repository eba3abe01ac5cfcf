import pytest

import warehouse
from tests.marts.troubles import cases, rain


@pytest.fixture(scope="session", params=["synthetic", "real"])
def source(request):
    return request.param


@pytest.fixture(scope="session")
def climates(source, request):
    if source == "real":
        return rain.real(request.getfixturevalue("shared") / "data")
    return rain.synthetic()


@pytest.fixture(scope="session")
def built(made_once, source, climates):
    return made_once(f"troubles_{source}", lambda folder: cases.build(folder, climates))


@pytest.fixture(scope="session")
def marts(built):
    with warehouse.connect(built.database) as connection:
        yield cases.Marts(connection)
