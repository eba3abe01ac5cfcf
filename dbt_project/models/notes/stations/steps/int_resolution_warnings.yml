models:
  - name: int_resolution_warnings
    description: One row per station and doubt about its resolution.
