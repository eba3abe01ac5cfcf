models:
  - name: int_missing_result_notes
    description: One row per station and result that it lacks.
