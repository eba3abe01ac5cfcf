"""Gas, cloud, scintillation and noise, against ITU's examples and worked figures."""

import pytest

SEA_LEVEL = "1013.25, 15, 7.5"
SLANT = (
    "p676_slant_attenuation(f_ghz, el_deg, p_mean_hpa, t_mean_k - 273.15, rho_mean_g_m3, v_p_kg_m2)"
)


@pytest.mark.parametrize("gas", ["oxygen", "vapour"])
def test_specific_attenuation_matches_itu_examples(span, gas):
    air = "p_dry_hpa + rho_g_m3 * t_k / 216.7, t_k - 273.15, rho_g_m3"
    ratio = f"p676_specific_attenuation(f_ghz, {air}).{gas}_db_km / gamma_{gas}_db_km"
    assert span("p676_13_specific_attenuation", f"{ratio} - 1").worst < 1e-13


@pytest.mark.parametrize(
    ("error", "band", "decimals", "least", "most"),
    [
        (f"100 * ({SLANT}.gas_db / a_gas_db - 1)", "f_ghz <= 50", 1, -5.8, 1.8),
        (f"{SLANT}.gas_db - a_gas_db", "f_ghz <= 50", 2, -0.13, 0.13),
        (f"100 * ({SLANT}.gas_db / a_gas_db - 1)", "f_ghz > 50", 1, -9.8, 0.8),
        (f"100 * ({SLANT}.vapour_db / a_vapour_db - 1)", "true", 1, -2.1, 2.1),
    ],
)
def test_the_summed_profile_is_near_itus_annex_2(span, error, band, decimals, least, most):
    rows = f"abs(lat_deg) < 87 and {band}"
    low, high = span("p676_13_slant_statistical", f"round({error}, {decimals})", rows)
    assert least <= low <= high <= most


def test_cloud_matches_itu_examples_of_each_edition(span):
    old = "p840_8_cloud_attenuation(f_ghz, el_deg, p840_reduced_liquid(p_pct, lat_deg, lon_deg))"
    assert span("p840_8_cloud_attenuation", f"{old} / a_cloud_db - 1").worst < 2e-8
    new = "p840_9_cloud_attenuation(f_ghz, el_deg, l_kg_m2)"
    assert (
        span("p840_9_cloud_attenuation", f"({new} - a_cloud_db) / greatest(a_cloud_db, 1)").worst
        < 1e-15
    )


def test_scintillation_matches_itu_examples(span):
    path = "f_ghz, el_deg, p453_nwet(lat_deg, lon_deg), diameter_m, efficiency"
    fade = f"p618_scintillation(p_pct, {path}) - a_scintillation_db"
    assert span("p618_14_scintillation", fade).worst < 1e-14
    assert (
        span("p618_14_scintillation", f"p618_scintillation_sigma({path}) - sigma_db").worst < 1e-14
    )


@pytest.mark.parametrize(
    ("call", "printed"),
    [
        ("p835_pressure(0)", "1013.250"),
        ("p835_pressure(1.30651)", "865.859"),
        ("p453_wet_refractivity(15, 20)", "69.14"),
        (f"p676_specific_attenuation(23, {SEA_LEVEL}).gas_db_km", "0.1951"),
        (f"p676_specific_attenuation(38, {SEA_LEVEL}).gas_db_km", "0.1152"),
        (f"p676_specific_attenuation(60, {SEA_LEVEL}).gas_db_km", "14.6557"),
        (f"p676_hop_attenuation(80, 10, {SEA_LEVEL}).gas_db", "3.388"),
        (f"p676_slant_attenuation(20, 90, {SEA_LEVEL}, 15).oxygen_db", "0.059"),
        (f"p676_slant_attenuation(20, 90, {SEA_LEVEL}, 15).vapour_db", "0.192"),
        ("p840_fog_attenuation(23, 1, 0.5, 10)", "0.177"),
        ("p840_fog_attenuation(38, 1, 0.5, 10)", "0.463"),
        ("p840_fog_attenuation(80, 10, 0.05, 10)", "1.669"),
        # ITU-R Study Group 3's examples. Edition 8 needs no further factor of frequency.
        (
            "p840_8_cloud_attenuation(14.25, 31.07699124, p840_reduced_liquid(1, 51.5, -0.14))",
            "0.455170",
        ),
        ("p840_9_cloud_attenuation(15, 45, 0.221336837)", "0.0595088"),
        ("p618_scintillation(1, 14.25, 31.07699124, 50.3892622, 1, 0.65)", "0.2619319"),
        ("p618_scintillation(0.01, 20, 30, 60, antenna_diameter_m := 40)", "0.000000000"),
        ("p618_sky_noise(3)", "138.527"),
        ("p618_sky_noise(0)", "2.700"),
        ("p618_radiating_temperature(26.85)", "280.34"),
        ("p618_gt_loss(5.5, 0.5, 150)", "3.235"),
    ],
)
def test_worked_figures(rounds_to, call, printed):
    rounds_to(call, printed)
