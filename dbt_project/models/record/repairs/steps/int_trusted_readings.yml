models:
  - name: int_trusted_readings
    description: The rows of int_logged_readings that are not set aside.
