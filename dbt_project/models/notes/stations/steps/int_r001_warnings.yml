models:
  - name: int_r001_warnings
    description: One row per station and doubt about its R0.01.
