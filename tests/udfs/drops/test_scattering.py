import math

import miepython
import numpy as np
import pytest

from udfs import water
from udfs.drops import attenuation, tmatrix


def spectrum(diameters, widths, concentrations):
    return {
        "diameter_mm": list(map(float, diameters)),
        "width_mm": list(map(float, widths)),
        "fall_speed_m_s": [1.0] * len(diameters),
        "concentration_per_m3_mm": list(map(float, concentrations)),
    }


def test_water_has_its_known_index_at_30_ghz():
    index = water.refractive_index(np.array([30.0]), np.array([20.0]))[0]
    assert index == pytest.approx(5.621947 + 2.853627j, abs=1e-6)


def test_a_2_mm_drop_has_its_known_cross_section_at_30_ghz(ask):
    assert ask("select mie_extinction(2, 30)") == pytest.approx(4.779128884, abs=1e-9)


@pytest.mark.parametrize("function", ["mie_extinction", "mie_scattering", "mie_absorption"])
def test_mie_equals_miepython(ask, function):
    grid = np.meshgrid(np.geomspace(0.1, 8, 25), np.geomspace(1, 1000, 25), [0.0, 10, 20, 30, 40])
    diameter, frequency, temperature = (axis.ravel() for axis in grid)
    index = water.refractive_index(frequency, temperature).conj()
    ext, sca, *_ = miepython.efficiencies_mx(index, np.pi * diameter * frequency / 299.792458)
    efficiency = {"mie_extinction": ext, "mie_scattering": sca, "mie_absorption": ext - sca}
    ours = ask(
        f"select list({function}(d, f, t) order by i)"
        " from (select unnest(?) d, unnest(?) f, unnest(?) t, unnest(range(?)) i)",
        *(diameter.tolist(), frequency.tolist(), temperature.tolist(), len(diameter)),
    )
    np.testing.assert_allclose(ours, efficiency[function] * np.pi * diameter**2 / 4, rtol=1e-6)


def test_a_spectrum_attenuates_as_the_sum_of_its_drops(ask):
    # 100 drops of 2 mm in each cubic metre take 4.779e-4 of the power in each metre.
    drops = spectrum([1, 2], [0.5, 0.25], [0, 400])
    expected = 10 * math.log10(math.e) * 1000 * 100 * 4.779128884e-6
    assert ask("select mie_specific_attenuation(?, 30)", drops) == pytest.approx(expected)


def test_spectra_of_different_lengths_and_frequencies_mix_in_one_query(ask):
    cases = [
        (spectrum([2], [1], [5]), 30.0),
        (spectrum([], [], []), 30.0),
        (spectrum([1, 2, 3], [1, 1, 1], [9, 0, 2]), 80.0),
    ]
    alone = [ask("select mie_specific_attenuation(?, ?)", *case) for case in cases]
    query = "select list(mie_specific_attenuation(s, f)) from (select unnest(?) s, unnest(?) f)"
    assert ask(query, *map(list, zip(*cases, strict=True))) == alone
    assert alone[1] == 0


@pytest.mark.parametrize(("diameter", "measured"), [(0.5, 2.06), (1, 4.03), (2, 6.49), (4, 8.83)])
def test_fall_speeds_are_within_2_percent_of_gunn_and_kinzers(ask, diameter, measured):
    assert ask("select drop_fall_speed(?)", diameter) == pytest.approx(measured, rel=0.02)


def test_cross_sections_are_solved_once_for_each_class_set_and_wave(ask):
    attenuation.cached.cache_clear()
    ask(
        "select sum(mie_specific_attenuation(dsd_gamma(i, 2, 3), 10 + i % 3)) from range(9000) t(i)"
    )
    solved = attenuation.cached.cache_info()
    assert solved.currsize == 3
    assert solved.maxsize is not None


@pytest.mark.parametrize("diameter", [0.3, 2, 6])
@pytest.mark.parametrize("frequency", [3, 30, 100])
def test_the_t_matrix_of_a_sphere_equals_mie(ask, diameter, frequency):
    index = water.refractive_index(np.array([frequency]), np.array([20.0]))[0]
    exact = ask("select mie_extinction(?, ?)", diameter, frequency)
    assert tmatrix.spheroid(diameter, 1, frequency, index, 25) == pytest.approx((exact,) * 2, 1e-4)


@pytest.mark.parametrize("frequency", [6, 12, 30, 60, 100])
def test_rain_attenuates_h_more_than_v_and_alike_when_seen_from_below(ask, frequency):
    def gamma(elevation, tilt):
        query = "select tmatrix_specific_attenuation(dsd_exponential(8000, 2), ?, ?, ?)"
        return ask(query, frequency, elevation, tilt)

    assert gamma(0, 0) > gamma(0, 45) > gamma(0, 90)
    assert gamma(0, 0) - gamma(0, 90) > gamma(40, 0) - gamma(40, 90) > 0
    assert gamma(90, 0) == pytest.approx(gamma(90, 90), rel=1e-6)


def test_a_small_spheroid_follows_rayleighs_theory(ask):
    # The depolarisation factors of an oblate spheroid give its polarisability along each axis.
    ratio = ask("select drop_axis_ratio(3)")
    e = math.sqrt(1 / ratio**2 - 1)
    along_axis = (1 + e**2) / e**2 * (1 - math.atan(e) / e)
    contrast = water.refractive_index(np.array([1.0]), np.array([20.0]))[0] ** 2 - 1
    h, v = ((contrast / (1 + contrast * f)).imag for f in ((1 - along_axis) / 2, along_axis))
    ours = ask("select tmatrix_extinction(3, 1, 0, 0) / tmatrix_extinction(3, 1, 0, 90)")
    assert ours == pytest.approx(h / v, rel=0.03)


@pytest.mark.parametrize(("diameter", "frequency"), [(12, 30), (24.5, 80), (8, 1000)])
def test_drops_beyond_the_shape_law_and_the_solver_stay_near_their_spheres(
    ask, diameter, frequency
):
    ratio = ask(
        "select tmatrix_extinction($1, $2, 0, 90) / mie_extinction($1, $2)", diameter, frequency
    )
    assert 0.6 < ratio < 1
    assert ask("select drop_axis_ratio(?)", diameter) == ask("select drop_axis_ratio(8)")
