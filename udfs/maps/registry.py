"""The maps of heights. Those of rain rate stand with its models."""

from udfs.bridge.function import Function
from udfs.maps import rain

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
)
