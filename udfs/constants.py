"""Constants that more than one subject needs."""

LIGHT_MM_GHZ = 299.792458  # a wavelength times its frequency
ZERO_C_K = 273.15
RAIN_ABOVE_ISOTHERM_KM = 0.36  # ITU-R P.839-4
