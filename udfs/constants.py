"""Constants that more than one subject needs."""

EQUATORIAL_RADIUS_KM = 6378.137  # WGS 84
LIGHT_MM_GHZ = 299.792458  # a wavelength times its frequency
ZERO_C_K = 273.15
RAIN_ABOVE_ISOTHERM_KM = 0.36  # ITU-R P.839-4
HIGHEST_RATE_MM_H = 3000  # that any function takes
COARSEST_INTEGRATION_S = 10_800  # of rain that is converted to another integration time
ITU_SMALLEST_PERCENT = 0.001  # for which P.618 and P.530 are stated
