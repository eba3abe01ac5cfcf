"""The state of the air, and the antenna that looks through it."""

from udfs.atmosphere import noise
from udfs.bridge.arguments import Argument, Number

LIQUID = Number("cloud liquid above the station: P.840-9's L", 0, 20)
NWET = Number("median wet term of the surface refractivity", 0, 500)
SYSTEM_NOISE = Number("system noise temperature under a clear sky, at the antenna", 1, 1e5)
VAPOUR_CONTENT = Number("water vapour above the station: V", 0, 200)
VAPOUR_DENSITY = Number("water vapour at the surface", 0, 50)

# These replace the wider limits that the same names have in the models of rain.
FROM_5_DEGREES = {
    "elevation_deg": Number(
        "path elevation", 5, 90, hint="lower paths need another method, which rainfade lacks"
    )
}
TO_200_GHZ = {"frequency_ghz": Number("frequency", 1, 200)}
TO_HALF_THE_TIME = {
    "percent_time": Number(
        "percentage of time exceeded", 0.001, 50, hint="for an availability of 99.9 %, give 0.1"
    )
}

ARGUMENTS: dict[str, Argument] = {
    "air_temperature_c": Number(
        "temperature of the air at the surface", -90, 60, hint="it is in C, not in kelvin"
    ),
    "antenna_diameter_m": Number("diameter of the dish", 0, 500),
    "antenna_efficiency": Number(
        "aperture efficiency of the dish", 0.01, 1, default=0.5, hint="for 65 %, give 0.65"
    ),
    "clear_sky_db": Number("attenuation of the path under a clear sky", 0, 1e4),
    "fog_g_m3": Number("liquid in the air: 0.05 in medium fog, and 0.5 in thick", 0, 10),
    "liquid_kg_m2": LIQUID,
    "nwet": NWET,
    "pressure_hpa": Number("total pressure at the surface, of dry air and vapour", 100, 1200),
    "radiating_k": Number(
        "mean radiating temperature of the sky", 100, 330, default=noise.RADIATING_K
    ),
    "reduced_liquid_kg_m2": Number("cloud liquid reduced to 0 C: P.840-8's Lred", 0, 20),
    "system_noise_k": SYSTEM_NOISE,
    "vapour_g_m3": VAPOUR_DENSITY,
    "vapour_hpa": Number("partial pressure of water vapour", 0, 200),
    "vapour_kg_m2": VAPOUR_CONTENT,
}
