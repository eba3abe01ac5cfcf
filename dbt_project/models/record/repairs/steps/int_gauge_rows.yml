models:
  - name: int_gauge_rows
    description: One row per wet reading of a gauge log, and per dry run.
