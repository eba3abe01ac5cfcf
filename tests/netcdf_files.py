"""Writes synthetic netCDF files."""

import netCDF4
import numpy as np


def netcdf(variables, **attributes):
    """A file's bytes, from {name: (dimensions, values as stored, attributes)}."""
    dataset = netCDF4.Dataset("synthetic", "w", memory=1024, format="NETCDF3_64BIT_DATA")
    dataset.setncatts(attributes)
    for name, (dimensions, values, own) in variables.items():
        values, own = np.asarray(values), dict(own)
        for dimension, size in zip(dimensions.split(), values.shape, strict=True):
            if dimension not in dataset.dimensions:
                dataset.createDimension(dimension, size)
        fill = own.pop("_FillValue", None)
        variable = dataset.createVariable(name, values.dtype, dimensions.split(), fill_value=fill)
        variable.set_auto_maskandscale(False)
        variable.setncatts(own)
        variable[...] = values
    return bytes(dataset.close())


def minutes(count, first=0, **attributes):
    """A time variable, from a minute of 13 January 2021."""
    units = {"units": "minutes since 2021-01-13 00:00:00"}
    return "time", first + np.arange(count, dtype=float), units | attributes
