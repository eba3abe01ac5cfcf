"""Every other kind of real log, against figures that were computed apart from rainfade."""

import numpy as np
import pytest

from loaders.files.logfile import LogFile
from loaders.tables import netcdf

# Station, files, and the options that those files cannot settle.
LOADS = [
    ("sileza", "hobo_sileza"),
    ("manz", "hobo_manz"),
    ("utah", "hobo_utah/2012*", "--tip-mm", "0.254"),
    ("vasi", "toa5_vasi"),
    ("piura", "tips_andes/*PIU_04*"),
    ("bouncing", "tips_andes/*LLO*"),
    ("denmark", "minute_denmark", "--value-column", "rain_accumulation"),
    ("oklahoma", "cumulative_oklahoma"),
    ("malaeloa", "wet_minutes_samoa/[mM]*", "--wet-only", "--unit", "in"),
    ("vaipito", "wet_minutes_samoa/V*", "--wet-only", "--unit", "in"),
    ("tips_csv", "workbooks/*Tips.csv"),
    ("tips_xlsx", "workbooks/*Tips.xlsx"),
    ("intervals_xlsx", "workbooks/*Interval.xlsx"),
    ("castor", "davis/castor"),
    ("edu", "davis/edu1988"),
    ("brazil", "network_brazil"),
    ("pluvio", "weighing_arm"),
    ("pluvio_level", "weighing_arm", "--value-column", "bucket_nrt"),
    ("parsivel", "parsivel_zaragoza"),
    ("thies", "thies_zaragoza"),
    ("mirabel", "parsivel_mirabel"),
]
LEIPZIG = "2024041723-leipzig-lim.txt"


@pytest.fixture(scope="module")
def built(module_folder, shared):
    for station, files, *options in LOADS:
        module_folder.run("load", shared / "data" / files, "--station", station, *options)
    for path in (shared / "data/disdrometer_dialects").glob("*/*"):
        if path.name != LEIPZIG:
            module_folder.run("load", path, "--station", path.name)
    module_folder.run("build")
    return module_folder


def annual(built, station):
    query = "select year, sum(rain_mm) from monthly_rain where station_id = ? group by all"
    return dict(built.rows(query, station))


def own_depth(built, station):
    query = (
        "select sum(value_mm) from raw.readings join raw.files using (file_id) where station_id = ?"
    )
    return built.value(query, station)


@pytest.mark.parametrize(
    ("station", "depth_mm"),
    [
        ("vasi", 743),
        ("denmark", 489),
        ("oklahoma", 1011),
        ("malaeloa", 4345),
        ("pluvio", 19.29),
        ("pluvio_level", 19.29),
        ("tips_csv", 512 * 0.2),
        ("tips_xlsx", 512 * 0.2),
        ("utah", (31515 - 30280) * 0.254),
        # Sums of the files' own columns.
        ("intervals_xlsx", 268.4),
        ("edu", 10.0),
        ("brazil_280030801A", 181.6),
        ("brazil_280030804A", 220.4),
    ],
)
def test_depths(built, station, depth_mm):
    assert built.depth(station) == pytest.approx(depth_mm, rel=0.003)


def test_sileza_has_saeons_annual_totals(built):
    totals = [annual(built, "sileza")[year] for year in range(2019, 2024)]
    assert totals == pytest.approx([584, 523, 725, 655, 705], rel=0.02)


@pytest.mark.parametrize(("station", "rate"), [("sileza", 67), ("manz", 67), ("vasi", 85)])
def test_five_minute_r001(built, station, rate):
    assert built.rate(station, 0.01, 300) == pytest.approx(rate, rel=0.05)


def test_the_suspect_minute_at_manz_is_not_kept(built):
    assert max(built.series("manz").values()) < 300


def test_vasi_counts_its_five_minute_rows_and_not_its_daily_ones_too(built):
    assert built.observed_s("vasi") == 76_084 * 300
    assert not built.rows("from rain_conflicts where station_id in ('vasi', 'sileza', 'manz')")


def test_piura_has_its_annual_totals_and_no_bounce(built):
    totals = annual(built, "piura")
    assert (totals[2014], totals[2015]) == pytest.approx((1626, 1527), abs=0.5)
    assert "bounce" not in built.flags("piura")


def test_bounce_and_declared_gaps_are_found_in_the_andes(built):
    assert built.flags("bouncing")["bounce"] / 18432 == pytest.approx(0.13, abs=0.005)
    longest_s = built.value("select max(duration_s) from rain_gaps where station_id = 'bouncing'")
    assert longest_s > 118 * 86400


def test_samoa_has_368_days_and_no_dry_years_from_its_wrong_clock(built):
    assert built.observed_s("malaeloa") // 86400 == 368
    assert built.flags("vaipito")["clock_jump"] >= 5050
    assert built.observed_s("vaipito") < 86400


