"""The maps of heights and of the air. Those of rain rate stand with its models."""

from udfs.bridge.arguments import Number
from udfs.bridge.function import Function
from udfs.maps import air, rain

_MAPPED = {
    "percent_time": Number(
        "percentage of the year exceeded", 0.1, 99, hint="P.618's total takes 5 for any less"
    )
}

FUNCTIONS = (
    Function(
        "p839_rain_height",
        rain.rain_height,
        description="Mean annual rain height above sea level, from ITU's map.",
        returns="km",
        citation="ITU-R P.839-4",
        example="p839_rain_height(-29.87, 30.97)",
    ),
    Function(
        "p1511_altitude",
        rain.altitude,
        description="Height of the ground from ITU's map; 0 at and below sea level.",
        returns="km",
        citation="ITU-R P.1511-2",
        example="p1511_altitude(41.9, 12.49)",
    ),
    Function(
        "p1510_mean_temperature",
        rain.mean_temperature,
        description="The year's mean temperature at the surface, from ITU's map.",
        returns="C",
        citation="ITU-R P.1510-1",
        example="p1510_mean_temperature(51.5, -0.14)",
    ),
    Function(
        "p836_vapour_density",
        air.vapour_density,
        description="Water vapour at the surface, exceeded for a percentage of the year.",
        returns="g/m3",
        citation="ITU-R P.836-6",
        example="p836_vapour_density(50, 51.5, -0.14, altitude_km := 0.03)",
        own=_MAPPED,
    ),
    Function(
        "p836_vapour_content",
        air.vapour_content,
        description="Water vapour above a station, exceeded for a percentage of the year.",
        returns="kg/m2",
        citation="ITU-R P.836-6",
        example="p836_vapour_content(5, 51.5, -0.14, altitude_km := 0.03)",
        own=_MAPPED,
    ),
    Function(
        "p840_reduced_liquid",
        air.reduced_liquid,
        description=(
            "Cloud liquid reduced to 0 C, exceeded for a percentage of the year, for"
            " `p840_8_cloud_attenuation`. This map is far wetter than edition 9's."
        ),
        returns="kg/m2",
        citation="ITU-R P.840-8",
        example="p840_reduced_liquid(5, 51.5, -0.14)",
        own=_MAPPED,
    ),
    Function(
        "p453_nwet",
        air.nwet,
        description="The median wet term of the surface refractivity, from ITU's map.",
        returns="N-units",
        citation="ITU-R P.453-14",
        example="p453_nwet(51.5, -0.14)",
    ),
    Function(
        "p453_dn1",
        air.dn1,
        description="The refractivity gradient dN1 that multipath needs, from ITU's map.",
        returns="N-units a km",
        citation="ITU-R P.453-12",
        example="p453_dn1(51.5, -0.14)",
    ),
    Function(
        "p530_roughness",
        air.roughness,
        description="The roughness of the terrain that multipath needs, from ITU's map.",
        returns="m",
        citation="ITU-R P.530-17",
        example="p530_roughness(51.5, -0.14)",
    ),
)
