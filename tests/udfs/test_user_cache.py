from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from udfs import user_cache
from udfs.maps import grid

MAP = "839/v4_esa0height"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RAINFADE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def read_map():
    return grid.values.__wrapped__(MAP)


def as_shipped():
    return np.load(grid.data_file(f"{MAP}.npz"))["arr_0"]


def test_a_map_is_unpacked_once(cache, monkeypatch):
    expected = as_shipped()
    read_map()
    monkeypatch.setattr(np, "load", lambda *_: pytest.fail("it was unpacked again"))
    np.testing.assert_array_equal(read_map(), expected)


@pytest.mark.parametrize(
    "damage",
    [lambda whole: b"", lambda whole: whole[:4096], lambda whole: whole[:99] + b"?" + whole[100:]],
    ids=["emptied", "cut short", "one byte"],
)
def test_a_damaged_entry_is_made_again(cache, damage):
    read_map()
    (entry,) = cache.iterdir()
    whole = entry.read_bytes()
    entry.write_bytes(damage(whole))
    np.testing.assert_array_equal(read_map(), as_shipped())
    assert entry.read_bytes() == whole


def test_a_folder_that_cannot_be_written_to_costs_only_time(cache):
    cache.write_text("not a folder")
    np.testing.assert_array_equal(read_map(), as_shipped())


def test_writers_at_once_never_show_a_reader_a_mixture(cache):
    def write_and_read(number):
        user_cache.write("entry", bytes([number]) * 2**20)
        return len(set(bytes(user_cache.read("entry"))[::999]))

    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(write_and_read, range(20))) == {1}
    assert [path.name for path in cache.iterdir()] == ["entry"]
