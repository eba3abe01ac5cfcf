"""Margins and their parts, orbits, and years."""

from udfs.bridge.arguments import Argument, Number, Whole

_FADE_DB = (0, 1e5)

ORBIT = Number("height of a circular orbit above the equator", 100, 1e5)

ARGUMENTS: dict[str, Argument] = {
    "climatic_ratio": Number("the climate's swing from year to year: P.678's rc", 0.01, 2, 0.17),
    "cloud_db": Number("attenuation by cloud, at 5 % for any smaller percentage", *_FADE_DB),
    "fade_margin_db": Number("the margin that a link has over clear sky", -1e5, 1e5),
    "gas_db": Number("attenuation by gas, at 5 % for any smaller percentage", *_FADE_DB),
    "inclination_deg": Number("inclination of the orbit", 0, 180),
    "min_elevation_deg": Number("elevation below which a satellite is not used", 0, 90),
    "orbit_km": ORBIT,
    "rain_db": Number("attenuation by rain", *_FADE_DB),
    "satellites": Whole("how many satellites the station takes the highest of", 1, 1e6, default=1),
    "scintillation_db": Number("fade by scintillation", *_FADE_DB),
    "scintillation_sigma_db": Number("deviation of the signal by scintillation", 0, 100),
    "wet_antenna_db": Number("allowance for water on a hop's antennas", 0, 30, default=0),
}