def test_brazils_four_stations_have_their_places_and_ten_minute_series(built):
    query = """select finest_interval_s, round(lat_deg), observed_pct > 90 from stations
        where station_id like 'brazil%'"""
    assert built.rows(query) == [(600, -11, True)] * 4


@pytest.mark.parametrize(
    "station", ["parsivel", "mirabel", "granada.dat", "palaiseau.txt", "RD-211231-181400.txt"]
)
def test_disdrometer_depths_are_within_5_percent_of_the_instruments_own(built, station):
    assert built.depth(station) == pytest.approx(own_depth(built, station), rel=0.05)


def test_zaragozas_parsivel_is_not_observed_while_it_reports_a_damaged_laser(built):
    # Of the day's 1,308 telegrams, 197 have 3 in field 18. The others cover 1,109 minutes.
    assert built.observed_s("parsivel") == 60 * 1109


def test_the_thies_counts_give_its_own_depth_and_the_filter_takes_out_the_slow_giants(built):
    # The sensor's own figure includes particles of 3 to 7 mm that fall at about 2 m/s.
    removed = built.value("select sum(removed_mm) from rain_flags where station_id = 'thies'")
    unfiltered = built.depth("thies") + removed
    assert unfiltered == pytest.approx(own_depth(built, "thies"), rel=0.05)
    assert unfiltered / built.depth("thies") == pytest.approx(2.3, abs=0.2)


@pytest.mark.parametrize(("station", "day"), [("parsivel", "2015-06-10"), ("thies", "2013-06-07")])
def test_zaragozas_times_are_not_the_sensors(built, station, day):
    assert {moment[:10] for moment in built.series(station)} == {day}


@pytest.mark.parametrize(
    ("files", "advice"),
    [
        ("hobo_utah", "--tip-mm"),
        ("minute_denmark/*01.csv.gz", "--value-column"),
        ("wet_minutes_samoa", "--wet-only"),
        ("satellite_israel/RainDF.csv", "--measure"),
    ],
)
def test_what_a_real_file_cannot_settle_is_asked(here, shared, files, advice):
    outcome = here.attempt("load", shared / "data" / files, "--station", "s")
    assert (outcome.code, advice in outcome.err, here.database.exists()) == (1, True, False)


def test_the_advice_for_cut_thies_telegrams_works(here, shared):
    arguments = ["load", shared / "data/disdrometer_dialects/thies-lnm" / LEIPZIG, "--station", "s"]
    advice = here.attempt(*arguments).err.split(", pass ")[1].rstrip(".\n")
    assert "3 rows" in here.run(*arguments, *advice.split()).out


def variables(path, *names):
    with netcdf.opened(LogFile(path.name, path.read_bytes())) as dataset:
        return [netcdf.floats(dataset[name]).astype(float) for name in names]


@pytest.mark.parametrize("power", range(7))
def test_mirabels_moments_agree_with_disdrodbs(built, shared, power):
    (path,) = (shared / "data/parsivel_mirabel").glob("L2E*")
    end_s, rate, moment = variables(path, "time", "R", f"M{power}")
    query = """select epoch(interval_start_utc) + 60, dsd_moment(spectrum, ?) from drop_spectra
        where station_id = 'mirabel' and integration_s = 60"""
    ours, wet = dict(built.rows(query, power)), rate[:, 0] > 1
    # The two differ in their fall speeds, by up to 3 %, and in their filters.
    ratios = np.array([ours[moment_s] for moment_s in end_s[wet]]) / moment[wet, 0]
    assert np.median(ratios) == pytest.approx(1, abs=0.05)


def test_spheres_give_arms_ka_band_attenuation(ask, shared):
    (path,) = (shared / "data/arm_attenuation").glob("*.nc")
    names = ("norm_num_concen", "gammapsd_shape", "mass_weighted_mean_diameter")
    rate, *columns = variables(path, "rain_rate", *names, "specific_attenuation_kaband20c")
    wet = (rate > 2) & np.isfinite(columns).all(axis=0)
    ratios = ask(
        """select list(mie_specific_attenuation(dsd_gamma(
            nw * 6 / 4 ** 4 * (4 + mu) ** (mu + 4) / gamma(mu + 4) / dm ** mu, mu, (4 + mu) / dm
        ), 35) / arm) from (select unnest(?) nw, unnest(?) mu, unnest(?) dm, unnest(?) arm)""",
        *(column[wet].tolist() for column in columns),
    )
    assert np.median(ratios) == pytest.approx(0.954, abs=0.001)
    assert np.quantile(ratios, [0.05, 0.95]) == pytest.approx([0.92, 1.00], abs=0.005)
