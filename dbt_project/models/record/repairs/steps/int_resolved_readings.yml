models:
  - name: int_resolved_readings
    description: The rows of int_readings that replace int_coarse_readings.
