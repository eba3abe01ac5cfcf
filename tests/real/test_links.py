"""Real links from load to ranking. The expected figures were computed apart from rainfade."""

import pytest

GAUGES = {"249": "Reggio nell'Emilia urbana_106337_4469781", "264": "Forli' urbana_1204182_4422039"}
HOP = """
[links.{0}]
station = "{1}"
frequency_ghz = 25.5605
polarization = "H"
length_km = {2}
"""
BEACON = """
[links.{0}]
lat_deg = 50.67
lon_deg = 4.61
altitude_km = 0.16
elevation_deg = 30
polarization = 45
frequency_ghz = {1}
"""
# Its parameters are not known, and no test below depends on these.
SATELLITE = """
[links.satellite]
station = "israel"
frequency_ghz = 12
polarization = "V"
elevation_deg = 40
"""


@pytest.fixture(scope="module")
def built(module_folder, shared):
    folder, data = module_folder, shared / "data"
    hops = HOP.format("249", GAUGES["249"], 0.886) + HOP.format("264", GAUGES["264"], 3.073)
    beacons = BEACON.format("ka", 19.701) + BEACON.format("q", 39.402)
    folder.write("rainfade.toml", hops + beacons + SATELLITE)
    for link, gauge in GAUGES.items():
        folder.run("load", data / "links_italy/openrainer_gauges_8d.nc", "--station", gauge)
        signal = data / "links_italy/openrainer_cml_8d.nc"
        folder.run("load", signal, "--link", link, "--channel", f"{link}/channel1")
    for link in ("ka", "q"):
        folder.run("load", data / "beacon_belgium", "--link", link)
    folder.run("load", data / "satellite_israel/SatDF.csv", "--link", "satellite")
    rates = ("--measure", "rate", "--unit", "mm")
    folder.run("load", data / "satellite_israel/RainDF.csv", "--station", "israel", *rates)
    folder.run("build")
    return folder


@pytest.mark.parametrize(
    ("link", "length_km", "peak_db", "correlation"),
    [("249", 0.886, 28, 0.93), ("264", 3.073, 46, 0.92)],
)
def test_an_italian_hop_fades_with_its_gauge(built, link, length_km, peak_db, correlation):
    query = "select round(length_km, 3), tilt_deg from raw.files where link_id = ?"
    assert built.rows(query, link) == [(length_km, 0)]
    query = """select round(peak_db), integration_s, clock_shift_h, correlation
        from link_signals where link_id = ?"""
    ((*found, with_reference),) = built.rows(query, link)
    assert found == [peak_db, 900, 0]
    # The expected figure is that of the bare level. Taking out its drift can only help.
    bare = """
        with levels as (
            select time_bucket(interval 15 minute, start_utc) as interval_start_utc,
                avg(level_db) as level_db
            from staging.stg_levels where link_id = $1 group by all
        )
        select corr(-level_db, rain_rate_mm_h)
        from levels inner join link_concurrent using (interval_start_utc) where link_id = $1"""
    assert built.value(bare, link) == pytest.approx(correlation, abs=0.01)
    assert with_reference > correlation


@pytest.mark.parametrize("link", GAUGES)
def test_eight_days_rank_every_model_and_put_the_one_on_the_years_rain_last(built, link):
    query = "select model, is_same_period from link_ranking where link_id = ? order by rank"
    *fair, last = built.rows(query, link)
    assert last == ("p530", False)
    models = ("crane", "effective_path", "silva_mello", "synthetic_storm", "uniform_storm")
    assert sorted(fair) == [(model, True) for model in models]


@pytest.mark.parametrize(("link", "predicted", "measured"), [("ka", 12.4, 12.7), ("q", 35.3, 36.3)])
def test_p618_from_the_maps_meets_the_alphasat_beacons(built, link, predicted, measured):
    query = """select round(predicted_db, 1), measured_db from link_model_errors
        where link_id = ? and model = 'p618' and percent_time = 0.01"""
    assert built.rows(query, link) == [(predicted, pytest.approx(measured))]
    assert built.value("select count(*) from link_ranking where link_id = ?", link) == 5


def test_rain_and_cloud_together_meet_the_alphasat_beacon(built):
    # A beacon's excess attenuation has no gas in it. Measured: 1.5, 4.1, 14.2 and 36.3 dB.
    query = """select rain_db + cloud_db from link_causes
        where link_id = 'q' and percent_time in (5, 1, 0.1, 0.01) order by percent_time desc"""
    fades = [fade for (fade,) in built.rows(query)]
    assert fades == pytest.approx([2.9, 5.3, 15.2, 37.0], abs=0.1)


def test_the_israeli_receivers_minus_ten_is_loss_of_lock(built):
    # The file has -10.0 eight times. Its lowest level is -2.8 dB, under a clear sky of 9 to 10.5.
    query = """select round(unlocked_s), dry_fade_s, clock_shift_h, peak_db
        from link_signals where link_id = 'satellite'"""
    ((*found, peak_db),) = built.rows(query)
    assert found == [8 * 30, 0, 0]
    assert 11.8 < peak_db < 13.3
