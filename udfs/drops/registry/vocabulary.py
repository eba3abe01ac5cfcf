"""Drops, their size distributions, and what is done with them."""

import sys

from udfs.bridge.arguments import Argument, Choice, Classes, List, Number

ARGUMENTS: dict[str, Argument] = {
    "a_ext": Number("power-law cross-section of a drop of 2 mm, in mm2", 0, 1e3),
    "b_ext": Number("power-law exponent", 0, 10),
    "classes": Classes("a spectrum whose size classes are to be filled", default="dsd_classes()"),
    "debye": Choice("relaxations in the model of water", ("double", "single"), default="'double'"),
    "diameter_mm": Number("drop diameter", 0, 30),
    "exponent": Number("power of D inside the exponential", 0.1, 10, default=1),
    "exponents": List(Number("exponent of each size class", -100, 100)),
    "factors": List(Number("factor of each size class", 0, 1e300)),
    "fixed_mu": Number("shape of the gamma distribution", -0.99, 100, default=3),
    "from_mm": Number("lower edge of the first class", 0, 30, default=0),
    "lambda_per_mm": Number("slope", 0, 1e9),
    "method": Choice("estimator", ("moments", "likelihood"), default="'moments'"),
    "mu": Number("shape of a gamma distribution, or the mean of ln D", -100, 1e9),
    "n0": Number("intercept, in m^-3 mm^-(1+mu)", 0, sys.float_info.max),
    "nt_per_m3": Number("drops in a cubic metre", 0, sys.float_info.max),
    "power": Number("order of the moment", -10, 20),
    "scale_mm": Number("scale of the Weibull distribution", 1e-30, 1e3),
    "shape": Number("shape of the Weibull distribution", 0.01, 1e3),
    "sigma": Number("deviation of ln D", 1e-30, 10),
    "spectrum": Classes("drop size distribution, as in `drop_spectra`"),
    "step_mm": Number("width of each class", 1e-3, 30, default=0.1),
    "temperature_c": Number("temperature of the water", -40, 60, default=20),
    "to_mm": Number("upper edge of the last class", 0, 30, default=8),
}
