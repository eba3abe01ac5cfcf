models:
  - name: int_check_warnings
    description: One row per station and check that it did not pass.
