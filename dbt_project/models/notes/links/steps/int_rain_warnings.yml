models:
  - name: int_rain_warnings
    description: One row per link and doubt about its rain.
