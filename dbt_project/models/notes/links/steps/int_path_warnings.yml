models:
  - name: int_path_warnings
    description: One row per link and doubt about its path.
