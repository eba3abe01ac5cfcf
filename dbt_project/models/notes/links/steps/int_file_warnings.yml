models:
  - name: int_file_warnings
    description: One row per link and doubt about its files.
