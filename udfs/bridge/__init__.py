"""NumPy formulas as SQL functions: Arrow columns, range checks, macros and the catalogue."""
