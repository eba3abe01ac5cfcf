"""The SQL functions, beside ITU-Rpy, miepython and SciPy."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from types import ModuleType

import numpy as np
import pyarrow as pa
import scipy

import warehouse
from benchmarks.measuring import Row, Timing, agree, apart, timed
from udfs import water
from udfs.links import geometry

_PATHS, _SPHERES, _SAMPLE = 1_000_000, 200_000, 500
_P618 = "p618_rain_attenuation({p}, r001, {f}, el, {tau}, lat, hs, p839_rain_height(lat, lon))"
_SPECTRA = "from drop_spectra where integration_s = 60 and rain_rate_mm_h >= 1 and drops >= 100"


def rows(kolkata: Path | None) -> Iterator[Row]:
    case = "P.618 in SQL, a million rows, one frequency"
    yield Row(case, "ITU-Rpy's array call", *_both(_p618, _itur_array), 1.5)
    case = "the same, every argument varying"
    yield Row(case, "ITU-Rpy, in a loop", *_both(_p618_varying, _itur_loop), 1000)
    yield Row("Mie in SQL, distinct spheres", "miepython, JIT on", *_both(_mie, _miepython), 1)
    if kolkata:
        sides = _both(_attenuation, _miepython_spectra, kolkata)
        yield Row("attenuation of Kolkata's spectra in SQL", "the same, per spectrum", *sides, 30)
        sides = _both(_fits, _scipy_fits, kolkata, rtol=1e-3)
        yield Row("their moment and likelihood fits in SQL", "SciPy, per spectrum", *sides, 100)


def _both(ours: Callable, peer: Callable, *arguments: Path, rtol: float = 1e-6) -> list[Timing]:
    sides = [apart(ours, *arguments), apart(peer, *arguments)]
    agree(*sides, rtol)
    return sides


def uniform(rows: int, **ranges: tuple[float, float]) -> dict[str, np.ndarray]:
    random = np.random.default_rng(0)
    return {name: random.uniform(*ends, rows) for name, ends in ranges.items()}


def _paths() -> dict[str, np.ndarray]:
    place = {"lat": (-45, 45), "lon": (-180, 180), "hs": (0, 0.3), "r001": (10, 140)}
    return uniform(_PATHS, **place, el=(10, 80), f=(10, 50), tau=(0, 90), p=(0.001, 0.9))


def in_sql(query: str, source: dict[str, np.ndarray] | Path) -> Timing:
    with warehouse.connect(source if isinstance(source, Path) else None) as connection:
        connection.execute("set enable_progress_bar = false")
        if isinstance(source, Path):
            connection.execute(f"create temp table inputs as {_SPECTRA}")
        else:
            connection.register("given", pa.table(source))
            connection.execute("create table inputs as from given")
        timing = timed(lambda: connection.sql(query).to_arrow_table(), repeats=3)
    return Timing(timing.seconds, np.column_stack(timing.answer.columns).squeeze())


def _p618() -> Timing:
    return in_sql(f"select {_P618.format(p=0.1, f=20, tau=45)} from inputs", _paths())


def _p618_varying() -> Timing:
    return in_sql(f"select {_P618.format(p='p', f='f', tau='tau')} from inputs", _paths())


def _itur(lat, lon, hs, r001, el, f, tau, p) -> np.ndarray:
    from itur.models import itu618

    return itu618.rain_attenuation(lat, lon, f, el, hs=hs, p=p, R001=r001, tau=tau).value


def _itur_array() -> Timing:
    paths = _paths() | {"p": 0.1, "f": 20, "tau": 45}
    return timed(lambda: _itur(**paths), repeats=3)


def _itur_loop() -> Timing:
    sample = np.column_stack(list(_paths().values()))[:_SAMPLE].tolist()
    return timed(lambda: [float(_itur(*row)) for row in sample], 3, _PATHS / _SAMPLE)


def _spheres() -> dict[str, np.ndarray]:
    return uniform(_SPHERES, d=(0.1, 8), f=(1, 100), t=(0, 40))


def _mie() -> Timing:
    return in_sql("select mie_extinction(d, f, t) from inputs", _spheres())


def _with_jit() -> ModuleType:
    os.environ["MIEPYTHON_USE_JIT"] = "1"
    import miepython

    return miepython


def _extinction(miepython: ModuleType, d: np.ndarray, f: np.ndarray, t: np.ndarray) -> np.ndarray:
    size = np.pi * d * f / geometry.LIGHT_MM_GHZ
    return (
        miepython.efficiencies_mx(water.refractive_index(f, t).conj(), size)[0] * np.pi * d**2 / 4
    )


def _miepython() -> Timing:
    miepython, spheres = _with_jit(), _spheres()
    return timed(lambda: _extinction(miepython, **spheres), repeats=3)


def _spectra(folder: Path) -> tuple[list[list[np.ndarray]], float]:
    """A sample of the spectra, and how many times more there are."""
    with warehouse.connect(folder) as connection:
        spectra = connection.sql(f"select spectrum {_SPECTRA}").fetchall()
    sample = [list(map(np.array, spectrum.values())) for (spectrum,) in spectra[:_SAMPLE]]
    return sample, len(spectra) / _SAMPLE


def _attenuation(folder: Path) -> Timing:
    return in_sql("select mie_specific_attenuation(spectrum, 30) from inputs", folder)


def _miepython_spectra(folder: Path) -> Timing:
    miepython, (sample, scale) = _with_jit(), _spectra(folder)

    def db_km(d: np.ndarray, width: np.ndarray, _: np.ndarray, n: np.ndarray) -> float:
        return (
            1e-2
            / np.log(10)
            * _extinction(miepython, d, np.array(30.0), np.array(20.0))
            @ (n * width)
        )

    return timed(lambda: [db_km(*spectrum) for spectrum in sample], 3, scale)


def _fits(folder: Path) -> Timing:
    fits = (
        "dsd_fit_gamma(spectrum).lambda_per_mm, dsd_fit_gamma(spectrum, 'likelihood').lambda_per_mm"
    )
    return in_sql(f"select {fits} from inputs", folder)


def _scipy_fits(folder: Path) -> Timing:
    sample, scale = _spectra(folder)
    orders = np.array([3, 4, 6])

    def slopes(d: np.ndarray, width: np.ndarray, _: np.ndarray, n: np.ndarray) -> list[float]:
        drops = n * width
        logs, share = np.log(d ** orders[:, None] @ drops), drops / drops.sum()

        def moments_missed(x: np.ndarray) -> np.ndarray:
            k = np.exp(x[1]) + orders - 3
            return x[0] + scipy.special.gammaln(k) - k * x[2] - logs

        def unlikelihood(x: np.ndarray) -> float:
            k, slope = np.exp(x)
            return scipy.special.gammaln(k) - share @ (k * x[1] + (k - 1) * np.log(d) - slope * d)

        by_moments = scipy.optimize.root(moments_missed, [logs[0], 2, 1]).x[2]
        by_likelihood = scipy.optimize.minimize(unlikelihood, [1, 1], tol=1e-7).x[1]
        return np.exp([by_moments, by_likelihood]).tolist()

    return timed(lambda: [slopes(*spectrum) for spectrum in sample], 1, scale)
