"""An Earth-space path against all causes together."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

TOTALS = "p618_14_total_attenuation"
LAW = "p838_coefficients(f_ghz, el_deg, tau_deg)"
ITU_PATH = f"""
    p837_rain_rate(0.01, lat_deg, lon_deg), {LAW}.k, {LAW}.alpha, f_ghz, el_deg, lat_deg, lon_deg,
    hs_km, p839_rain_height(lat_deg, lon_deg), diameter_m, efficiency"""
ON_MAPS = f"slant_attenuation(p_pct, {ITU_PATH})"
OWN_L = "liquid_kg_m2 := a_cloud_db / p840_9_cloud_attenuation(f_ghz, el_deg, 1)"


def path(lat, lon, altitude, frequency, elevation, tilt, dish="1, 0.65"):
    law = f"p838_coefficients({frequency}, {elevation}, {tilt})"
    return f"""p837_rain_rate(0.01, {lat}, {lon}), {law}.k, {law}.alpha, {frequency}, {elevation},
        {lat}, {lon}, {altitude}, p839_rain_height({lat}, {lon}), {dish}"""


LONDON = path(51.5, -0.14, 0.031382984, 13.75, 31.076991236, 0)
KA = "60, 0.094, 1.02, 20, 36.5, -29.87, 30.97, 0.176, 4.96, 1.2"


@pytest.mark.parametrize(
    ("table", "gas_and_cloud", "within"),
    [
        (TOTALS, "a_gas_db, a_cloud_db", 1e-15),
        ("p618_14_total_curve", "a_gas_db, a_cloud_db", 1e-15),
        ("p618_13_total_attenuation", "a_gas_1pct_db, a_cloud_1pct_db", 1e-8),  # as it is printed
    ],
)
def test_itus_parts_add_up_to_itus_total(span, table, gas_and_cloud, within):
    total = f"p618_total_attenuation(p_pct, a_rain_db, {gas_and_cloud}, a_scintillation_db)"
    assert span(table, f"{total} / a_total_db - 1").worst < within


def test_the_inverse_returns_the_percentages_of_itus_curve(span):
    sigma = "p618_scintillation_sigma(f_ghz, el_deg, p453_nwet(lat_deg, lon_deg), 1.2, 0.65)"
    parts = f"14.0408651819687, a_gas_db, a_cloud_db, {sigma}, el_deg, lat_deg"
    ratio = f"p618_total_percent_time(a_total_db, {parts}) / p_pct"
    assert span("p618_14_total_curve", f"{ratio} - 1", "p_pct <= 5").worst < 1e-10


@pytest.mark.parametrize(
    ("error", "decimals", "least", "most"),
    [
        (f"100 * ({ON_MAPS}.gas_db / a_gas_db - 1)", 1, -7.0, 0.3),
        (f"{ON_MAPS}.gas_db - a_gas_db", 3, -0.058, 0.058),
        (f"{ON_MAPS}.scintillation_db - a_scintillation_db", 13, 0, 0),
        (f"{ON_MAPS}.rain_db / a_rain_db - 1", 4, 0, 0),
        (f"100 * ({ON_MAPS}.total_db / a_total_db - 1)", 1, -0.5, 24.5),
        (f"{ON_MAPS}.total_db - a_total_db", 2, -0.81, 0.81),
        (
            f"100 * (slant_attenuation(p_pct, {ITU_PATH}, {OWN_L}).total_db / a_total_db - 1)",
            1,
            -2.3,
            0.3,
        ),
        (f"slant_attenuation(p_pct, {ITU_PATH}, {OWN_L}).total_db - a_total_db", 2, -0.06, 0.06),
    ],
    ids=range(8),
)
def test_the_older_maps_come_this_near_to_itus_totals(span, error, decimals, least, most):
    low, high = span(TOTALS, f"round({error}, {decimals})")
    assert least <= low <= high <= most


def test_itus_london_example_is_not_met_on_the_older_maps(rounds_to):
    # ITU has 0.122773 dB of cloud and 0.822003 in all, from P.840-9's map.
    rounds_to(f"slant_attenuation(1, {LONDON}).cloud_db", "0.229603")
    rounds_to(f"slant_attenuation(1, {LONDON}).total_db", "0.91")


def test_gas_and_cloud_stay_as_at_5_percent_and_rain_stops_above_it(ask):
    fades = {p: ask(f"select slant_attenuation({p}, {LONDON})") for p in (10, 5, 3, 0.01)}
    for part in ("gas_db", "cloud_db"):
        assert fades[10][part] < fades[5][part] == fades[3][part] == fades[0.01][part]
    assert fades[10]["rain_db"] == 0 < fades[5]["rain_db"]


@pytest.mark.parametrize("percent", [0.3, 14, 50])
def test_the_whole_is_made_of_the_functions_of_its_parts(ask, percent):
    query = """
        select {
            gas_db: p676_slant_attenuation(
                20, 36.5, p835_pressure(0.176), p1510_mean_temperature(lat, lon),
                p836_vapour_density(50, lat, lon, 0.176), p836_vapour_content(q, lat, lon, 0.176)
            ).gas_db,
            cloud_db: p840_8_cloud_attenuation(20, 36.5, p840_reduced_liquid(q, lat, lon)),
            scintillation_db: p618_scintillation($1, 20, 36.5, p453_nwet(lat, lon), 1.2)
        }
        from (select -29.87 as lat, 30.97 as lon, greatest($1, 5) as q)"""
    parts, whole = ask(query, percent), ask(f"select slant_attenuation(?, {KA})", percent)
    assert {name: whole[name] for name in parts} == pytest.approx(parts)


def test_a_links_own_climate_replaces_the_maps_row_by_row(ask):
    query = f"""
        select list(slant_attenuation(1, {KA}, vapour_kg_m2 := v, liquid_kg_m2 := l, nwet := n))
        from (values (null, null, null), (0, null, null), (null, 0.47, 30)) t(v, l, n)"""
    mapped, dry, own = ask(query)
    assert mapped == pytest.approx(ask(f"select slant_attenuation(1, {KA})"))
    assert dry["gas_db"] == dry["clear_sky_db"] < 0.1 < mapped["gas_db"] == own["gas_db"]
    assert own["cloud_db"] == pytest.approx(ask("select p840_9_cloud_attenuation(20, 36.5, 0.47)"))
    assert own["scintillation_db"] == pytest.approx(
        ask("select p618_scintillation(1, 20, 36.5, 30, 1.2)")
    )


def test_clear_sky_is_not_paid_twice_and_only_a_downlink_pays_for_noise(ask):
    up, down = (
        ask(f"select slant_attenuation(0.1, {KA}, system_noise_k := ?)", k) for k in (None, 150)
    )
    assert up["clear_sky_db"] == ask(f"select slant_attenuation(50, {KA}).gas_db")
    assert up["margin_db"] == pytest.approx(up["total_db"] - up["clear_sky_db"])
    absorbed = up["rain_db"] + up["gas_db"] + up["cloud_db"]
    loss = ask("select p618_gt_loss(?, ?, 150)", absorbed, up["clear_sky_db"])
    assert (up["gt_loss_db"], down["gt_loss_db"]) == pytest.approx((0, loss))
    assert down["margin_db"] == pytest.approx(up["margin_db"] + loss)


@given(percent=st.floats(0.001, 49), noise=st.sampled_from([None, 120]))
def test_the_margin_for_a_percentage_reaches_that_percentage(ask, percent, noise):
    link = f"{KA}, system_noise_k := $2::double"
    query = f"select slant_percent_time(slant_attenuation($1, {link}).margin_db, {link})"
    assert ask(query, percent, noise) == pytest.approx(percent)


def test_margins_beyond_the_curve_and_inside_its_step(ask):
    wet, dry = (ask(f"select slant_attenuation({p}, {KA}).margin_db") for p in (5, 5.0001))
    query = f"select list(slant_percent_time(m, {KA})) from unnest(?) t(m)"
    assert ask(query, [(wet + dry) / 2, 500, 0, -3]) == [5, 0.001, 100, 100]


def test_less_outage_never_takes_less_margin_where_itus_curve_turns_down(ask):
    link = path(3.133, 101.7, 0.05, 40, 20, 0)
    rare, rarer = (ask(f"select slant_attenuation({p}, {link})") for p in (0.002, 0.001))
    assert rarer["rain_db"] < rare["rain_db"]
    assert rarer["margin_db"] >= rare["margin_db"]


def test_there_is_gas_and_cloud_at_89_north(ask):
    fade = ask(f"select slant_attenuation(1, {path(89, 100, 0, 20, 30, 45)})")
    assert 0.1 < fade["gas_db"] < 1
    assert 0 < fade["cloud_db"] < 1


def excess(frequency, percent, options=""):
    """What a beacon's receiver at Louvain-la-Neuve sees: rain and cloud, but no gas."""
    fade = f"slant_attenuation({percent}, {path(50.67, 4.61, 0.16, frequency, 30, 45)}{options})"
    return f"{fade}.rain_db + {fade}.cloud_db"


@pytest.mark.parametrize(
    ("percent", "printed"), [(5, "2.9"), (1, "5.3"), (0.1, "15.2"), (0.01, "37.0")]
)
def test_rain_plus_cloud_for_belgiums_beacon(rounds_to, percent, printed):
    rounds_to(excess(39.4, percent), printed)


@pytest.mark.parametrize(("frequency", "within_db"), [(19.701, 0.5), (39.402, 1.8)])
def test_belgiums_beacons_lie_near_rain_plus_cloud(ask, shared, frequency, within_db):
    error = f"round({excess(frequency, 'percent_time')} - attenuation_db, 1)"
    query = f"select list({error}) from read_csv(?) where frequency_ghz = {frequency}"
    errors = ask(query, str(shared / "data/beacon_belgium/measured_exceedance.csv"))
    assert errors == pytest.approx([0] * 12, abs=within_db)
