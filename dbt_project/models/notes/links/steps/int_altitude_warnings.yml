models:
  - name: int_altitude_warnings
    description: One row per slant path whose altitude is in doubt.
