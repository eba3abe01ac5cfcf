models:
  - name: int_log_checks
    description: One row per station and check, with the columns that rain_checks describes.
