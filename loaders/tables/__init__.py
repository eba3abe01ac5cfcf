"""Cells to named columns, from text, workbooks, Parquet and netCDF."""
