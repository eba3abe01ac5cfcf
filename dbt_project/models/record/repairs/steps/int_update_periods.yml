models:
  - name: int_update_periods
    description: One row per block whose gauge was read less often than it was logged.
