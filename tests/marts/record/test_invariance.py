"""Rewriting, splitting, overlapping and reordering files leaves the marts unchanged."""

import gzip
from datetime import datetime
from itertools import pairwise

import numpy as np
import pytest

from tests.synthetic import rd80, stamps, table, tip_log

SEEDS = range(4)
KINDS = ("depth", "counter", "rd80", "tips", "wet_only")
OPTIONS = {"counter": ["--measure", "cumulative"], "wet_only": ["--wet-only", "--interval", "60"]}
MARTS = ("rain_series", "rain_coverage", "monthly_rain", "rain_exceedance", "drop_spectra")


def clean_log(kind, random):
    minutes = stamps("2021-01-30T07", "2021-02-01T07")
    tips = np.where(np.sin(np.arange(len(minutes)) / 90) > 0.8, random.poisson(1, len(minutes)), 0)
    kept = np.ones(len(minutes), dtype=bool)
    kept[random.integers(100, 2000) :][:137] = False
    if kind == "rd80":
        rows = [{7: 9 * n, 8: 5 * n, 11: n} for n in tips.tolist()]
        return rd80(str(minutes[0]), rows, 60)
    if kind == "tips":
        return tip_log(str(minutes[0]), np.cumsum(random.integers(5, 900, 300)).tolist())
    if kind == "wet_only":
        kept = tips > 0
    values = np.cumsum(tips) if kind == "counter" else tips
    return table(minutes[kept], np.round(0.2 * values[kept], 1), "time,rain_mm")


def pieces(kind, rows, random):
    """The rows cut into files. In a log without dry rows, only overlap shows that none is lost."""
    cuts = [0, *sorted(random.choice(np.arange(20, len(rows) - 20, 20), 3, False)), len(rows)]
    least = 3 if kind in ("tips", "wet_only") else 0
    for first, end in pairwise(cuts):
        yield rows[max(first - random.choice([least, least, 60]), 0) : end]


def rewritten(kind, header, rows, random):
    rows = [rows, rows[::-1], random.permutation(rows).tolist()][random.integers(3)]
    if kind != "rd80" and random.random() < 0.5:
        form = "%d-%b-%Y %I:%M:%S %p"
        header = header.replace(",", ";").upper()
        rows = [f"{datetime.fromisoformat(r[:19]):{form}};{r[20:].replace('.', ',')}" for r in rows]
    text = random.choice(["\n", "\r\n", "\r"]).join([header, *rows])
    content = text.encode(random.choice(["utf-8", "utf-8-sig", "utf-16"]))
    return gzip.compress(content) if random.random() < 0.5 else content


@pytest.fixture(scope="module")
def built(module_folder):
    for index, kind in enumerate(KINDS):
        log, options = clean_log(kind, np.random.default_rng(index)), OPTIONS.get(kind, [])
        module_folder.load(kind, log, *options)
        header, *rows = log.splitlines()
        for seed in SEEDS:
            random, station = np.random.default_rng([index, seed]), f"{kind}_{seed}"
            files = [rewritten(kind, header, piece, random) for piece in pieces(kind, rows, random)]
            for name, content in zip(random.permutation(len(files)), files, strict=True):
                module_folder.write(f"{station}/{name}", content)
            module_folder.run("load", module_folder.root / station, "--station", station, *options)
    module_folder.run("build")
    return module_folder


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_marts_do_not_depend_on_how_the_log_was_filed(built, kind, seed):
    assert built.depth(kind) > 0
    for mart in MARTS:
        query = f"select * exclude (station_id) from {mart} where station_id = ? order by all"
        assert built.rows(query, f"{kind}_{seed}") == built.rows(query, kind), mart
    assert not built.rows("from rain_conflicts where station_id = ?", f"{kind}_{seed}")
