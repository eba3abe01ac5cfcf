"""What is built from the spectra of NASA and ARM, and from a dead laser."""

import numpy as np
import pytest

from tests.spectra_files import arm_laser, arm_video, disdrodb, nasa
from tests.workspace import SHARED

SYNTHETIC = {
    "counts": nasa({5: {9: 80}, 12: {9: 20, 25: 1}}, 50),
    "interrupted": nasa({5: {9: 80}, 8: {9: -99}, 12: {9: 20}, 14: {9: 20}}, 50),
    "density": nasa({5: {9: 120.5, 16: 0.8125}}, form="10.4f"),
    "video": arm_video(),
    "laser": arm_laser(),
    "blinded": disdrodb(sensor_status=("time", [0, 0, 3], {})),
    "dead": disdrodb(sensor_status=("time", [3, 3, 3], {})),
}
REAL = {
    "2dvd": "data/services/2dvd_nasa_ifloods_rainDSD.txt",
    "apu_dsd": "data/services/apu_nasa_mc3e_dsd.txt",
    "apu_counts": "data/services/nasa_gv_ifloods_apu_test.txt",
    "apu_small": "misreads/nasa_gv_apu_counts.txt",
    "vdis": "data/services/arm_vdis_b1.cdf",
    "jwd": "data/services/sgpdisdrometerC1.b1.20110427.000000_test_jwd_b1.cdf",
}


@pytest.fixture(scope="module")
def built(module_folder):
    for station, content in SYNTHETIC.items():
        module_folder.load(station, content, name=f"{station[:5]}.dat")
    for station, path in REAL.items() if SHARED.is_dir() else ():
        module_folder.run("load", SHARED / path, "--station", station)
    module_folder.run("build")
    return module_folder


def spectra(built, station):
    query = """select spectrum.concentration_per_m3_mm from drop_spectra
        where station_id = ? and integration_s = 60 order by interval_start_utc"""
    return np.array([row for (row,) in built.rows(query, station)])


def volume_mm3(diameter_mm):
    return np.pi / 6 * diameter_mm**3


def test_counts_give_their_volume_over_the_area(built):
    assert built.depth("counts") == pytest.approx((100 * volume_mm3(1.7) + volume_mm3(4.9)) / 1e4)
    assert built.depth("laser") == pytest.approx(40 * volume_mm3(1.0625) / 180 / (30 - 1.0625 / 2))


def test_a_lone_size_class_of_an_optical_sensor_is_no_electrical_spike(built):
    assert built.flags("counts") == {}


def test_absent_minutes_are_dry_but_not_beside_a_damaged_row(built):
    assert (built.observed_s("counts"), built.observed_s("interrupted")) == (8 * 60, 4 * 60)


def test_a_published_spectrum_comes_back(built):
    assert spectra(built, "density")[0, [8, 15]] == pytest.approx([120.5, 0.8125], rel=0.003)


def test_arms_video_disdrometer_has_its_own_rate_and_the_shape_of_its_spectrum(built):
    assert built.series("video") == {"2021-01-13 00:01:00": pytest.approx(6, rel=1e-4)}
    ((small, large),) = spectra(built, "video")[:, [5, 10]]
    assert small / large == pytest.approx(1000 / 160, rel=1e-4)


def test_a_dead_lasers_time_is_not_observed(built):
    assert (built.observed_s("blinded"), built.observed_s("dead")) == (120, 0)


@pytest.mark.parametrize("station", ["2dvd", "apu_dsd"])
def test_nasas_real_spectra_come_back(built, shared, station):
    published = np.loadtxt(shared / REAL[station])[:, 4:]
    assert spectra(built, station) == pytest.approx(published, rel=0.005)


@pytest.mark.parametrize(("station", "minutes"), [("apu_counts", 17), ("apu_small", 8)])
def test_nasas_real_counts_are_all_there(built, shared, station, minutes):
    query = """select list(drops order by interval_start_utc) from drop_spectra
        where station_id = ? and integration_s = 60"""
    published = np.loadtxt(shared / REAL[station])[:, 4:].sum(axis=1)
    assert built.value(query, station) == published.tolist()
    assert built.observed_s(station) == 60 * minutes


def test_arms_real_video_disdrometer_has_arms_rain(built, shared):
    assert built.depth("vdis") == pytest.approx(1.51, abs=0.005)
    assert max(built.series("vdis").values()) == pytest.approx(90.6, abs=0.05)
    assert built.observed_s("vdis") == 86400


def test_arms_real_impact_disdrometer_has_arms_rates_and_spectra(built, shared):
    assert sorted(built.series("jwd").values()) == pytest.approx([0.0019, 0.0065], abs=5e-5)
    published = [25.2487, 71.6076, 32.31587, 10.40535]
    assert spectra(built, "jwd")[1, :4] == pytest.approx(published, rel=1e-5)
