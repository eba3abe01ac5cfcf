models:
  - name: int_record_warnings
    description: One row per station and fault of its record.
